import type { SearchIndex } from '../../output/search/index-format';
import { element } from './element';

declare global {
  interface Window {
    /** Set by the index file. */
    gmmdocIndex1?: SearchIndex;
  }
}

/** Loads the index as a script, which works from `file:` too. Gives nothing if it cannot. */
export function loadIndex(root: string): Promise<SearchIndex | undefined> {
  return new Promise((resolve) => {
    const script = element('script', { src: `${root}gmmdoc-index.js` });
    script.onload = script.onerror = () => {
      script.remove();
      resolve(window.gmmdocIndex1);
    };
    document.head.append(script);
  });
}
