import { cppSafeName } from '../../base/cpp-keywords';
import { addressedName, callNode, isNull, plainName, stringIn, type Call, type Expression } from './c/syntax';
import type { CallbackUse, Context } from './context';
import { libraryClassOf } from './conversions';
import { isSmartPointer, spell, spellParameter, VOID, type CppType, type SlotType } from './cpp/types';
import { refuse } from './refusal';
import { memberOf, prefixed, type Value } from './value';

interface Connection {
  readonly slot: SlotType;
  readonly instance?: Value | undefined;
  readonly data?: Expression | undefined;
  readonly order?: CallbackUse['order'];
}

/** The C++ slot expression, such as `sigc::ptr_fun(&f)`, for a C callback and its user data. */
export function callbackText(context: Context, callback: Expression, connection: Connection): string {
  const name = plainName(callback);
  if (name === undefined || name === 'NULL' || context.variables.get(name))
    refuse('a callback that is no function');
  const definition = context.definitions.get(name);
  if (!definition) return undefinedCallback(context, name, connection);
  const { slot, instance, order } = connection;
  const data = dataValue(context, connection.data);
  const boundInstance = instance && asPointer(instance);
  const {
    name: cppName,
    isMember,
    bound,
  } = context.function(definition, { slot, order, instance: boundInstance?.type, data: data?.type });
  const functor = isMember
    ? memberFunctor(data ?? refuse(`${name} with no object`), cppName)
    : `sigc::ptr_fun(&${cppName})`;
  const values = bound.map(
    (role) => (role === 'instance' ? boundInstance : data)?.text ?? refuse(`no ${role} for ${name}`),
  );
  return values.length === 0 ? functor : `sigc::bind(${functor}, ${values.join(', ')})`;
}

/** A raw pointer to the object. Binding a `RefPtr` into the object's own signal would make a reference cycle. */
function asPointer(value: Value): Value {
  const { type } = value;
  if (type.kind !== 'object' || type.holder === 'pointer') return value;
  const pointer: CppType = { ...type, holder: 'pointer' };
  return isSmartPointer(type)
    ? { text: `${value.text}.get()`, type: pointer }
    : prefixed('&', value, pointer);
}

function memberFunctor(object: Value, member: string): string {
  if (object.type.kind !== 'object' || !member.startsWith(`${object.type.name}::`))
    refuse(`${member} on ${object.text}`);
  return `sigc::mem_fun(${object.type.holder === 'value' ? '' : '*'}${object.text}, &${member})`;
}

/**
 * Translates a callback's user data. If the example does not declare it, it gets an invented class, `MyData` or
 * `MyObject`.
 */
function dataValue(context: Context, data: Expression | undefined): Value | undefined {
  if (!data || isNull(data)) return undefined;
  const { variables } = context;
  const name = addressedName(data) ?? plainName(data);
  if (name === undefined || variables.get(name)) {
    const value = context.value(data);
    return value.type.kind === 'object' &&
      value.type.holder === 'value' &&
      !variables.ownClasses.has(value.type.name)
      ? asPointer(value)
      : value;
  }
  const type: CppType = {
    kind: 'object',
    name: name === 'self' ? 'MyObject' : 'MyData',
    holder: addressedName(data) ? 'value' : 'pointer',
    isConst: false,
  };
  variables.ownClasses.add(type.name);
  return variables.assume(name, cppSafeName(name), type, false);
}

function undefinedCallback(context: Context, name: string, connection: Connection): string {
  if (context.tables.isLibraryName(name)) return libraryCallback(context, name, connection);
  const { variables } = context;
  const { result, parameters } = connection.slot;
  const data = dataValue(context, connection.data);
  const owner =
    data?.type.kind === 'object' && variables.ownClasses.has(data.type.name) ? data.type.name : undefined;
  const taken = data && !owner ? [...parameters, { type: data.type, isMutable: false }] : parameters;
  const key = owner ? `${owner}::${name}` : name;
  variables.assumeFunction(key, `${spell(result)} ${name}(${taken.map(spellParameter).join(', ')})`);
  if (data && owner) return memberFunctor(data, key);
  return data ? `sigc::bind(sigc::ptr_fun(&${name}), ${data.text})` : `sigc::ptr_fun(&${name})`;
}

/** `G_CALLBACK (gtk_window_destroy)` becomes a lambda that calls the member. */
function libraryCallback(
  context: Context,
  cName: string,
  { slot, instance, data, order }: Connection,
): string {
  const name = order === 'swapped' ? plainName(data) : instance?.text;
  const variable = context.variables.get(name ?? '');
  const isSafeToCopy =
    variable?.type?.kind === 'object' &&
    (variable.type.holder === 'pointer' ||
      (isSmartPointer(variable.type) && variable.text !== instance?.text));
  if (!order || !name || !isSafeToCopy || slot.result.kind !== 'void') refuse(`${cName} as a callback`);
  const capture = variable.origin === 'local' || variable.origin === 'parameter' ? variable.text : '';
  const call = context.value(callNode(cName, { kind: 'name', name }));
  return `[${capture}](${slot.parameters.map(spellParameter).join(', ')}) { ${call.text}; }`;
}

/** Looks up a signal by its C name, and returns its accessor's name (`signal_clicked`) and its slot type. */
export function signalOf(
  context: Context,
  className: string,
  cName: string,
): { name: string; slot: SlotType } | undefined {
  const { cpp } = context.tables;
  const name = `signal_${cName.replaceAll('-', '_')}`;
  const proxy = cpp.accessor(libraryClassOf(context, className), name);
  const slot = proxy && cpp.type(proxy.signature.returnType, proxy.scope);
  return slot?.kind === 'slot' ? { name, slot } : undefined;
}

/** Translates a call of `g_signal_connect()` or one of its variants. */
export function connectionValue(
  context: Context,
  { callee, args: [object, signal, callback, data] }: Call,
): Value {
  const cName = stringIn(signal);
  if (!object || !callback || cName === undefined) refuse(`this ${callee}`);
  const instance = context.value(object, context.tables.cpp.usualType('Glib::Object'));
  if (instance.type.kind !== 'object') refuse(`a signal of ${instance.text}`);
  const connect = (proxy: string, slot: SlotType): Value => {
    const functor = callbackText(context, callback, {
      slot,
      instance,
      data,
      order: callee.endsWith('_swapped') ? 'swapped' : 'signal',
    });
    // If handlers return a value, one of them may stop the rest from running, so their order must stay as in C. Pass
    // `connect()` its `after` argument explicitly: true only for `g_signal_connect_after()`.
    const after = slot.result.kind === 'void' ? '' : `, ${callee.endsWith('_after')}`;
    return { text: `${memberOf(instance)}${proxy}.connect(${functor}${after})`, type: VOID };
  };
  const property = /^notify::([\w-]+)$/.exec(cName)?.[1]?.replaceAll('-', '_');
  if (
    property &&
    context.tables.cpp.accessor(libraryClassOf(context, instance.type.name), `property_${property}`)
  )
    return connect(`property_${property}().signal_changed()`, { kind: 'slot', result: VOID, parameters: [] });
  const { name, slot } =
    signalOf(context, instance.type.name, cName) ?? refuse(`the signal ${cName} of ${instance.type.name}`);
  return connect(`${name}()`, slot);
}
