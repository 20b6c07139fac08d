import type { LibraryIndex, LibraryList } from '../../output/search/index-format';
import type { LoadedLibrary } from './catalogue';
import { element } from './element';

declare global {
  interface Window {
    /** Each index script stores its data in this variable. */
    gmmdocIndex2?: LibraryList | LibraryIndex | undefined;
  }
}

/** Thrown when an index file is missing or damaged. The message names the file. */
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

/**
 * Runs an index script and returns its data. Scripts that load in parallel can share one global variable, because each
 * `load` event fires straight after its script has run.
 */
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
