import type { GirCallable, GirEntity, GirProperty } from '../../capi/gir/model';
import { memberName } from '../../capi/keys';
import { bridge, bridgeFunction, declare, safeName } from './calls';
import type { Draft } from './draft';

/** Members that every wrapper has. */
const INHERITED = /^(?:(?:un)?reference|gobj(?:_copy)?|get(?:_base)?_type|swap|add_interface|wrap_new)$/;

/** Adds a `_WRAP_*` line for each member whose types are understood, and notes the others as to do. */
export function addMembers(draft: Draft, entity: GirEntity, handled: readonly string[]): void {
  const { callables, properties, cName } = entity;
  const ofKind = (...kinds: GirCallable['kind'][]): GirCallable[] =>
    callables.filter(({ kind }) => kinds.includes(kind));
  const group = <T>(
    items: readonly T[],
    nameOf: (item: T) => string,
    add: (item: T) => string | void,
  ): void => {
    draft.lines.push('');
    for (const item of items) {
      const reason = add(item);
      if (reason) draft.toDo.push({ name: nameOf(item), reason });
    }
  };
  const taken = new Set<string>();
  for (const kind of ['constructor', 'function', 'method'] as const) {
    group(
      ofKind(kind),
      (callable) => callable.cName,
      (callable) => {
        if (callable.isDeprecated) draft.lines.push(`  _IGNORE(${callable.cName}) // deprecated`);
        else if (handled.includes(callable.cName) || callable.cName.endsWith('_quark'))
          draft.lines.push(`  _IGNORE(${callable.cName})`);
        else return addMethod(draft, callable, entity, taken);
        return undefined;
      },
    );
  }
  group(
    properties,
    ({ name }) => `${cName}:${name}`,
    (property) => addProperty(draft, property),
  );
  group(
    ofKind('signal'),
    ({ name }) => `${cName}::${name}`,
    (signal) => addSignal(draft, signal, entity),
  );
  group(
    ofKind('vfunc'),
    ({ name }) => `${cName}Class.${name}`,
    () => 'a vfunc, for _WRAP_VFUNC',
  );
}

function addMethod(
  draft: Draft,
  callable: GirCallable,
  entity: GirEntity,
  taken: Set<string>,
): string | void {
  const call = bridgeFunction(callable, entity, draft.scaffold);
  if (typeof call === 'string') return call;
  const { parameters, result } = call;
  let name = safeName(
    callable.kind === 'constructor' ? callable.name.replace(/^new(?=_|$)/, 'create') : callable.name,
  );
  while (taken.has(name) || INHERITED.test(name)) name += '_';
  if (!/^[a-z_]/i.test(name)) return 'its name begins with a digit';
  taken.add(name);

  for (const parameter of parameters) draft.convert(parameter.cppType, parameter.cType, parameter);
  // The tables tell a string that is returned from one that is passed.
  draft.convert(result.cType.replace(/^g?char\*$/, 'return-$&'), result.cppType, result);
  const givesAccess = /RefPtr|\*/.test(result.cppType);
  const isConst =
    callable.instance &&
    (callable.instance.type.cType?.startsWith('const') || (/^(get|is|has)_/.test(name) && !givesAccess));
  const list = parameters
    .map((parameter) => declare(parameter) + (parameter.emptyIsNull ? '{NULL}' : ''))
    .join(', ');
  const signature = `${callable.instance ? '' : 'static '}${result.cppType} ${name}(${list})${isConst ? ' const' : ''}`;
  const options = [result.refreturn && 'refreturn', callable.throws && 'errthrow'].filter(Boolean);
  draft.lines.push(`  _WRAP_METHOD(${[signature, callable.cName, ...options].join(', ')})`);
}

function addProperty(
  draft: Draft,
  { name, type, isDeprecated, readable, writable, constructOnly }: GirProperty,
): string | void {
  if (isDeprecated || (!readable && (constructOnly || !writable)))
    return void draft.lines.push(`  _IGNORE_PROPERTY("${name}")`);
  const crossing = draft.scaffold.crossings.ofProperty(type);
  if (!crossing) return `its type, ${type.name || 'an array'}`;
  draft.use(crossing.uses);
  draft.lines.push(`  _WRAP_PROPERTY("${name}", ${crossing.cppType})`);
}

function addSignal(draft: Draft, signal: GirCallable, entity: GirEntity): string | void {
  if (signal.isDeprecated) return void draft.lines.push(`  _IGNORE_SIGNAL("${signal.name}")`);
  const { definitions, crossings } = draft.scaffold;
  const { parameters: cParameters = [], result: cResult = { type: 'void' } } =
    definitions.signal(entity.cName, signal.name) ?? {};
  const returned =
    cResult.type === 'void'
      ? crossings.fromC(signal.result, 'void')
      : crossings.toC(signal.result, cResult.type);
  const call = bridge(
    signal,
    cParameters.slice(1).map(({ type }) => type),
    cResult.type,
    (value, cType) => crossings.toHandler(value, cType),
    // Who would own a returned pointer is for a person to decide.
    /\*|pointer/.test(cResult.type) ? undefined : returned,
  );
  if (typeof call === 'string') return call;
  const { parameters, result } = call;
  for (const parameter of parameters) draft.convert(parameter.cType, parameter.cppType, parameter);
  draft.convert(result.cppType, result.cType, result);
  const signature = `${result.cppType} ${memberName(signal.name)}(${parameters.map(declare).join(', ')})`;
  const detail = signal.detailed ? ', detail_name detail_name, two_signal_methods' : '';
  draft.lines.push(`  _WRAP_SIGNAL(${signature}, "${signal.name}", no_default_handler${detail})`);
}
