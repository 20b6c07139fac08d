import { addColorToggle } from './page-colors';
import { addCopyButtons } from './page-copy';
import { followReader, revealTarget } from './page-navigation';

/** Adds the optional conveniences to a page. All content is readable without them. */
export function enhancePage(): void {
  addColorToggle();
  addCopyButtons();
  revealTarget();
  addEventListener('hashchange', revealTarget);
  followReader();
}
