import type { GirCallable } from '../../../capi/gir/model';
import { safeName } from '../../../scaffold/gir/calls/call';
import { consumesInstance } from '../../../scaffold/gir/files/functions';
import { isConst } from '../../../scaffold/gir/mapping/mapping';
import { about, refuse } from '../../../scaffold/gir/refusal';
import type { BoundType } from '../binding/binding';
import { isUsual, mostCommon } from '../binding/majority';
import { subjectOf, type CValueUse, type MethodPrecedent } from '../binding/precedents';
import type { Addition } from '../edits/apply';
import type { Job } from '../job';
import { additionOf, parametersOf, parameterText, type NewParameter } from './parameters';
import { Values } from './values';

type Constness = 'mutable' | 'const' | 'both';

const QUERY_VERB = /^(?:get|is|has|can)$/;
const ENOUGH_EXAMPLES = 3;
const verbOf = ({ name }: GirCallable): string => name.split('_')[0] ?? '';
const returnsObject = (type: string): boolean =>
  /^Glib::RefPtr<(?!const )|^(?!const )[\w:]*[A-Z]\w*\*$/.test(type);

/**
 * Names a C constructor such as `new_from_file`: `create` or `create_from_file`, whichever the binding uses for other
 * `new_from_*` functions.
 */
export function creatorName({ shared }: Job, { name }: GirCallable): string {
  const start = /^new_(?:from|with|for)_/.exec(name)?.[0];
  const alike = shared
    .precedents()
    .methods.filter(({ callable }) => start && callable.name.startsWith(start));
  const isOverloaded = isUsual(alike.map(({ declaration }) => declaration.signature.name === 'create'));
  return isOverloaded ? 'create' : fullName(name);
}

export function fullName(cName: string): string {
  return safeName(cName.replace(/^new(?=_|$)/, 'create'));
}

/** Throws a `Refusal` for a function that no macro can wrap safely, whatever its types are. */
export function checkCallable(job: Job, callable: GirCallable): void {
  const { catalogue } = job.scaffold().scaffold;
  const { name, cName, introspectable, parameters } = callable;
  const obstacle = catalogue.obstacleTo(cName);
  if (obstacle) refuse(obstacle);
  if (callable.varargs) refuse('it has variable arguments');
  if (!introspectable) refuse('it is marked as not introspectable');
  if (/(?:^|_)static(?:_|$)/.test(name) && parameters.length > 0) refuse('it keeps memory that it is lent');
  if (name.startsWith('dup_') && callable.result.transfer === 'none')
    refuse('its name says that the caller owns the result, and its annotation says not');
  const scopes = parameters.map(({ scope }) => scope);
  if (scopes.includes('async') && scopes.includes('call'))
    refuse('it may call a callback after it has returned');
}

/** Makes a `_WRAP_METHOD` for a C function in the style of the binding, and a const overload if one is needed. */
export function methodMacro(
  job: Job,
  home: BoundType,
  callable: GirCallable,
  nameFor: (parameters: readonly NewParameter[]) => string,
): Addition {
  const { cName, instance, throws } = callable;
  const inC = job.library.definitions.function(cName) ?? refuse('it is a macro');
  if (consumesInstance(callable) || /(?:^|_)(?:free|unref)(?:_|$)/.test(callable.name))
    refuse('it frees what C++ owns');
  if (instance && inC.parameters[0]?.type.replace(/^const /, '') !== `${home.declaration.cName}*`)
    refuse(`its instance is a ${inC.parameters[0]?.type}`);
  const values = new Values(job, home);
  const { list, options } = parametersOf(job, values, callable, inC);
  const name = nameFor(list);
  const use = resultUse(job, home, callable, inC.result.type);
  const result = use && about(`its result, ${use.cType}`, () => values.pass(use));
  const constness = instance ? constnessOf(job, home, callable, result?.type ?? 'void') : 'mutable';
  const parameters = parameterText(withDefaults(job, name, list));
  const flags = [...options, ...(result?.refreturn ? ['refreturn'] : []), ...(throws ? ['errthrow'] : [])];
  const macro = (type: string, qualifier: string, ...more: string[]): string =>
    `_WRAP_METHOD(${[`${instance ? '' : 'static '}${type} ${name}(${parameters})${qualifier}`, cName, ...flags, ...more].join(', ')})`;
  const macros = [macro(result?.type ?? 'void', constness === 'const' ? ' const' : '')];
  if (use && result && constness === 'both') {
    const twin = values.constVersion(use, result);
    macros.unshift(...twin.lines);
    macros.push(macro(twin.type, ' const', 'constversion'));
  }
  return withUnsetter(job, home, callable, list, additionOf(result ? [...list, result] : list, macros));
}

/**
 * Describes a function's result. A C constructor is treated as returning the class that it constructs, even if C
 * declares a base type such as `GtkWidget*`.
 */
function resultUse(job: Job, home: BoundType, callable: GirCallable, cType: string): CValueUse | undefined {
  const { result, kind, name } = callable;
  if (cType === 'void') return undefined;
  if (result.type.lengthAt !== undefined) refuse('its result is an array with a length');
  const { catalogue } = job.scaffold().scaffold;
  const own = catalogue.repository.type(home.declaration.cName);
  const made = kind === 'constructor' && own?.kind === 'class' ? own : undefined;
  if (made && result.transfer !== 'full') refuse('it returns a floating reference');
  const type = made ? { ...result.type, name: `${made.namespace}.${made.name}` } : result.type;
  return { role: 'result', value: { ...result, type }, cType, name: subjectOf(name) };
}

/**
 * Decides whether a method is const, non-const or both. It follows the existing methods with the same verb (`save_*`):
 * those of the class if there are any, or else those of the whole binding.
 */
function constnessOf({ shared }: Job, home: BoundType, callable: GirCallable, resultType: string): Constness {
  const verb = verbOf(callable);
  const isObject = returnsObject(resultType);
  const isBorrowed = (each: GirCallable): boolean => each.result.transfer === 'none';
  if (isObject && isBorrowed(callable))
    return QUERY_VERB.test(verb) || isConst(callable.instance?.type.cType) ? 'both' : 'mutable';
  if (isConst(callable.instance?.type.cType) || (QUERY_VERB.test(verb) && !isObject)) return 'const';
  const isAlike = ({ callable: other, declaration: { signature } }: MethodPrecedent): boolean =>
    verbOf(other) === verb &&
    !signature.isStatic &&
    (signature.returnType === 'void') === (resultType === 'void') &&
    !(returnsObject(signature.returnType) && isBorrowed(other));
  const alike = shared.precedents().methods.filter(isAlike);
  const sameResult = alike.filter(
    ({ declaration }) => /RefPtr|\*$/.test(declaration.signature.returnType) === isObject,
  );
  const inClass = (each: MethodPrecedent): boolean =>
    each.declaration.scope.owner?.cName === home.declaration.cName;
  const voters = [sameResult.filter(inClass), QUERY_VERB.test(verb) ? [] : alike.filter(inClass)].find(
    ({ length }) => length > 0,
  );
  const votes = (voters ?? (sameResult.length >= ENOUGH_EXAMPLES ? sameResult : [])).map(
    ({ hasConstTwin, declaration }): Constness =>
      hasConstTwin ? 'both' : declaration.signature.isConst ? 'const' : 'mutable',
  );
  const usual = mostCommon(votes) ?? (QUERY_VERB.test(verb) ? 'both' : 'mutable');
  return usual === 'both' && !isObject ? 'mutable' : usual;
}

/** Adds the default in `set_visible(bool visible = true)`, if most of the binding's boolean setters have it. */
function withDefaults({ shared }: Job, name: string, list: readonly NewParameter[]): readonly NewParameter[] {
  const isSwitch = (method: string, parameters: readonly { type: string }[]): boolean =>
    method.startsWith('set_') && parameters.length === 1 && parameters[0]?.type === 'bool';
  if (!isSwitch(name, list)) return list;
  const signatures = shared.precedents().methods.map(({ declaration }) => declaration.signature);
  const switches = signatures.filter((each) => isSwitch(each.name, each.parameters));
  const hasDefault = isUsual(switches.map(({ parameters }) => parameters[0]?.defaultValue === 'true'));
  return hasDefault ? list.map((each) => ({ ...each, defaultValue: 'true' })) : list;
}

/** Adds `unset_child()` beside `set_child(Widget&)` if C accepts NULL there, since a reference cannot be null. */
function withUnsetter(
  { binding }: Job,
  home: BoundType,
  { name, cName, parameters: [value, ...more], instance, throws }: GirCallable,
  [parameter]: readonly NewParameter[],
  addition: Addition,
): Addition {
  const isSetter = instance && name.startsWith('set_') && more.length === 0 && !throws;
  if (!isSetter || !value?.nullable || !/^(?!.*(?:RefPtr|string|vector)).*&$/.test(parameter?.type ?? ''))
    return addition;
  if (binding.workspace.text(home.hg.path).includes(`un${name}(`)) return addition;
  const className = [...home.declaration.scope.classes, home.declaration.cppName].join('::');
  return {
    ...addition,
    lines: [...addition.lines, `/// Undoes ${name}().`, `void un${name}();`],
    definitions: [`void ${className}::un${name}()`, '{', `  ${cName}(gobj(), nullptr);`, '}'],
  };
}
