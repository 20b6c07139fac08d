import { DEPENDENT } from './draft';
import { mapProse, paragraphsOf, wordsIn, type Paragraph } from './paragraphs';
import { CPP_NAME, MEANS_ABSENT_NAME, NAME, oneLine, SENTENCE_GAP, type StaleStatement } from './stale';

// A hand-written class description may be stale: it may name methods, classes or base classes that the binding no
// longer has. This file removes or marks such statements, so that they do not mislead a reader.

const ENUMERATION = new RegExp(
  String.raw`(?<![\w:%])(?:${CPP_NAME})(?:,\s+(?:${CPP_NAME}))*,?\s+(and|or)\s+(?:${CPP_NAME})`,
  'g',
);
/** Matches words such as "use" or "by calling", which present the method after them as the way to do something. */
const MEANS = /\b(?:[Uu]se|using|with|[Cc]all|calling|connecting\s+to)\s+$/;
const SECOND_STATEMENT = /[;:]\s|:$|, which\b|\b(?:but|because|so|although|while)\b/;
const MARK = ' (not in this version)';
const METHOD = /[\w:]+\(\)/g;
/** A passage that names missing methods this often describes an API that is gone. */
const MENTIONS_OF_A_REMOVED_API = 3;

interface Part extends Paragraph {
  readonly words: string;
  readonly isItem: boolean;
  /** `missing` counts the paragraph's mentions of methods that the binding lacks, and `existing` its other methods. */
  readonly missing: number;
  readonly existing: number;
}

/**
 * Returns `lines` without the `stale` statements. Text that only tells how to call missing methods is removed, and a
 * missing name is taken out of a series such as "a(), b() and c()". Any other sentence may hold something true, so it
 * stays, with `MARK` after the missing name.
 */
export function withoutStale(lines: readonly string[], stale: readonly StaleStatement[]): readonly string[] {
  if (stale.length === 0) return lines;
  const parts = paragraphsOf(lines).map((paragraph): Part => {
    const words = wordsIn(lines, paragraph);
    const methods = words.match(METHOD) ?? [];
    const missing = methods.filter((method) => stale.some(({ name }) => name === method)).length;
    const isItem = paragraph.command === '' && paragraph.lead.trim() !== '';
    return { ...paragraph, words, isItem, missing, existing: methods.length - missing };
  });
  const removed = new Set(onRemovedApis(parts));
  const result = [...lines];
  for (const [index, part] of [...parts.entries()].reverse()) {
    const { start, end, lead, words, isItem } = part;
    const mayGo = index > 0 && part.command === '' && canDoWithout(part, parts[index + 1]);
    const isOnMissing = isItem && part.missing > 0 && part.existing === 0 && words.search(METHOD) === 0;
    const corrected =
      removed.has(part) || (mayGo && isOnMissing) ? '' : correctParagraph(words, stale, mayGo);
    if (corrected === words) continue;
    const isBetweenEmptyLines = result[end]?.trim() === '' && !lines[start - 1]?.trim();
    if (corrected === '') result.splice(start, end - start + (isBetweenEmptyLines ? 1 : 0));
    else result.splice(start, end - start, ...(lead + corrected).split('\n'));
  }
  return result;
}

/**
 * Whether a paragraph can be removed without harm to the next. A list keeps its last item, as its lead-in needs one.
 */
function canDoWithout(part: Part, next: Part | undefined): boolean {
  return part.isItem ? next?.isItem === true : !next || !needsPrevious(next.words);
}

/** The passages that name missing methods again and again, and few others. The brief is never among them. */
function onRemovedApis(parts: readonly Part[]): Part[] {
  const found: Part[] = [];
  for (let first = 1; first < parts.length; first++) {
    if (!parts[first]?.missing) continue;
    let end = first + 1;
    // One paragraph with no names, between two stale ones, is on the same subject.
    while (parts[end]?.missing || (isPlainProse(parts[end]) && parts[end + 1]?.missing)) end++;
    if (isPlainProse(parts[end]) && /\bof the above\b/.test(oneLine(parts[end]?.words ?? ''))) end++;
    const leadIn = parts[first]?.isItem ? 1 : 0;
    const passage = parts.slice(first - leadIn, end);
    const next = parts[end];
    const sum = (key: 'missing' | 'existing'): number =>
      passage.reduce((total, part) => total + part[key], 0);
    const isWhole =
      first > leadIn && !passage[0]?.isItem && !next?.isItem && !(next && needsPrevious(next.words));
    const isStale = sum('missing') >= Math.max(MENTIONS_OF_A_REMOVED_API, 2 * sum('existing'));
    if (isWhole && isStale && passage.every(({ command }) => command === '')) found.push(...passage);
    first = end;
  }
  return found;
}

function isPlainProse(part: Part | undefined): boolean {
  return part?.lead.trim() === '' && part.existing === 0 && !/^\s*(?:<h\d|#)/i.test(part.words);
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
  const methods = [...sentence.matchAll(METHOD)];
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
    // Two names must remain, as the words around them may be plural. After a word such as "use", one is enough.
    const fewest = MEANS.test(sentence.slice(0, index)) ? 1 : 2;
    if (kept.length === all.length || kept.length < fewest) return written;
    return [kept.slice(0, -1).join(', '), kept.at(-1)].filter(Boolean).join(` ${conjunction} `);
  });
  return mapProse(shortened, (prose) =>
    prose.replace(NAME, (name) => (missing.has(name) ? name + MARK : name)),
  );
}
