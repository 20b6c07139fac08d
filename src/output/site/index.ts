import type { Api } from '../../api/model';
import { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics } from '../../base/diagnostics';
import { pageFiles } from '../html';
import { INDEX_FILE, libraryIndexFile, libraryIndexScript, libraryListScript, searchAssets } from '../search';
import { siteFrameParts } from './frame-parts';
import { linkToNeighbours } from './neighbours';
import type { Release, Releases } from './release';
import { searchedLibraries } from './searched-libraries';

export { releaseOf, Releases, type Release } from './release';
export { topFiles } from './top-files';

/**
 * Generates the pages and the search files of one release of a library, for a site of several. It edits `api`, that
 * release's model.
 */
export function* releaseFiles(
  api: Api,
  release: Release,
  releases: Releases,
  diagnostics: Diagnostics,
): Generator<[name: string, content: string | Buffer]> {
  linkToNeighbours(api, releases);
  const index = new SymbolIndex(api);
  yield* pageFiles(index, diagnostics, undefined, siteFrameParts(index, release, releases));
  yield* searchAssets();
  yield [libraryIndexFile(api.library.name), libraryIndexScript(api.symbols, index)];
  yield [INDEX_FILE, libraryListScript(searchedLibraries(releases, release))];
}
