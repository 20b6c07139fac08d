import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { isFile, readBytes } from '../../base/files';
import type { EntryKind, SiteEntry } from './site-entry';
import type { IndexRow, SearchIndex } from './index-format';

export const INDEX_FILE = 'gmmdoc-index.js';

/** A page from `file:` may load a script, but no JSON. The number is that of the format. */
const START = '/* Written by gmmdoc. */ self.gmmdocIndex1 = ';
const END = ';\n';
const REQUIRED_FIELDS = 5;

class Numbering<T> {
  private readonly numbers = new Map<T, number>();

  of(value: T): number {
    if (!this.numbers.has(value)) this.numbers.set(value, this.numbers.size);
    return this.numbers.get(value)!;
  }

  get values(): T[] {
    return [...this.numbers.keys()];
  }
}

function pack(entries: readonly SiteEntry[]): SearchIndex {
  const kinds = new Numbering<EntryKind>();
  const scopes = new Numbering<string>();
  const pages = new Numbering<string>();
  const rows = entries.map((entry): IndexRow => {
    const [page = '', ...anchor] = entry.link.split('#');
    const row: IndexRow = [
      kinds.of(entry.kind),
      entry.name,
      scopes.of(entry.owner),
      pages.of(page),
      anchor.join('#'),
      entry.brief,
      entry.cNames,
      entry.since ?? '',
      entry.isDeprecated ? 1 : 0,
      entry.ancestors.map((name) => scopes.of(name)),
    ];
    const last = row.findLastIndex((field) => (typeof field === 'object' ? field.length : field));
    return row.slice(0, Math.max(last + 1, REQUIRED_FIELDS)) as unknown as IndexRow;
  });
  return { kinds: kinds.values, scopes: scopes.values, pages: pages.values, rows };
}

function unpack({ kinds, scopes, pages, rows }: SearchIndex): SiteEntry[] {
  const at = <T>(table: readonly T[], number: number): T => {
    if (table[number] === undefined) throw new RangeError();
    return table[number];
  };
  return rows.map(
    ([kind, name, owner, page, anchor, brief = '', cNames = [], since, deprecated, ancestors = []]) => ({
      kind: at(kinds, kind),
      name,
      owner: at(scopes, owner),
      link: at(pages, page) + (anchor && `#${anchor}`),
      brief,
      cNames,
      since: since || undefined,
      isDeprecated: deprecated === 1,
      ancestors: ancestors.map((number) => at(scopes, number)),
    }),
  );
}

/** In ASCII, since a server may name any encoding for a script. */
export function indexScript(entries: readonly SiteEntry[]): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return START + JSON.stringify(pack(entries)).replace(/[\u0080-\uffff]/g, escaped) + END;
}

/** The entries that `writeSearch` was given, or nothing for a site that has no index of ours. */
export function readSiteEntries(htmlFolder: string): SiteEntry[] | undefined {
  const file = path.join(htmlFolder, INDEX_FILE);
  if (!isFile(file)) return undefined;
  const text = readBytes(file).toString().trimEnd();
  try {
    if (!text.startsWith(START)) throw new SyntaxError();
    return unpack(JSON.parse(text.slice(START.length, -END.trimEnd().length)) as SearchIndex);
  } catch {
    throw new Failure(
      'cannot-read',
      { file },
      'this search index is damaged, or another version of gmmdoc wrote it; build the pages again',
    );
  }
}
