import path from 'node:path';
import type { SymbolIndex } from '../../api/symbol-index';
import { readBytes, writeFiles } from '../../base/files';
import { shippedPath } from '../../base/shipped';
import { modelEntries } from './model-entries';
import type { SiteEntry } from './site-entry';
import { INDEX_FILE, indexScript } from './index-file';

export { INDEX_FILE, readSiteEntries } from './index-file';

/** What every page names in its head. They lie in the site's top folder. */
export const SITE_SCRIPT = 'gmmdoc.js';
export const SEARCH_STYLE = 'gmmdoc-search.css';

/** Where the script lies in the package. */
export const SHIPPED_SCRIPT = 'dist/browser/gmmdoc.js';

/** Writes the pages' script, the search's style sheet and its index. */
export function writeSearch(htmlFolder: string, entries: readonly SiteEntry[]): void {
  writeFiles([
    { file: path.join(htmlFolder, SITE_SCRIPT), content: readBytes(shippedPath(SHIPPED_SCRIPT)) },
    { file: path.join(htmlFolder, SEARCH_STYLE), content: readBytes(shippedPath('css', 'search.css')) },
    { file: path.join(htmlFolder, INDEX_FILE), content: indexScript(entries) },
  ]);
}

/** The pages' script, the search's style sheet and its index, by their names in the HTML folder. */
export function searchFiles(index: SymbolIndex): Map<string, string | Buffer> {
  return new Map<string, string | Buffer>([
    [SITE_SCRIPT, readBytes(shippedPath(SHIPPED_SCRIPT))],
    [SEARCH_STYLE, readBytes(shippedPath('css', 'search.css'))],
    [INDEX_FILE, indexScript(modelEntries(index))],
  ]);
}
