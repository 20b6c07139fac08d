import type { LibraryIndex, LibraryList } from '../../output/search/index-format';
import type { LoadedLibrary } from './catalogue';
import { element } from './element';

declare global {
  interface Window {
    /** Each index file sets it. */
    gmmdocIndex2?: LibraryList | LibraryIndex | undefined;
  }
}

/** The error names the file that is missing or damaged. */
export class LoadError extends Error {}

/** Loads the index of each library that the pages in the folder `root` search. */
export async function loadLibraries(root: string): Promise<LoadedLibrary[]> {
  const { libraries } = await loadScript<LibraryList>(root, 'gmmdoc-index.js');
  return Promise.all(
    libraries.map(async ({ name, url, file, relation }) => ({
      library: { name, relation, url: url && new URL(url, root).href },
      index: await loadScript<LibraryIndex>(root, file),
    })),
  );
}

/** A script's `load` event comes straight after it has run, so scripts that load together can share one variable. */
function loadScript<T>(root: string, file: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const script = element('script', { src: root + file });
    script.onload = script.onerror = () => {
      const content = window.gmmdocIndex2;
      window.gmmdocIndex2 = undefined;
      script.remove();
      if (content) resolve(content as T);
      else reject(new LoadError(`The search index, ${file}, cannot be loaded.`));
    };
    document.head.append(script);
  });
}
