import { SearchBox } from './search-box';

/** Puts the search field in its place, if the page has one. `root` is the address of the site's top folder. */
export function addSearch(root: string): void {
  const host = document.getElementById('gmm-search');
  if (!host) return;
  const box = new SearchBox(host, root);
  document.addEventListener('keydown', (event) => {
    const isTyping = event.target instanceof Element && event.target.closest('input, textarea, select');
    // Some keyboards make `/` with AltGr, which counts as Ctrl and Alt together.
    if (event.key !== '/' || event.metaKey || event.ctrlKey !== event.altKey || isTyping) return;
    event.preventDefault();
    box.focus();
  });
  const wanted = new URLSearchParams(location.search).get('q');
  if (wanted) box.focus(wanted);
}
