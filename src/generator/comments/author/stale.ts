import type { ClassDeclaration } from '../../binding/declarations';
import type { Setting, Subject } from '../subject';
import { withCppNames } from './c-names';
import { DEPENDENT } from './draft';
import { mapProse, paragraphsOf, wordsIn } from './paragraphs';

// An author's class description outlives the methods and classes that it names. This file finds the statements that
// the declarations disprove, and keeps them from misleading a reader.

/** A statement in an author's comment that the binding's declarations disprove. */
export interface StaleStatement {
  readonly kind: 'unknown-name' | 'wrong-base';
  /** The missing member or class, or the class that is no base, as the author wrote it. */
  readonly name: string;
  readonly sentence: string;
}

const CPP_NAME = String.raw`(?:[A-Z]\w*::)*[a-z]\w*\(\)|[A-Z]\w*::[A-Z]\w*\b(?!::|[(<])`;
/** After `%` or `@c`, the author expects no link, and may mean something outside the binding. */
const NAME = new RegExp(String.raw`(?<![\w:/.%>"*]|[@\\][acep] |[@\\]ref )(?:${CPP_NAME})`, 'g');
const ENUMERATION = new RegExp(
  String.raw`(?<![\w:%])(?:${CPP_NAME})(?:,\s+(?:${CPP_NAME}))*,?\s+(and|or)\s+(?:${CPP_NAME})`,
  'g',
);
const BASE_CLAIM =
  /^(?:It|This(?: class| widget)?)\s+(?:(?:derives|inherits|is\s+derived)\s+from|is\s+a\s+subclass\s+of)\s+%?([\w:]*\w)/;
/** A sentence may name what does not exist on purpose: the past, or code that the reader is to write. */
const MEANS_ABSENT_NAME =
  /\b(?:no\s+longer|there\s+is\s+no|has\s+no|was|were|removed|replaces|renamed|formerly|your\s+own|imagine|suppose)\b/i;
const SENTENCE_GAP = /((?<=(?<!\b(?:[eE]\.g|i\.e|etc))[.!?]\)?)\s+(?=[%A-Z(a-z]))/;
/** The words before a method that is given as the way to do something. */
const MEANS = /\b(?:[Uu]se|using|with|[Cc]all|calling|connecting\s+to)\s+$/;
const SECOND_STATEMENT = /[;:]\s|:$|, which\b|\b(?:but|because|so|although|while)\b/;
const MARK = ' (not in this version)';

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
  const isMissing = (name: string, before: string): boolean => {
    // A lone word, such as `fork()`, is more often the system's function.
    if (/^[a-z]+\(/.test(name) && !/\busing\s+$/.test(before)) return false;
    if (!existence.lacks(name, owner) || api.function(name.replace('()', ''))) return false;
    // A C constant with a namespace before it gets its C++ name.
    if (withCppNames(name, context) !== name) return false;
    // The author's own example may define it.
    const opening = name.replace(')', '');
    return timesIn(lines, opening) === timesIn(paragraphs, opening);
  };
  for (const words of paragraphs)
    for (const written of /\(\)|::|deriv|inherit|subclass/.test(words) ? words.split(SENTENCE_GAP) : []) {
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
 * `lines` without the `stale` statements. A missing name leaves an enumeration, and a sentence that only
 * says to call one is removed. Any other sentence may hold something true, so it stays, and the name is marked.
 */
export function withoutStale(lines: readonly string[], stale: readonly StaleStatement[]): readonly string[] {
  if (stale.length === 0) return lines;
  const result = [...lines];
  const paragraphs = paragraphsOf(lines);
  for (const [index, paragraph] of [...paragraphs.entries()].reverse()) {
    const { start, end, lead, command } = paragraph;
    const words = wordsIn(lines, paragraph);
    // The brief stays, and so does a list's last item, since the list's lead-in needs one.
    const isItem = command === '' && lead.trim() !== '';
    const mayGo =
      index > 0 && command === '' && (!isItem || paragraphs[index + 1]?.lead.trim() === lead.trim());
    const next = paragraphs[index + 1];
    const corrected = correctParagraph(words, stale, mayGo && !(next && needsPrevious(wordsIn(lines, next))));
    if (corrected === words) continue;
    if (corrected !== '') result.splice(start, end - start, ...(lead + corrected).split('\n'));
    else result.splice(start, end - start + (lines[end]?.trim() === '' && !lines[start - 1]?.trim() ? 1 : 0));
  }
  return result;
}

function correctParagraph(words: string, stale: readonly StaleStatement[], mayGo: boolean): string {
  // Sentences are at the even places, and the white space between them at the odd ones.
  const parts = words.split(SENTENCE_GAP);
  let corrected = '';
  for (let at = 0; at < parts.length; at += 2) {
    const sentence = parts[at] ?? '';
    // Another name in the sentence may have been corrected since.
    const own = stale.filter((each) =>
      each.kind === 'unknown-name'
        ? sentence.includes(each.name) && !MEANS_ABSENT_NAME.test(sentence)
        : each.sentence === oneLine(sentence),
    );
    const missing = new Set(own.filter(({ kind }) => kind === 'unknown-name').map(({ name }) => name));
    const isFalse = missing.size > 0 ? onlySaysToCall(sentence, missing) : own.length > 0;
    const isNeeded =
      parts.length === 1 ? !mayGo : needsPrevious(parts[at + 2] ?? '') || (corrected === '' && !mayGo);
    if (isFalse && !isNeeded) continue;
    corrected +=
      (corrected && parts[at - 1]) + (missing.size > 0 ? withoutNames(sentence, missing) : sentence);
  }
  return corrected;
}

function needsPrevious(sentence: string): boolean {
  return DEPENDENT.test(sentence) || /^(?:And|But|Or|Also|However|Alternatively|Afterwards)\b/.test(sentence);
}

function onlySaysToCall(sentence: string, missing: ReadonlySet<string>): boolean {
  const methods = [...sentence.matchAll(/[\w:]+\(\)/g)];
  return (
    methods.length > 0 &&
    methods.every(({ 0: name, index }) => missing.has(name) && MEANS.test(sentence.slice(0, index))) &&
    !SECOND_STATEMENT.test(sentence)
  );
}

function withoutNames(sentence: string, missing: ReadonlySet<string>): string {
  const shortened = sentence.replace(ENUMERATION, (written, conjunction: string, index: number) => {
    const all: string[] = written.match(NAME) ?? [];
    const kept = all.filter((name) => !missing.has(name));
    // With one name left, the words around it may still be plural.
    const fewest = MEANS.test(sentence.slice(0, index)) ? 1 : 2;
    if (kept.length === all.length || kept.length < fewest) return written;
    return [kept.slice(0, -1).join(', '), kept.at(-1)].filter(Boolean).join(` ${conjunction} `);
  });
  return mapProse(shortened, (prose) =>
    prose.replace(NAME, (name) => (missing.has(name) ? name + MARK : name)),
  );
}

function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
