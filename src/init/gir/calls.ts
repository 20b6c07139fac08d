import { cppSafeName } from '../../base/cpp-keywords';
import type { GirCallable, GirEntity, GirValue } from '../../capi/gir/model';
import type { Crossing } from './crossings';
import type { Scaffold } from './draft';

/** A C value and its C++ side. */
export interface Bridged extends Crossing {
  readonly name: string;
  readonly cType: string;
  /** Whether an empty string stands for a null pointer. */
  readonly emptyIsNull: boolean;
}

export interface BridgedCall {
  readonly parameters: readonly Bridged[];
  readonly result: Bridged;
}

/** The generated code has locals of these names, and C libraries have macros of those. */
const TAKEN = /^(?:gerror|retvalue|self|obj|slot|errno|std(?:in|out|err)|unix|linux|major|minor)$/;

export const UNDECLARED = 'the public headers do not declare it';

export function safeName(name: string): string {
  return TAKEN.test(name) ? `${name}_` : cppSafeName(name);
}

export function declare({ cppType, name }: Bridged): string {
  return `${cppType} ${name}`;
}

/** Pairs each value with its crossing. A string says which one has none. */
export function bridge(
  callable: GirCallable,
  cTypes: readonly string[],
  cResult: string,
  forParameter: (value: GirValue, cType: string) => Crossing | undefined,
  result: Crossing | undefined,
): BridgedCall | string {
  const parameters: Bridged[] = [];
  for (const [index, value] of callable.parameters.entries()) {
    const cType = cTypes[index] ?? '';
    const crossing = forParameter(value, cType);
    if (!crossing) return `its ${value.direction === 'in' ? '' : 'output '}parameter ${cType} ${value.name}`;
    const emptyIsNull = value.nullable && crossing.rule === '$3.c_str()';
    parameters.push({ ...crossing, name: safeName(value.name), cType, emptyIsNull });
  }
  if (!result) return `its result, ${cResult}`;
  return { parameters, result: { ...result, name: '', cType: cResult, emptyIsNull: false } };
}

/** The C++ side of a function or method. A string says why a person has to write it. */
export function bridgeFunction(
  callable: GirCallable,
  holder: GirEntity,
  { definitions, crossings, cHeaders }: Scaffold,
): BridgedCall | string {
  if (!cHeaders.declares(callable.cName)) return UNDECLARED;
  const cFunction = definitions.function(callable.cName);
  if (!cFunction || callable.varargs) return 'its variable arguments';
  if (callable.instance?.transfer === 'full') return 'it consumes the instance';
  if (callable.instance && cFunction.owner !== holder.cName) return `its instance is a ${cFunction.owner}`;
  const cTypes = cFunction.parameters.slice(callable.instance ? 1 : 0).map(({ type }) => type);
  const cResult = cFunction.result.type;
  const result = crossings.fromC(
    callable.result,
    cResult,
    callable.kind === 'constructor' ? holder : undefined,
  );
  const call = bridge(callable, cTypes, cResult, (value, cType) => crossings.toC(value, cType), result);
  return callable.introspectable || typeof call === 'string' ? call : 'it is marked as not introspectable';
}
