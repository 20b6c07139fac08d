// Decides which existing pages gmmdoc may overwrite in a Meson or Autotools build. Such a build has no --force option,
// and its folder may hold pages from an earlier build with mm-common.
import { OwnedFolder } from '../../base/disk/owned-folder';
import { READABLE } from '../../base/disk/write';
import { doxygenSiteFiles } from '../html/doxygen-site';

/**
 * Returns the HTML folder of the build tree, set up so that the pages which gmmdoc wrote there are overwritten even if
 * they were edited since. Later steps of the project's build may edit them.
 */
export function ownedBuildPages(html: string): OwnedFolder {
  return new OwnedFolder(html, { replaces: 'listed', adopt: doxygenSiteFiles });
}

/**
 * Moves pages into the install folder. As is usual for `make install` and `meson install`, any file of the same name is
 * overwritten.
 */
export function moveInstalledPages(staging: string, html: string): void {
  new OwnedFolder(html, { replaces: 'any', mode: READABLE, adopt: doxygenSiteFiles }).moveIn(staging);
}
