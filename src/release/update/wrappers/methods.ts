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

const ASKS = /^(?:get|is|has|can)$/;
const ENOUGH_EXAMPLES = 3;
const verbOf = ({ name }: GirCallable): string => name.split('_')[0] ?? '';
const givesObject = (type: string): boolean =>
  /^Glib::RefPtr<(?!const )|^(?!const )[\w:]*[A-Z]\w*\*$/.test(type);

/** `create()` or `create_from_file()`, as the binding's other C constructors with this preposition are named. */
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

/** Refuses what no macro can wrap safely, whatever the types are. */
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

/** A `_WRAP_METHOD` in the style of the binding, with its const overload. */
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

/** A constructor makes its own class, whatever type it declares. */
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
 * Whether a method is const follows the methods with the same verb: those of the class if it has any, or else the
 * binding's.
 */
function constnessOf({ shared }: Job, home: BoundType, callable: GirCallable, resultType: string): Constness {
  const verb = verbOf(callable);
  const isObject = givesObject(resultType);
  const isLent = (each: GirCallable): boolean => each.result.transfer === 'none';
  if (isObject && isLent(callable))
    return ASKS.test(verb) || isConst(callable.instance?.type.cType) ? 'both' : 'mutable';
  if (isConst(callable.instance?.type.cType) || (ASKS.test(verb) && !isObject)) return 'const';
  const isAlike = ({ callable: other, declaration: { signature } }: MethodPrecedent): boolean =>
    verbOf(other) === verb &&
    !signature.isStatic &&
    (signature.returnType === 'void') === (resultType === 'void') &&
    !(givesObject(signature.returnType) && isLent(other));
  const alike = shared.precedents().methods.filter(isAlike);
  const sameResult = alike.filter(
    ({ declaration }) => /RefPtr|\*$/.test(declaration.signature.returnType) === isObject,
  );
  const inClass = (each: MethodPrecedent): boolean =>
    each.declaration.scope.owner?.cName === home.declaration.cName;
  const voters = [sameResult.filter(inClass), ASKS.test(verb) ? [] : alike.filter(inClass)].find(
    ({ length }) => length > 0,
  );
  const votes = (voters ?? (sameResult.length >= ENOUGH_EXAMPLES ? sameResult : [])).map(
    ({ hasConstTwin, declaration }): Constness =>
      hasConstTwin ? 'both' : declaration.signature.isConst ? 'const' : 'mutable',
  );
  const usual = mostCommon(votes) ?? (ASKS.test(verb) ? 'both' : 'mutable');
  return usual === 'both' && !isObject ? 'mutable' : usual;
}

/** `set_visible(bool visible = true)`, where the binding's setters have that default. */
function withDefaults({ shared }: Job, name: string, list: readonly NewParameter[]): readonly NewParameter[] {
  const isSwitch = (method: string, parameters: readonly { type: string }[]): boolean =>
    method.startsWith('set_') && parameters.length === 1 && parameters[0]?.type === 'bool';
  if (!isSwitch(name, list)) return list;
  const signatures = shared.precedents().methods.map(({ declaration }) => declaration.signature);
  const switches = signatures.filter((each) => isSwitch(each.name, each.parameters));
  const hasDefault = isUsual(switches.map(({ parameters }) => parameters[0]?.defaultValue === 'true'));
  return hasDefault ? list.map((each) => ({ ...each, defaultValue: 'true' })) : list;
}

/** A reference cannot be null, so `set_child(Widget&)` comes with `unset_child()`. */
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
