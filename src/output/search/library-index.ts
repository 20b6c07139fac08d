import { anchorOf, pageOf } from '../../api/link';
import type { SearchEntry } from './entries';
import type { EntryKind, IndexRow, LibraryIndex } from './index-format';
import { wordIndex } from './word-index';

const REQUIRED_FIELDS = 5;
/** A search result shows one line of its brief, so longer briefs are cut. */
const LONGEST_BRIEF = 130;

/** A table of distinct values, in the order of their first use. */
class Table<T> {
  private readonly positions = new Map<T, number>();

  positionOf(value: T): number {
    if (!this.positions.has(value)) this.positions.set(value, this.positions.size);
    return this.positions.get(value)!;
  }

  get values(): T[] {
    return [...this.positions.keys()];
  }
}

/**
 * Packs search entries into the compact index format. `library` is the dependency that they are from, or undefined for
 * the project's own.
 */
export function libraryIndex(entries: readonly SearchEntry[], library?: string): LibraryIndex {
  const kinds = new Table<EntryKind>();
  const scopes = new Table<string>();
  const pages = new Table<string>();
  const ancestors = new Table<NonNullable<SearchEntry['ancestors']>[number]>();
  const rows = entries.map((entry): IndexRow => {
    const isProse = entry.kind === 'page' || entry.kind === 'section';
    const row: IndexRow = [
      kinds.positionOf(entry.kind),
      entry.name,
      scopes.positionOf(entry.owner),
      pages.positionOf(pageOf(entry)),
      anchorOf(entry),
      shortened(entry.brief || (isProse && entry.prose) || ''),
      entry.cNames ?? [],
      entry.isDeprecated ? 1 : 0,
      (entry.ancestors ?? []).map((ancestor) => ancestors.positionOf(ancestor)),
    ];
    const last = row.findLastIndex((field) => (typeof field === 'object' ? field.length : field));
    return row.slice(0, Math.max(last + 1, REQUIRED_FIELDS)) as unknown as IndexRow;
  });
  return {
    kinds: kinds.values,
    scopes: scopes.values,
    pages: pages.values,
    ancestors: ancestors.values.map((each) => [
      (each.library !== library && each.library) || '',
      each.qualifiedName,
    ]),
    rows,
    ...wordIndex(entries),
  };
}

function shortened(text: string): string {
  if (text.length <= LONGEST_BRIEF) return text.trim();
  return `${text.slice(0, LONGEST_BRIEF).replace(/\s+\S*$/, '')}…`;
}
