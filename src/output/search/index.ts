import type { ApiSymbol } from '../../api/model';
import type { SymbolIndex } from '../../api/symbol-index';
import { readBytes } from '../../base/files';
import { shippedPath } from '../../base/shipped';
import { searchEntries } from './entries';
import type { LibraryIndex, LibraryList, ListedLibrary } from './index-format';
import { libraryIndex } from './library-index';

/** The script and the style sheet that every page loads. Both lie at the top of the HTML folder. */
export const SITE_SCRIPT = 'gmmdoc.js';
export const SEARCH_STYLE = 'gmmdoc-search.css';
/** Lists the libraries that the search covers. Only this file says where their pages are. */
export const INDEX_FILE = 'gmmdoc-index.js';

/** The path of the browser script in gmmdoc's package. */
export const SHIPPED_SCRIPT = 'dist/browser/gmmdoc.js';

/** The pages' script, the search's style sheet and its index, by their names in the HTML folder. */
export function searchFiles(index: SymbolIndex): Map<string, string | Buffer> {
  const { library, symbols, dependencies } = index.api;
  const files = searchAssets();
  files.set(libraryIndexFile(library.name), libraryIndexScript(symbols, index));
  const libraries: ListedLibrary[] = [
    { name: library.name, url: './', file: libraryIndexFile(library.name), relation: 'own' },
  ];
  for (const { name, url, symbols: theirs } of dependencies) {
    const file = libraryIndexFile(name);
    if (files.has(file) || theirs.length === 0) continue;
    files.set(file, libraryIndexScript(theirs, index));
    libraries.push({ name, url: folderUrl(url), file, relation: 'other' });
  }
  return files.set(INDEX_FILE, libraryListScript({ libraries }));
}

/** The search's files that are the same for every library. */
export function searchAssets(): Map<string, string | Buffer> {
  return new Map([
    [SITE_SCRIPT, readBytes(shippedPath(SHIPPED_SCRIPT))],
    [SEARCH_STYLE, readBytes(shippedPath('css', 'search.css'))],
  ]);
}

export function libraryIndexFile(libraryName: string): string {
  return `gmmdoc-index-${libraryName.replace(/[^\w.+-]/g, '_')}.js`;
}

/** The index file for the `symbols` of one library. */
export function libraryIndexScript(symbols: readonly ApiSymbol[], index: SymbolIndex): string {
  return indexScript(libraryIndex(searchEntries(symbols, index), symbols[0]?.library));
}

/**
 * Wraps an index in a script. Browsers run `JSON.parse` on a string faster than they parse so large an object literal.
 */
export function indexScript(index: LibraryIndex): string {
  return script(`JSON.parse('${JSON.stringify(index).replace(/['\\]/g, '\\$&')}')`);
}

/**
 * The text of `gmmdoc-index.js`. The list is written as a plain JSON literal, and not inside a string as in
 * `indexScript`, so that `gmmdoc install` can rewrite the dependencies' addresses in it.
 */
export function libraryListScript(list: LibraryList): string {
  return script(JSON.stringify(list));
}

/**
 * Wraps data in a script, since a page opened from `file:` may load scripts but not JSON. The script is ASCII, so the
 * server's charset does not matter. The `2` in `gmmdocIndex2` is the version of the format.
 */
function script(expression: string): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `/* Written by gmmdoc. */ self.gmmdocIndex2 = ${expression.replace(/[\u007f-\uffff]/g, escaped)};\n`;
}

export function folderUrl(url: string): string {
  return url.replace(/[^/]$/, '$&/');
}
