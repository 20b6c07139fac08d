import { singularsOf, unqualify, wordsOf } from '../../binding/names/spelling';

// An author's sentence may name a method or a type that has since been renamed. The C docs' current version of that
// sentence then gives the new name.

/** Matches a method such as `Tray::load()`, a qualified type, or a bare type of several words: `TrayStack`. */
const NAME =
  /(?<![\w:/.])(?:(?:\w+::)*[a-z]\w*\(\)|(?:(?:\w+::)+[A-Z][a-z]\w*|(?:[A-Z][a-z]+){2,})\b(?!::|\())/g;

/** A C++ name in a C sentence, and the text before it. */
export interface Mention {
  readonly name: string;
  readonly before: string;
}

export interface Renaming {
  /** As the author wrote it. */
  readonly from: string;
  readonly to: string;
}

/**
 * Finds the names in the author's `sentence` that no longer exist, and the new name of each. The new name is one of
 * `inC`, the names in the C docs' versions of the sentence: it must follow the same word as the old name, and resemble
 * it. `exists` takes a name without its scope or parentheses.
 */
export function renamingsIn(
  sentence: string,
  inC: readonly Mention[],
  exists: (word: string) => boolean,
): Renaming[] {
  const writtenWords = new Set(sentence.match(/\w+/g));
  const candidates = inC.filter(({ name }) => !writtenWords.has(bareName(name)));
  if (candidates.length === 0) return [];
  return [...sentence.matchAll(NAME)].flatMap(({ 0: from, index }) => {
    const word = bareName(from);
    if (from.startsWith('std::')) return [];
    const lead = wordAtEnd(sentence.slice(0, index));
    const inItsPlace = candidates.filter(({ before }) => wordAtEnd(before) === lead).map(({ name }) => name);
    const to = successorOf(from, [...new Set(inItsPlace)]);
    const forms = from.endsWith('()') ? [word] : singularsOf(word);
    const isInC = inC.some(({ name }) => forms.includes(bareName(name)));
    return to && !isInC && !forms.some(exists) ? { from, to } : [];
  });
}

function wordAtEnd(text: string): string {
  return (text.trimEnd().split(/\s/).at(-1) ?? '').replace(/^an$/, 'a');
}

function bareName(name: string): string {
  return unqualify(name).name.replace('()', '');
}

/**
 * The candidate that is most like `name`, or undefined in a tie. A candidate must be of the same kind (method or type),
 * and have at least half of the words of `name`.
 */
function successorOf(name: string, candidates: readonly string[]): string | undefined {
  // The leading verb is not counted: that `add_custom()` and `add_suffix()` share "add" says too little.
  const own = stemsOf(bareName(name).replace(/^[a-z]+_/, ''));
  const ranked = candidates
    .filter((each) => each.endsWith('()') === name.endsWith('()'))
    .filter((each) => sharedCount(own, stemsOf(bareName(each))) >= own.size / 2)
    .map((each) => ({ each, likeness: likeness(stemsOf(name), stemsOf(each)) }))
    .sort((a, b) => b.likeness - a.likeness);
  return ranked[0]?.likeness === ranked[1]?.likeness ? undefined : ranked[0]?.each;
}

function stemsOf(name: string): Set<string> {
  return new Set(wordsOf(name).map((word) => word.toLowerCase().replace(/s$/, '')));
}

function sharedCount(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  return [...a].filter((word) => b.has(word)).length;
}

/** The number of words that are in both sets, divided by the number that are in either. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = sharedCount(a, b);
  return shared / (a.size + b.size - shared);
}
