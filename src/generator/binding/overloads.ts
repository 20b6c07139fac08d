import type { CppParameter, CppSignature } from './declarations';

/** The limit on parameters marked `{?}` (optional) in one function. Each doubles the number of overloads. */
export const MOST_OPTIONAL_PARAMETERS = 10;

/**
 * One overload for each way to leave out optional (`{?}`) parameters; the first leaves out none. The order is that of
 * the generated declarations, so it must stay the same.
 */
export function overloadsOf(signature: CppSignature): CppSignature[] {
  if (!signature.parameters.some((parameter) => parameter.optional)) return [signature];
  const lists = signature.parameters.reduceRight<CppParameter[][]>(
    (rests, parameter) => [
      ...rests.map((rest) => [parameter, ...rest]),
      ...(parameter.optional ? rests : []),
    ],
    [[]],
  );
  return lists.map((parameters, index) => (index === 0 ? signature : { ...signature, parameters }));
}
