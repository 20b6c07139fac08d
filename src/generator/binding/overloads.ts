import type { CppParameter, CppSignature } from './declarations';

/** Each `{?}` doubles the overloads. */
export const MOST_OPTIONAL_PARAMETERS = 10;

/** Every way to leave out `{?}` parameters; the first leaves out none. The order is part of the API. */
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
