// Decides which pages gmmdoc may replace in a binding's Meson or Autotools build. Such a build has no --force, and may
// follow one by mm-common.
import { OwnedFolder } from '../../base/disk/owned-folder';
import { READABLE } from '../commands/install';
import { doxygenSiteFiles } from '../html/doxygen-site';

/** The pages in the build folder. A build's later steps may have edited them. */
export function ownedBuildPages(html: string): OwnedFolder {
  return new OwnedFolder(html, { replaces: 'listed', adopt: doxygenSiteFiles });
}

/** `make install` and `meson install` replace whatever has the name of a file that they install. */
export function moveInstalledPages(staging: string, html: string): void {
  new OwnedFolder(html, { replaces: 'any', mode: READABLE, adopt: doxygenSiteFiles }).moveIn(staging);
}
