import type { EntryKind } from '../../output/search/index-format';
import type { Item } from './catalogue';

/** The ways in which a query can fit an item. The cheapest result comes first. */
export const COST = {
  /** The qualified name or a C name, letter for letter. */
  asWritten: 0,
  /** The name, with as much of its scope as the reader cared to give. */
  name: 100,
  start: 200,
  /** A long query that is one typo away from a name is unlikely to be meant as separate words. */
  longTypo: 270,
  words: 300,
  typo: 400,
  insideWords: 500,
  startWithTypo: 600,
  wordsWithTypo: 700,
  prose: 800,
  none: Infinity,
} as const;

/** Small amounts, which order the results that fit in the same way. */
export const EXTRA = {
  otherCase: 4,
  alias: 1,
  inherited: 12,
  /** The query names a scope, but fits only if that is read as part of the name. */
  unscoped: 20,
  otherSpecialization: 10,
  deprecated: 9,
  /** The item is a dependency's, or another library's on the site. */
  otherLibrary: 0.5,
  /** The standard library has many short, common names, and readers seldom look for them here. */
  standardLibrary: 14,
  alternativeLibrary: 10,
  /** For each letter of the name that the query leaves out. */
  letter: 0.5,
  mostForLetters: 30,
  partOfWord: 2,
  /** The query names only the owner. */
  anyMember: 50,
} as const;

const KIND_COSTS: Readonly<Record<EntryKind, number>> = {
  class: 0,
  namespace: 0,
  struct: 1,
  union: 1,
  concept: 1,
  module: 2,
  enum: 3,
  topic: 5,
  page: 5,
  signal: 6,
  method: 7,
  function: 7,
  property: 7,
  macro: 8,
  typedef: 8,
  variable: 9,
  enumerator: 12,
  vfunc: 12,
  file: 16,
  section: 14,
  constructor: 18,
  destructor: 19,
  unwrapped: 40,
};

/** What an item costs whatever the query. */
export function costOfItem(item: Item): number {
  const { kind, owner, inner, isDeprecated } = item;
  const weight = inner && kind === 'namespace' ? inner.weight : owner.weight;
  return (
    KIND_COSTS[kind] + costOfLibrary(item) + (isDeprecated ? EXTRA.deprecated : 0) + 1 / Math.log2(weight + 4)
  );
}

function costOfLibrary({ library: { relation }, owner }: Item): number {
  if (relation !== 'other') return relation === 'own' ? 0 : EXTRA.alternativeLibrary;
  const scope = owner.name.written;
  return scope === 'std' || scope.startsWith('std::') ? EXTRA.standardLibrary : EXTRA.otherLibrary;
}

/** What an item's score for its prose is multiplied by. A class with many members or relatives is more often wanted. */
export function proseFactorOf(item: Item): number {
  const size = item.kind === 'class' ? 1 + Math.log2(item.inner!.weight + 4) / 20 : 1;
  const isUnlikely = item.isDeprecated || costOfLibrary(item) > EXTRA.otherLibrary;
  return size * (isUnlikely ? 0.6 : item.library.relation === 'own' ? 1 : 0.9);
}

export function costOfLetters(leftOut: number): number {
  return Math.min(Math.max(leftOut, 0) * EXTRA.letter, EXTRA.mostForLetters);
}
