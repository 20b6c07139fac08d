import { cppSafeName } from '../../base/cpp-keywords';
import type { CppParameter } from '../../generator/binding/declarations';
import { unqualify } from '../../generator/binding/names/spelling';
import { addressedName, countUses, isMinusOne, isNull, type Expression } from './c/syntax';
import { callbackText } from './callbacks';
import type { Context } from './context';
import type { DeclaredFunction } from './cpp/scopes';
import { spell, type CppType, type ParameterType } from './cpp/types';
import { REMARK_END, REMARK_START } from './layout';
import { declarePending } from './names';
import type { Pairs } from './pairing';
import { refuse } from './refusal';
import type { Value } from './value';

const NO_FLAGS = /Flags::NONE$|^static_cast<.*> ?\(0\)$/;
const EMPTY_DEFAULT = /^(?:\{\}|nullptr|0|""|[\w:<> ]+\(\))$/;

/** The C++ argument list of a call. Trailing arguments that equal an empty default, such as `nullptr`, are left out. */
export function argumentList(
  context: Context,
  target: DeclaredFunction,
  { given, data }: Pick<Pairs, 'given' | 'data'>,
  receiver?: Value,
): string {
  const { parameters } = target.signature;
  const isNeeded = (parameter: CppParameter): boolean => {
    const argument = given.get(parameter);
    if (parameter.defaultValue === undefined) return true;
    if (argument && isMinusOne(argument)) return parameter.defaultValue !== '-1';
    if (argument?.kind === 'number' && argument.text === '0') return !NO_FLAGS.test(parameter.defaultValue);
    return argument !== undefined && !(isNull(argument) && EMPTY_DEFAULT.test(parameter.defaultValue));
  };
  const texts = parameters.slice(0, parameters.findLastIndex(isNeeded) + 1).map((parameter) => {
    const wanted = context.tables.cpp.parameterType(parameter.type, target.scope);
    const argument = given.get(parameter);
    if (parameter.takesResult) refuse(`the output parameter ${parameter.name}`);
    if (!argument) return defaultText(parameter, wanted.type);
    if (wanted.type.kind === 'slot')
      return callbackText(context, argument, { slot: wanted.type, instance: receiver, data });
    const remark = argument.comment === undefined ? '' : REMARK_START + argument.comment + REMARK_END;
    return argumentText(context, argument, wanted, parameter) + remark;
  });
  return texts.join(', ');
}

function defaultText(
  { name, defaultValue = refuse(`no value for ${name}`) }: CppParameter,
  type: CppType,
): string {
  if (type.kind === 'enum' && /^[\w:]+::\w+$/.test(defaultValue))
    return `${type.name}::${unqualify(defaultValue).name}`;
  return /^(?:true|false|nullptr|\{\}|-?[\d.]+)$/.test(defaultValue)
    ? defaultValue
    : refuse(`no value for ${name}`);
}

export function argumentText(
  context: Context,
  argument: Expression,
  { type, isMutable }: ParameterType,
  parameter?: CppParameter,
): string {
  const isPlainObject = type.kind === 'object' && type.holder === 'value';
  const output = addressedName(argument);
  if (type.kind === 'array' && output) return `&${outputVariable(context, output, type.element)}`;
  if (isMutable && output) return outputVariable(context, output, type);
  if (isMutable && isNull(argument) && parameter && type.kind === 'number')
    return unusedOutput(context, parameter.name, type);
  if (isMutable && !isPlainObject) refuse('an output that is no variable');
  const meansNull = parameter?.emptyIsNull === true || EMPTY_DEFAULT.test(parameter?.defaultValue ?? '?');
  if (isNull(argument) && type.kind === 'string' && type.name !== 'const char*' && meansNull) return '{}';
  const value = context.valueAs(argument, type);
  return isMutable && value.constructedWith !== undefined ? refuse('a temporary as an output') : value.text;
}

/**
 * Returns the C++ name of the variable that is passed as an output argument, and declares it if needed. The variable
 * must have exactly the type of the reference parameter.
 */
function outputVariable(context: Context, name: string, type: CppType): string {
  const { variables } = context;
  const variable = variables.get(name);
  const exact = type.kind === 'object' ? { ...type, isConst: type.isConst && type.holder !== 'value' } : type;
  if (!variable) return variables.assume(name, cppSafeName(name), exact, false).text;
  if (variable.pending && context.typeOf(variable.pending.cType).kind === type.kind)
    return declarePending(context, name, exact).text;
  return variable.type && spell(variable.type) === spell(type) && variable.origin !== 'parameter'
    ? variable.text
    : refuse(`${name} as an output`);
}

/** Declares a dummy variable for an unwanted output: C passes NULL there, but a C++ reference needs a variable. */
function unusedOutput({ variables, preamble }: Context, parameterName: string, type: CppType): string {
  const name = `unused_${parameterName}`;
  if (countUses(name, variables.code) > 0) refuse(`the name ${name}`);
  if (!variables.get(name)) {
    variables.declare(name, { text: name, type, origin: 'local' });
    variables.put(preamble, name, `${spell(type)} ${name} = 0;`);
  }
  return name;
}
