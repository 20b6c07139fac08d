import type { CppParameter, CppSignature } from '../declarations';
import type { None } from './facts';
import { isOutput, NEVER, passesEmptyAsNull, valueOf } from './values';

/** The binding's code around a C++ member. These are methods so that each is computed only when needed. */
export interface Surroundings {
  /** The member functions of the same class, wrapped or hand-written. */
  members(): readonly CppSignature[];
  /**
   * The C++ code that passes `parameter` to C: a `_CONVERSION` macro's rule, or the hand-written body. In that code,
   * the placeholder `$3` stands for the parameter. Empty if unknown.
   */
  passing(parameter: CppParameter, cType: string): string;
}

/** How a C++ caller of `signature` can pass NULL to C for `parameter`, whose C type is `cType`. */
export function noneToC(
  parameter: CppParameter,
  cType: string,
  signature: CppSignature,
  around: Surroundings,
): None {
  if (isOutput(parameter)) return parameter.optional ? { kind: 'overload' } : NEVER;
  const { none } = valueOf(parameter.type);
  if (none.kind === 'nullptr' || (none.kind === 'empty' && emptyIsNull(parameter, cType, around)))
    return none;
  if (!/\*$|^$|Func|Callback|^gpointer$|^GStrv$/.test(cType)) return NEVER;
  const unsetter = `un${signature.name}`;
  const isTheValue = signature.parameters.length === 1 || signature.name.endsWith(`_${parameter.name}`);
  if (
    signature.name.startsWith('set') &&
    isTheValue &&
    around.members().some(({ name }) => name === unsetter)
  )
    return { kind: 'unset', method: unsetter };
  const hasOverload =
    parameter.optional || around.members().some((other) => lacksOnly(parameter, signature, other));
  return hasOverload ? { kind: 'overload' } : NEVER;
}

function emptyIsNull(parameter: CppParameter, cType: string, around: Surroundings): boolean {
  const { type, name, defaultValue } = parameter;
  const { form } = valueOf(type);
  if (passesEmptyAsNull(parameter) || (form === 'container' && /^(const )?GS?List\*/.test(cType)))
    return true;
  if (form === 'object' && /\*$|^$/.test(cType) && (defaultValue !== undefined || /\bVariant/.test(type)))
    return true;
  const code = around.passing(parameter, cType).replaceAll('$3', name).replace(/\s+/g, '');
  const tests = [`_or_nullptr(${name})`, `${name}.empty()?`, `(${name}).empty()?`, `(${name}.empty())?`];
  return tests.some((test) => code.includes(test));
}

function lacksOnly(parameter: CppParameter, signature: CppSignature, other: CppSignature): boolean {
  if (other.name !== signature.name) return false;
  const typesOf = (parameters: readonly CppParameter[]): string =>
    parameters.map(({ type }) => type.replaceAll(' ', '')).join();
  return typesOf(other.parameters) === typesOf(signature.parameters.filter((each) => each !== parameter));
}
