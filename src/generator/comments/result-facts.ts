import type { Value } from '../binding/analysis/facts';
import type { Setting, Subject } from './subject';

const TELLS_OF_NULL = /NULL`? (?:is|will be) returned|\breturns? [%`]?NULL/;

/** Whether GIR data marks the result nullable, and the C++ function can then return a null or empty value. */
export function mayBeNull(
  { cName, result, resultInC, receiver, throws }: Subject,
  { api }: Setting,
): boolean {
  if (!resultInC?.nullable || !result || result.none.kind === 'never') return false;
  if (result.type.endsWith('&') && !receiver) return false;
  if (!throws) return true;
  // Many results are marked only because C returns NULL with an error. Where the text speaks of NULL, it decides.
  const doc = api.doc(cName);
  const textDecides = doc?.returns?.text.includes('NULL') || TELLS_OF_NULL.test(doc?.description?.text ?? '');
  return !textDecides && !isCConstructor(cName);
}

/** `an empty string` or the like, for a value that is no pointer. "An empty variant" could hold an empty tuple. */
export function noneInWords({ form, type, noun }: Value): string {
  return form === 'object' && /Variant(?!Type|Dict|Iter)/.test(type) ? 'a null variant' : `an empty ${noun}`;
}

/** Who owns a result that is a raw pointer, where GIR data tells. */
export function pointerOwner({ kind, cName, result, resultInC }: Subject): 'caller' | 'library' | undefined {
  // A new widget is floating, which GIR data records as a result that is not transferred.
  if (kind !== 'function' || !result || result.isOwner || isCConstructor(cName)) return undefined;
  if (resultInC?.transfer === 'none') return 'library';
  return resultInC?.transfer === 'full' && result.form === 'c-pointer' ? 'caller' : undefined;
}

export function isCConstructor(cName: string): boolean {
  return /_new(?:_|$)/.test(cName);
}

const FALSE_WITH_ERROR =
  /FALSE`?(?: (?:is|will be) returned)?,? (?:and|with) (?:sets? )?[@`]error|[@`]error`? (?:is|will be) set[^.]* and [%`]FALSE/;

/** Whether the C docs, of the function or of the blocking one that it finishes, say that FALSE comes with an error. */
export function falseMeansError({ cName }: Subject, { api }: Setting): boolean {
  return [cName, cName.replace(/_finish$/, ''), cName.replace(/_finish$/, '_sync')].some((name) =>
    FALSE_WITH_ERROR.test(api.doc(name)?.description?.text.replace(/\s+/g, ' ') ?? ''),
  );
}
