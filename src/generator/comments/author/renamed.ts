import { singularsOf, unqualify, wordsOf } from '../../binding/names/spelling';

// An author's sentence may name a method or a type that has since been renamed. The C docs' current version of that
// sentence then gives the new name.

/** A method such as `Tray::load()`, a qualified type, or a bare type of two words or more, such as `TrayStack`. */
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
 * The names in `sentence`, an author's, that exist nowhere, each with its successor among `inC`, the names in the C docs'
 * versions of the sentence. A successor stands after the same word, and is named alike. `exists` takes a name without its scope or parentheses.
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

/** The one candidate of the same kind that is most like `name`, if it has at least half of its words. */
function successorOf(name: string, candidates: readonly string[]): string | undefined {
  // `add_custom()` and `add_suffix()` share only their verb, which says too little.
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

/** The fraction of all their words that both have. */
function likeness(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  const shared = sharedCount(a, b);
  return shared / (a.size + b.size - shared);
}
