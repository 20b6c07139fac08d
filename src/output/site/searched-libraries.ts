import { isAbsoluteAddress } from '../addresses';
import { folderUrl, libraryIndexFile } from '../search';
import type { LibraryList, ListedLibrary } from '../search/index-format';
import { familyOf, TO_TOP, type Release, type Releases } from './release';

/**
 * Lists the libraries that the pages of the release `own` search: that release, its dependencies, and then the newest
 * release of every other library. Without `own`, the list is for the site's front page.
 */
export function searchedLibraries(releases: Releases, own: Release | undefined): LibraryList {
  const libraries: ListedLibrary[] = [];
  const folderOf = ({ folder }: Release): string => `${own ? TO_TOP : ''}${folder}/`;
  const add = (name: string, url: string, holder: Release): void => {
    if (libraries.some((listed) => listed.name === name)) return;
    const isAlternative = libraries.some((listed) => familyOf(listed.name) === familyOf(name));
    const relation = isAlternative ? 'alternative' : name === own?.library.name ? 'own' : 'other';
    libraries.push({ name, url, file: folderOf(holder) + libraryIndexFile(name), relation });
  };
  const addRelease = (release: Release): void => add(release.library.name, folderOf(release), release);
  const addDependencies = (release: Release): void => {
    for (const { name, url } of release.dependencies) {
      const gathered = releases.newestByName.get(name);
      if (gathered) addRelease(gathered);
      // The dependency is not on the site, so use the index that the release's own build wrote for it, if there is one.
      else if (release.files.has(libraryIndexFile(name)))
        add(name, (isAbsoluteAddress(url) ? '' : folderOf(release)) + folderUrl(url), release);
    }
  };

  const main = own ? [own] : Array.from(releases.byFamily.values(), ([newest]) => newest);
  main.forEach(addRelease);
  main.forEach(addDependencies);
  releases.newestByName.forEach(addRelease);
  return { libraries };
}
