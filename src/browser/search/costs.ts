import type { EntryKind } from '../../output/search/index-format';
import type { Item } from './catalogue';

/** The base cost of each way in which a query can match an item. Results are sorted by cost, the lowest first. */
export const COST = {
  /** The query is exactly the qualified name or a C name. */
  asWritten: 0,
  /** The query equals the item's name, with or without its scope, ignoring case and separators. */
  name: 100,
  start: 200,
  /**
   * A long query is one typo away from the name. This costs less than `words`, since a misspelt name is the likelier
   * reading of such a query.
   */
  longTypo: 270,
  words: 300,
  typo: 400,
  insideWords: 500,
  startWithTypo: 600,
  wordsWithTypo: 700,
  prose: 800,
  none: Infinity,
} as const;

/** Small penalties, which order the results that match in the same way. */
export const EXTRA = {
  otherCase: 4,
  alias: 1,
  inherited: 12,
  /** The query contains `::`, but matches only if its scope is read as part of the name. */
  unscoped: 20,
  otherSpecialization: 10,
  deprecated: 9,
  /** The item belongs to a dependency, or to another library on the site. */
  otherLibrary: 0.5,
  /** The item is in `std`, which has many short, common names that readers seldom look for here. */
  standardLibrary: 14,
  alternativeLibrary: 10,
  /** The penalty for each letter of the name that the query leaves out. */
  letter: 0.5,
  mostForLetters: 30,
  partOfWord: 2,
  /** The query names only the item's class or namespace, so it matches every member. */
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

/** The part of an item's cost that does not depend on the query. */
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

/**
 * The multiplier for an item's full-text score. It favours large classes, and the project's own, non-deprecated items.
 */
export function proseFactorOf(item: Item): number {
  const size = item.kind === 'class' ? 1 + Math.log2(item.inner!.weight + 4) / 20 : 1;
  const isUnlikely = item.isDeprecated || costOfLibrary(item) > EXTRA.otherLibrary;
  return size * (isUnlikely ? 0.6 : item.library.relation === 'own' ? 1 : 0.9);
}

export function costOfLetters(leftOut: number): number {
  return Math.min(Math.max(leftOut, 0) * EXTRA.letter, EXTRA.mostForLetters);
}
