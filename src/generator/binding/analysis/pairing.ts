import { didYouMean } from '../../../base/suggest';
import type { CParameter } from '../../../capi/model';
import type { CppParameter, SlotOptions } from '../declarations';

/** The C and C++ parameters of a generated call. `cParameters` does not include the instance. */
export interface Sides {
  readonly cName: string;
  readonly cParameters: readonly CParameter[];
  readonly parameters: readonly CppParameter[];
  readonly throws: boolean;
  readonly slot?: SlotOptions | undefined;
}

export interface Mismatch {
  /**
   * The kind of problem. With `parameter-unused`, the call still compiles, but leaves out a C++ parameter. With
   * `parameter-mismatch`, the parameters could not be paired at all.
   */
  readonly code: 'parameter-mismatch' | 'parameter-unused';
  readonly message: string;
  readonly hint: string | undefined;
}

export interface Pairing {
  /** The paired parameters, in C's order. C's trailing `GError**` and the slot's user data are not listed. */
  readonly pairs: readonly (readonly [CParameter, CppParameter])[];
  readonly mismatch?: Mismatch | undefined;
}

const listed = (parameters: readonly { type: string; name: string }[]): string =>
  parameters.map(({ type, name }) => `${type} ${name}`).join(', ');

/**
 * Pairs each C parameter with the C++ parameter that names it in braces, as in `int width{c_name}`, or else with the
 * C++ parameter at the same position.
 */
export function pairGenerated(sides: Sides): Pairing {
  const passed = sides.parameters.filter(({ takesResult }) => !takesResult);
  const mismatch = countMismatch(sides, passed) ?? unknownName(sides);
  if (mismatch) return { pairs: [], mismatch };
  const pairs = passed.flatMap((inSamePlace, index): Pairing['pairs'] => {
    const inC = sides.cParameters[index];
    return inC ? [[inC, passed.findLast(({ cName }) => cName === inC.name) ?? inSamePlace]] : [];
  });
  return { pairs, mismatch: unused(sides, passed, pairs) };
}

function countMismatch(sides: Sides, passed: readonly CppParameter[]): Mismatch | undefined {
  const { cName, cParameters, throws, slot } = sides;
  const endsInError = cParameters.at(-1)?.type === 'GError**';
  const spare = cParameters.length - (slot ? 1 : 0) - passed.length;
  if (spare === 0 || (spare === 1 && throws && endsInError)) return undefined;
  const wanted = cParameters.slice(0, cParameters.length - Number(throws && endsInError) - (slot ? 1 : 0));
  const missing = wanted.filter(({ name }) => !passed.some((each) => (each.cName ?? each.name) === name));
  const which = missing.length === wanted.length - passed.length ? listed(missing) : 'each one in C';
  const remedy =
    spare === 1 && endsInError
      ? 'Add the option errthrow.'
      : spare > 0
        ? `Add a parameter for ${which}; with {?} after its name, an overload leaves it out. Or write the member by hand.`
        : 'Remove what C does not take, mark a parameter that receives the result with {OUT}, or write the member by hand.';
  return {
    code: 'parameter-mismatch',
    message: `the C++ parameters (${listed(passed)}) do not fit those of ${cName} (${listed(cParameters)})`,
    hint: remedy,
  };
}

function unknownName({ cName, cParameters, parameters, slot }: Sides): Mismatch | undefined {
  const code = 'parameter-mismatch';
  const names = cParameters.map(({ name }) => name);
  const stray = parameters.find((each) => each.cName !== undefined && !names.includes(each.cName))?.cName;
  if (stray) return { code, message: `${cName} has no parameter ${stray}`, hint: didYouMean(stray, names) };
  const cppNames = parameters.map(({ name }) => name);
  if (!slot || cppNames.includes(slot.name)) return undefined;
  return {
    code,
    message: `slot_name names no parameter: ${slot.name}`,
    hint: didYouMean(slot.name, cppNames),
  };
}

function unused(
  { cName }: Sides,
  passed: readonly CppParameter[],
  pairs: Pairing['pairs'],
): Mismatch | undefined {
  const partners = pairs.map(([, parameter]) => parameter);
  const left = passed.find((parameter) => !partners.includes(parameter));
  if (!left) return undefined;
  const [free] = pairs.find(([inC, { cName: named }]) => named !== undefined && named !== inC.name) ?? [];
  return {
    code: 'parameter-unused',
    message: `${left.name} is never passed: the call would be ${cName}(${partners.map(({ name }) => name).join(', ')})`,
    hint: `A parameter with no {c_name} stands for the C one in its own place. Write ${left.name}{${free?.name ?? 'c_name'}}.`,
  };
}
