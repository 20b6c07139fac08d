import type { CFunction } from '../../capi/model';
import { cSides, isLength } from '../../generator/binding/analysis/c-parameters';
import { pairHandWritten } from '../../generator/binding/analysis/hand-pairing';
import { pairGenerated } from '../../generator/binding/analysis/pairing';
import type { CppParameter } from '../../generator/binding/declarations';
import { addressedName, isMinusOne, isNull, nameNode, plainName, type Expression } from './c/syntax';
import type { Context } from './context';
import type { DeclaredFunction } from './cpp/scopes';
import { isErrorName } from './errors';
import { refuse } from './refusal';

/**
 * A call of a C function. If the C++ wrapper is a method, `args` omits the first argument, which becomes its object.
 */
export interface CCall {
  readonly cName: string;
  readonly args: readonly Expression[];
  /** The C declaration, with one parameter for each of `args`. Absent for a dependency's function. */
  readonly declared: CFunction | undefined;
}

export interface Pairs {
  readonly given: Map<CppParameter, Expression>;
  /** The user data that C passes with a callback. */
  readonly data?: Expression | undefined;
  /** The variable of an `&x` argument that has no C++ parameter. The C++ function may return that value instead. */
  readonly output?: string | undefined;
  readonly throws: boolean;
}

/**
 * Matches each C argument to its C++ parameter. Refuses the call if an argument is left over, unless C++ does not need
 * it, as with a string's length.
 */
export function pairArguments(context: Context, call: CCall, target: DeclaredFunction): Pairs {
  const { parameters } = target.signature;
  const kindOf = ({ type }: CppParameter): string => context.tables.cpp.type(type, target.scope).kind;
  const { args, throws } = withoutError(context, call, target);
  const byName = pairsByDeclaration(call, target);
  const given = new Map<CppParameter, Expression>();
  const unpaired = args.flatMap((argument, index) => {
    const parameter = byName.get(index);
    if (parameter && parameters.includes(parameter)) given.set(parameter, argument);
    else return { argument, index, isOmitted: parameter !== undefined };
    return [];
  });
  const sides = cSides(call.declared, undefined);
  let data: Expression | undefined;
  let output: string | undefined;
  for (const { argument, index, isOmitted } of unpaired) {
    const next = parameters.find((parameter) => !given.has(parameter));
    const followsCallback = [...given].some(
      ([parameter, each]) => each === args[index - 1] && kindOf(parameter) === 'slot',
    );
    const side = sides[index];
    const isLengthOfText = isMinusOne(argument) && (side ? isLength(side) : !next);
    const isUnwantedNull =
      isNull(argument) &&
      (isOmitted || !next || (/^(?:bool|number|enum)$/.test(kindOf(next)) && !next.type.includes('&')));
    if (followsCallback) data = argument;
    else if (isLengthOfText || isUnwantedNull) continue;
    else if (next && !isOmitted && target.macro?.cName !== call.cName) given.set(next, argument);
    else if (addressedName(argument) && output === undefined) output = addressedName(argument);
    else refuse(`argument ${index + 1} of ${call.cName}`);
  }
  return { given, data, output, throws };
}

/** Removes a trailing `GError**` argument, since C++ throws the error instead. */
function withoutError(
  { variables }: Context,
  { args, declared }: CCall,
  target: DeclaredFunction,
): { args: readonly Expression[]; throws: boolean } {
  const last = args.at(-1);
  const name = addressedName(last) ?? plainName(last);
  const isError = declared
    ? /^GError\s*\*\*$/.test(declared.parameters.at(-1)?.type ?? '')
    : isErrorName(name) && !variables.get(name ?? '')?.type;
  if (!isError) return { args, throws: false };
  if (target.signature.parameters.some(({ type }) => type.includes('GError')))
    refuse('a GError that C++ does not throw');
  return { args: args.slice(0, -1), throws: true };
}

/** Maps the index of each C argument to its C++ parameter, which may be an optional one that this overload omits. */
function pairsByDeclaration(
  { cName, declared }: CCall,
  { macro, signature }: DeclaredFunction,
): Map<number, CppParameter> {
  if (!declared) return new Map();
  const cParameters = declared.parameters;
  if (macro?.cName === cName) {
    const { parameters } = macro.signature;
    const { pairs } = pairGenerated({
      cName,
      cParameters,
      parameters,
      throws: macro.throws !== undefined,
      slot: macro.slot,
    });
    return new Map(pairs.map(([inC, parameter]) => [cParameters.indexOf(inC), parameter]));
  }
  const sides = cSides(declared, undefined);
  return new Map(
    [...pairHandWritten(sides, signature.parameters)].map(([side, parameter]) => [
      sides.indexOf(side),
      parameter,
    ]),
  );
}

/** Passes `true` for a `bool` parameter that the C name implies, such as `mnemonic` for `new_with_mnemonic`. */
export function addFlagsInName(
  cName: string,
  { signature }: DeclaredFunction,
  given: Map<CppParameter, Expression>,
): void {
  for (const parameter of signature.parameters)
    if (parameter.type === 'bool' && !given.has(parameter) && cName.endsWith(`_with_${parameter.name}`))
      given.set(parameter, nameNode('TRUE'));
}
