import type { EntryKind } from '../../output/search/site-entry';
import type { Item } from './catalogue';

/** The ways in which a query can fit an item. The cheapest result comes first. */
export const COST = {
  /** The qualified name or a C name, letter for letter. */
  asWritten: 0,
  /** The name, with as much of its scope as the reader cared to give. */
  name: 100,
  start: 200,
  /** A long name with one slip is hardly meant as words. */
  longSlip: 270,
  words: 300,
  slip: 400,
  insideWords: 500,
  slippedStart: 600,
  slippedWords: 700,
  brief: 800,
  none: Infinity,
} as const;

/** Small amounts, which order the results that fit in the same way. */
export const EXTRA = {
  otherCase: 4,
  alias: 1,
  inherited: 12,
  /** The query names a scope, but fits only if that is read as part of the name. */
  unscoped: 20,
  otherSpecialisation: 10,
  deprecated: 9,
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
  constructor: 18,
};

/** What an item costs whatever the query. */
export function costOfItem({ kind, name, owner, isDeprecated }: Item): number {
  const kindCost = KIND_COSTS[name.written.startsWith('~') ? 'constructor' : kind];
  return kindCost + (isDeprecated ? EXTRA.deprecated : 0) + 1 / Math.log2(owner.weight + 4);
}

export function costOfLetters(leftOut: number): number {
  return Math.min(Math.max(leftOut, 0) * EXTRA.letter, EXTRA.mostForLetters);
}
