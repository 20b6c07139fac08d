import type { GirCallable, GirEntity, GirValue } from '../../../capi/gir/model';
import { refuse } from '../refusal';
import { ASYNC_READY, type Call, type CallContext, type SlotParameter } from './call';

type Analyse = (callback: GirCallable, context: CallContext, ownDataAt: number) => Call;

const DESTROY = /^(GLib\.DestroyNotify|GObject\.ClosureNotify)$/;

/**
 * If the C parameter at index `at` is a callback, describes the C++ slot (`sigc::slot`) parameter that replaces it.
 * `analyse` works out the callback's signature. It is absent if `outer` is itself a callback, and a callback parameter
 * is then refused.
 */
export function slotAt(
  at: number,
  outer: GirCallable,
  context: CallContext,
  analyse: Analyse | undefined,
): SlotParameter | undefined {
  const values = outer.parameters;
  const value = values[at];
  const callback = context.catalogue.repository.entity(value?.type.name);
  if (!value || !callback?.signature) return undefined;
  if (DESTROY.test(value.type.name))
    return values.some(({ destroyAt }) => destroyAt === at)
      ? undefined
      : refuse('C keeps the data that it frees');
  const isData = (index: number | undefined): boolean => values[index ?? -1]?.type.name === 'gpointer';
  const dataAt = [value.closureAt, values.findIndex(({ closureAt }) => closureAt === at)].find(isData);
  const inner = callback.signature.parameters;
  const innerDataAt = inner.findLastIndex(
    ({ type, closureAt, name }) =>
      type.name === 'gpointer' && (closureAt !== undefined || name.endsWith('data')),
  );
  if (dataAt === undefined || (innerDataAt < 0 && !instanceCanHold(value, outer, context)))
    return refuse('the callback takes no data to carry a slot');
  const isAsyncReady = callback.cName === ASYNC_READY;
  if (
    value.direction !== 'in' ||
    !analyse ||
    outer.kind === 'signal' ||
    (outer.kind === 'vfunc' && !isAsyncReady)
  )
    return refuse('C would pass a function to C++');
  const destroyAt = [value.destroyAt, values[dataAt]?.destroyAt].find((index) =>
    DESTROY.test(values[index ?? -1]?.type.name ?? ''),
  );
  const scope = destroyAt === undefined ? (value.scope ?? (isAsyncReady ? 'async' : undefined)) : 'notified';
  if (!scope || (scope === 'notified' && destroyAt === undefined))
    return refuse('nothing says how long C keeps it');
  const call = analyse(callback.signature, context, innerDataAt);
  if (scope === 'async' && call.resultType === 'bool')
    refuse('its result may ask for more calls than its scope allows');
  const type = `const ${isAsyncReady ? 'Gio::SlotAsyncReady' : slotAlias(callback, context.holder)}&`;
  const isCallback = ({ type: { name } }: GirValue): boolean =>
    !DESTROY.test(name) && context.catalogue.repository.entity(name)?.kind === 'callback';
  const name = isAsyncReady || values.filter(isCallback).length === 1 ? 'slot' : `slot_${value.name}`;
  if (isAsyncReady && !context.catalogue.wrapperOf(context.catalogue.repository.entity('Gio.AsyncResult')))
    refuse('it needs giomm');
  return {
    role: 'slot',
    name,
    type,
    at,
    value,
    callback,
    call,
    ownDataAt: innerDataAt,
    scope,
    dataAt,
    destroyAt,
  };
}

/**
 * Whether the C++ slot can be stored on the GObject instance, for a callback that has no user data parameter to carry
 * it. That is safe only if just one method sets this type of callback, since two would overwrite each other's slot.
 */
function instanceCanHold(
  { type, scope }: GirValue,
  outer: GirCallable,
  { catalogue, holder }: CallContext,
): boolean {
  const [first] = catalogue.repository.entity(type.name)?.signature?.parameters ?? [];
  const setters = holder.callables.filter(({ parameters }) =>
    parameters.some((each) => each.type.name === type.name),
  );
  const isSetter = outer.kind === 'method' && outer.name.startsWith('set_') && scope === 'notified';
  return (
    isSetter &&
    setters.length === 1 &&
    catalogue.isObject(holder) &&
    first?.type.name === outer.instance?.type.name
  );
}

/** The name of a callback's slot type: in the class `Array`, `JsonArrayForeach` becomes `SlotForeach`. */
function slotAlias({ name }: GirEntity, holder: GirEntity): string {
  const short =
    holder.cName && holder.members.length === 0 && name.startsWith(holder.name)
      ? name.slice(holder.name.length)
      : name;
  return `Slot${short.replace(/(?<=.)(Func|Function|Callback)$/, '')}`;
}
