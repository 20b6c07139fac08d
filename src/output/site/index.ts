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
 * Generates the pages and search files of one release (one version of a library) on a site that hosts several. `api` is
 * the release's model. It is changed in place, so that its links lead to the site's other libraries.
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
