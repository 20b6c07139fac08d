import type { ClassDeclaration } from '../../binding/declarations';
import { cPrefixOf, wordsOf } from '../../binding/names/spelling';
import type { Setting, Subject } from '../subject';
import { withCppNames } from './c-names';
import { mapProse, paragraphsOf, wordsIn } from './paragraphs';

// An author's class description outlives the methods and classes that it names. This file finds the statements that
// the declarations disprove.

/** A statement in an author's comment that the binding's declarations disprove. */
export interface StaleStatement {
  readonly kind: 'unknown-name' | 'wrong-base';
  /** The missing member or class, or the class that is no base, as the author wrote it. */
  readonly name: string;
  readonly sentence: string;
}

/**
 * The source of a pattern for a C++ name: a method such as `Tray::load()`, a qualified type, or a bare type of two
 * words or more, such as `TrayStack`.
 */
export const CPP_NAME = String.raw`(?:[A-Z]\w*::)*[a-z]\w*\(\)|(?:[A-Z]\w*::[A-Z]\w*|(?:[A-Z][a-z]+){2,})\b(?!::|[(<])`;
/**
 * Matches a C++ name in prose. A name after `%` or `@c` is skipped: there the author expects no link, and may mean
 * something outside the binding.
 */
export const NAME = new RegExp(String.raw`(?<![\w:/.%>"*]|[@\\][acep] |[@\\]ref )(?:${CPP_NAME})`, 'g');
const BASE_CLAIM =
  /^(?:It|This(?: class| widget)?)\s+(?:(?:derives|inherits|is\s+derived)\s+from|is\s+a\s+subclass\s+of)\s+%?([\w:]*\w)/;
/**
 * Matches words such as "formerly" or "your own", which show that a sentence names something missing on purpose: it is
 * about the past, or about code that the reader is to write.
 */
export const MEANS_ABSENT_NAME =
  /\b(?:no\s+longer|there\s+is\s+no|has\s+no|was|were|removed|replaces|renamed|formerly|your\s+own|imagine|suppose)\b/i;
export const SENTENCE_GAP = /((?<=(?<!\b(?:[eE]\.?g|i\.?e|etc))[.!?]\)?)\s+(?=[%A-Z(a-z]))/;

/** The statements in `lines`, the author's comment on `owner`, that name what the binding does not have. */
export function staleStatementsIn(
  lines: readonly string[],
  owner: ClassDeclaration,
  context: { readonly setting: Setting; readonly subject: Subject },
): StaleStatement[] {
  const {
    names: { existence },
    api,
  } = context.setting;
  const found: StaleStatement[] = [];
  const paragraphs = paragraphsOf(lines).map((paragraph) => wordsIn(lines, paragraph));
  const timesIn = (texts: readonly string[], word: string): number => texts.join('\n').split(word).length;
  // A bare word may be a C type, or a word of the C docs such as the name of a key.
  const isKnownInC = (word: string): boolean =>
    [word, cPrefixOf(owner.scope.namespaces[0] ?? '') + word].some((cName) => api.doc(cName)) ||
    new RegExp(`\\b${wordsOf(word).join('\\s?')}\\b`).test(api.doc(owner.cName)?.description?.text ?? '');
  const isMissing = (name: string, before: string): boolean => {
    // A one-word name such as `fork()` is usually a system function, so it counts as a method only after "using".
    if (/^[a-z]+\(/.test(name) && !/\busing\s+$/.test(before)) return false;
    if (/^\w+$/.test(name) && isKnownInC(name)) return false;
    if (!existence.lacks(name, owner) || api.function(name.replace('()', ''))) return false;
    // A name that `withCppNames` will correct, such as a C constant with a namespace before it, is not missing.
    if (withCppNames(name, context) !== name) return false;
    // The author's own example may define the name, so it is missing only if all its mentions are outside code blocks.
    const opening = name.replace(')', '');
    return timesIn(lines, opening) === timesIn(paragraphs, opening);
  };
  for (const words of paragraphs)
    for (const written of /\(\)|::|[a-z][A-Z]|deriv|inherit|subclass/.test(words)
      ? words.split(SENTENCE_GAP)
      : []) {
      const add = (kind: StaleStatement['kind'], name: string): unknown =>
        MEANS_ABSENT_NAME.test(written) || found.push({ kind, name, sentence: oneLine(written) });
      const base = BASE_CLAIM.exec(written)?.[1];
      if (base && existence.lacksBase(base, owner)) add('wrong-base', base);
      mapProse(written, (prose) => {
        for (const { 0: name, index } of prose.matchAll(NAME))
          if (isMissing(name, prose.slice(0, index))) add('unknown-name', name);
        return prose;
      });
    }
  return found;
}

/**
 * Whether the declarations alone prove a statement stale. They do not for a bare unknown word such as `PageDown`, which
 * may be no type at all. Such a word is stale only if the C docs' version of the sentence lacks it.
 */
export function isProven({ kind, name }: StaleStatement): boolean {
  return kind === 'wrong-base' || !/^\w+$/.test(name);
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
