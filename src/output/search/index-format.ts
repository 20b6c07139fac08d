import type { EntryKind } from './site-entry';

/** A `SiteEntry`, with numbers for the texts that repeat. What is empty or false at the end is left off. */
export type IndexRow = readonly [
  kind: number,
  name: string,
  owner: number,
  page: number,
  anchor: string,
  brief?: string,
  cNames?: readonly string[],
  since?: string,
  isDeprecated?: 0 | 1,
  ancestors?: readonly number[],
];

/** What the index file holds. The pages' script reads it, and so do the books. */
export interface SearchIndex {
  readonly kinds: readonly EntryKind[];
  /** Owners and ancestors. */
  readonly scopes: readonly string[];
  readonly pages: readonly string[];
  readonly rows: readonly IndexRow[];
}
