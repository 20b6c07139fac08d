import initSqlJs from 'sql.js';
import { addressOf, type Book, type Keyword } from './book';
import { xmlText } from './xml-text';

// Maps keyword kinds to the entry types that Zeal, the docset viewer, has icons for. Zeal has no icon for a C++
// concept, so a concept is listed as an Interface.
const ENTRY_TYPES = new Map(
  Object.entries({
    namespace: 'Namespace',
    struct: 'Struct',
    union: 'Union',
    interface: 'Interface',
    concept: 'Interface',
    enumeration: 'Enum',
    enum: 'Enum',
    enumvalue: 'Constant',
    typedef: 'Type',
    define: 'Macro',
    property: 'Property',
    signal: 'Event',
    event: 'Event',
    slot: 'Method',
    module: 'Module',
  }),
);
const PAGE_TYPES = { topic: 'Category', page: 'Guide', section: 'Section', file: 'File' };

export function entryType({ kind, name, inClass }: Keyword): string {
  if (kind === 'variable') return inClass ? 'Field' : 'Variable';
  if (kind !== 'function' && kind !== 'prototype') return ENTRY_TYPES.get(kind) ?? 'Class';
  if (/(?:^|::)operator\b/.test(name)) return 'Operator';
  if (!inClass) return 'Function';
  return /(?:^|::)(\w+)(?:<.*>)?::\1$/.test(name) ? 'Constructor' : 'Method';
}

/** The SQLite database of a docset: the keywords, and the topics, pages and files. */
export async function formatSearchIndex({ keywords, pages }: Book): Promise<Buffer> {
  const database = new (await initSqlJs()).Database();
  try {
    database.run(`BEGIN;
      CREATE TABLE searchIndex(id INTEGER PRIMARY KEY, name TEXT, type TEXT, path TEXT);
      CREATE UNIQUE INDEX anchor ON searchIndex(name, type, path)`);
    const insert = database.prepare('INSERT OR IGNORE INTO searchIndex(name, type, path) VALUES (?, ?, ?)');
    for (const keyword of keywords) insert.run([keyword.name, entryType(keyword), addressOf(keyword)]);
    for (const { kind, title, link } of pages) insert.run([title, PAGE_TYPES[kind], link]);
    insert.free();
    database.run('COMMIT');
    return Buffer.from(database.export());
  } finally {
    database.close();
  }
}

export function formatInfoPlist(name: string, title: string, startPage: string): string {
  // A reader types this word before a query, as in `gtkmm:button`, to search only this docset.
  const searchWord = name.toLowerCase().replace(/-[\d.]+$/, '');
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
  <key>CFBundleIdentifier</key><string>${xmlText(name)}</string>
  <key>CFBundleName</key><string>${xmlText(title)}</string>
  <key>DocSetPlatformFamily</key><string>${xmlText(searchWord)}</string>
  <key>DashDocSetFamily</key><string>dashtoc</string>
  <key>dashIndexFilePath</key><string>${xmlText(startPage)}</string>
  <key>isDashDocset</key><true/>
  <key>isJavaScriptEnabled</key><true/>
</dict>
</plist>
`;
}

/**
 * The text of `meta.json`. Without it, Zeal identifies a docset by its title, and drops a second docset with the same
 * title.
 */
export function formatMeta(name: string, title: string): string {
  return `${JSON.stringify({ name, title }, null, 2)}\n`;
}
