import { cTypeOf, signalCTypeOf } from '../../../capi/gir/c-types';
import type { GirCallable, GirEntity, GirValue } from '../../../capi/gir/model';
import { NUMBER } from '../mapping/basic';
import { depthOf } from '../mapping/mapping';
import type { Mapper } from '../mapping/mapper';
import { about, refuse } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import { ASYNC_READY, safeName, type Call, type Parameter, type SlotParameter } from './call';
import { arranged } from './arrange';
import { valueParameter } from './parameter';

export interface CallContext {
  readonly catalogue: Catalogue;
  readonly mapper: Mapper;
  /** The type whose member it is. */
  readonly holder: GirEntity;
}

const DESTROY = /^(GLib\.DestroyNotify|GObject\.ClosureNotify)$/;

/** Pairs the values of a function, signal or vfunc with their C++ side, or refuses. */
export function analyse(described: GirCallable, context: CallContext, ownDataAt?: number): Call {
  const callable = { ...described, parameters: described.parameters.map(withTrueDirection) };
  const { catalogue, mapper, holder } = context;
  const { kind, parameters: values } = callable;
  if (callable.varargs) refuse('its variable arguments');
  const isCalledByC = kind === 'signal' || kind === 'vfunc' || ownDataAt !== undefined;
  const spell = kind === 'signal' ? signalCTypeOf : cTypeOf;
  const cParameters = values.map((value) => ({
    type: spell(value, catalogue.repository),
    name: safeName(value.name),
  }));
  const part = (at: number): string => `its parameter ${cParameters[at]?.type} ${values[at]?.name}`;

  const slots = values.flatMap(
    (_, at) => about(part(at), () => slotAt(at, callable, context, ownDataAt)) ?? [],
  );
  const implied = [ownDataAt, ...slots.flatMap(({ dataAt, destroyAt }) => [dataAt, destroyAt])];
  if (new Set(slots.map(({ dataAt }) => dataAt)).size < slots.length)
    refuse('its callbacks share their data');
  const argvAt = isCalledByC ? -1 : values.findIndex(isArgv);
  const lengths = new Set(
    [...values, callable.result].flatMap((value, at) =>
      at === argvAt ? [] : (impliedLength(value, callable) ?? []),
    ),
  );
  const parameters = values.flatMap((value, at): Parameter | [] => {
    if (implied.includes(at) || lengths.has(at)) return [];
    const common = { name: safeName(value.name), at, value };
    if (at === argvAt) return { ...common, role: 'command line', type: 'char**&' };
    if (at === values[argvAt]?.type.lengthAt) return { ...common, role: 'command line', type: 'int&' };
    const site = { ...common, cType: cParameters[at]?.type ?? '', callable, isCalledByC };
    return slots.find((slot) => slot.at === at) ?? about(part(at), () => valueParameter(site, context));
  });

  const cResult = cTypeOf(callable.result, catalogue.repository);
  const { type, nullable } = callable.result;
  const transfer = makesNewObject(callable, context) ? 'full' : (callable.result.transfer ?? 'none');
  // A constructor makes its own class, whatever type it declares.
  const made = kind === 'constructor' && holder.kind === 'class' && `${holder.namespace}.${holder.name}`;
  const use = {
    type: made ? { ...type, name: made } : type,
    cType: cResult,
    transfer,
    nullable,
    place: 'result',
  } as const;
  const result =
    cResult === 'void' ? undefined : { use, mapping: about(`its result, ${cResult}`, () => mapper.map(use)) };
  const resultType = result?.mapping.type ?? 'void';
  const call = {
    callable,
    cParameters,
    cResult,
    parameters,
    lengths,
    result,
    returned: undefined,
    resultType,
  };
  return isCalledByC ? call : arranged(call);
}

/** The scanner gives a length the direction of its array, also where C takes it by value. */
function withTrueDirection(value: GirValue): GirValue {
  return NUMBER.test(value.type.name) && depthOf(value.type.cType ?? '*') === 0
    ? { ...value, direction: 'in' }
    : value;
}

/** "Transfer none" is how a floating reference is annotated, and is also found where the class has none. */
function makesNewObject({ kind, result }: GirCallable, { catalogue, holder }: CallContext): boolean {
  const cannotFloat = catalogue.isObject(holder) && !catalogue.descendsFrom(holder, 'GInitiallyUnowned');
  return kind === 'constructor' && cannotFloat && /\b(newly|a new)\b/.test(result.doc?.text ?? '');
}

function isArgv({ name, direction, type }: GirValue): boolean {
  return name === 'argv' && direction === 'inout' && type.lengthAt !== undefined;
}

/** A length that C takes for an array that it gives stays a parameter. */
function impliedLength(array: GirValue, { parameters, result }: GirCallable): number | undefined {
  const { lengthAt } = array.type;
  const length = parameters[lengthAt ?? -1];
  const isGiven = array === result || (array.direction === 'out' && !array.callerAllocates);
  return length && (length.direction === 'in') !== isGiven ? lengthAt : undefined;
}

function slotAt(
  at: number,
  outer: GirCallable,
  context: CallContext,
  ownDataAt?: number,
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
    ownDataAt !== undefined ||
    outer.kind === 'signal' ||
    (outer.kind === 'vfunc' && !isAsyncReady)
  )
    refuse('C would pass a function to C++');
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

/** A callback that gets no data but its instance finds the slot there, if only one method sets such a slot. */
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

/** `JsonArrayForeach` is `SlotForeach` in `Array`. */
function slotAlias({ name }: GirEntity, holder: GirEntity): string {
  const short =
    holder.cName && holder.members.length === 0 && name.startsWith(holder.name)
      ? name.slice(holder.name.length)
      : name;
  return `Slot${short.replace(/(?<=.)(Func|Function|Callback)$/, '')}`;
}
