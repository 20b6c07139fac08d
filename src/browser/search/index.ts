import { SearchBox } from './search-box';
import { savedSearch } from './search-history';

/** Puts the search field in its place, if the page has one. `root` is the address of the HTML folder. */
export function addSearch(root: string): void {
  const host = document.getElementById('gmm-search');
  if (!host) return;
  const box = new SearchBox(host, root);
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof Element && event.target.closest('input, textarea, select');
    // `/` focuses the search. Allow Ctrl and Alt together, since that is how AltGr appears, which some layouts need.
    if (event.key !== '/' || event.metaKey || event.ctrlKey !== event.altKey || isTyping) return;
    event.preventDefault();
    box.focus();
  });

  const initialText = new URLSearchParams(location.search).get('q') ?? host.dataset['query'];
  box.restore(savedSearch(initialText));
  // Restore the search again on `pageshow`: jumping to the URL's anchor takes the focus during loading, and Back may
  // show a cached page without running this script.
  window.addEventListener('pageshow', () => box.restore(savedSearch(initialText)));
  // The browser jumps to the anchor after `popstate`, so restore the search a moment later.
  window.addEventListener('popstate', () => setTimeout(() => box.restore(savedSearch(undefined))));
}
