import type { Value } from '../binding/analysis/facts';
import type { Setting, Subject } from './subject';

// Answers questions about a function's result, such as whether it may be null. The sources are the C docs and GIR data:
// the C library's introspection file, which tells whether a result is "nullable" and whether its ownership is
// transferred to the caller.

const TELLS_OF_NULL = /NULL`? (?:is|will be) returned|\breturns? [%`]?NULL/;

/** Whether GIR data marks the result nullable, and the C++ function can then return a null or empty value. */
export function mayBeNull(
  { cName, result, resultInC, receiver, throws }: Subject,
  { api }: Setting,
): boolean {
  if (!resultInC?.nullable || !result || result.none.kind === 'never') return false;
  if (result.type.endsWith('&') && !receiver) return false;
  if (!throws) return true;
  // Many results are marked nullable only because C returns NULL with an error, where C++ throws. So the answer is no
  // if the C text mentions NULL, which leaves the matter to that text, and for a constructor.
  const doc = api.doc(cName);
  const textDecides = doc?.returns?.text.includes('NULL') || TELLS_OF_NULL.test(doc?.description?.text ?? '');
  return !textDecides && !isCConstructor(cName);
}

/**
 * The words for what stands for NULL in a value that is no pointer, such as "an empty string". A variant is called
 * "null" instead, because "an empty variant" could be one that holds an empty tuple.
 */
export function noneInWords({ form, type, noun }: Value): string {
  return form === 'object' && /Variant(?!Type|Dict|Iter)/.test(type) ? 'a null variant' : `an empty ${noun}`;
}

/** Who owns a result that is a raw pointer, where GIR data tells. */
export function pointerOwner({ kind, cName, result, resultInC }: Subject): 'caller' | 'library' | undefined {
  // Constructors are left out. A new widget has a "floating" reference, which nobody owns yet, and GIR data records
  // that like a result that the library owns.
  if (kind !== 'function' || !result || result.isOwner || isCConstructor(cName)) return undefined;
  if (resultInC?.transfer === 'none') return 'library';
  return resultInC?.transfer === 'full' && result.form === 'c-pointer' ? 'caller' : undefined;
}

export function isCConstructor(cName: string): boolean {
  return /_new(?:_|$)/.test(cName);
}

const NULL_WITHOUT_ERROR = /NULL[^.]*(?:\bno error\b|\bnot (?:be )?set\b|\bunset\b)/;

/**
 * Whether a function's C docs say that it can return NULL without an error. GIR data often fails to mark such a
 * result.
 */
export function givesNullWithoutError(cName: string, { api }: Setting): boolean {
  return NULL_WITHOUT_ERROR.test(descriptionOf(cName, api));
}

/** Matches the name of a function or a vfunc that may find nothing, and then returns NULL without an error. */
const LOOKS_FOR_SOMETHING =
  /[_.](?:look_?up|find|search|query|get|next|read|peek|receive|download|for)(?:_|$)/;

/** Whether a bare "or NULL" in the text of a result that comes with a `GError` can mean only failure. */
export function nullMeansError({ cName, resultInC }: Subject, { api }: Setting): boolean {
  if (isCConstructor(cName)) return true;
  // Without `transfer` there is no GIR data, and then the result may be nullable although it is not marked so.
  if (resultInC?.transfer === undefined || resultInC.nullable || LOOKS_FOR_SOMETHING.test(cName))
    return false;
  return !descriptionsOf(cName, api).some((text) => TELLS_OF_NULL.test(text));
}

/** The description of a function, and that of the blocking function which it finishes. */
function descriptionsOf(cName: string, api: Setting['api']): string[] {
  return [cName, cName.replace(/_finish$/, ''), cName.replace(/_finish$/, '_sync')].map((name) =>
    descriptionOf(name, api),
  );
}

/** The description in a function's C docs, on one line. */
function descriptionOf(cName: string, api: Setting['api']): string {
  return api.doc(cName)?.description?.text.replace(/\s+/g, ' ') ?? '';
}

const FALSE_WITH_ERROR =
  /FALSE`?(?: (?:is|will be) returned)?,? (?:and|with) (?:sets? )?[@`]error|[@`]error`? (?:is|will be) set[^.]* and [%`]FALSE/;

/**
 * Matches the name of a method that performs an action. Unlike `is_x()` or `next()`, it has no question to answer with
 * `false`.
 */
const IS_A_COMMAND = /^(?:add|set|(?:un)?register|execute|open|close|save|write|send|start|stop)(?:_|$)/;

/**
 * Whether C returns FALSE only with an error: the function is a command, or the C docs say so, in its own description
 * or in that of the blocking function that it finishes.
 */
export function falseMeansError({ cName, scope }: Subject, { api, names }: Setting): boolean {
  if (IS_A_COMMAND.test(names.function(cName, scope)?.name ?? '')) return true;
  return descriptionsOf(cName, api).some((text) => FALSE_WITH_ERROR.test(text));
}
