import { addColorToggle } from './page-colors';
import { addCopyButtons } from './page-copy';
import { followReader, revealTarget } from './page-navigation';

/** Conveniences only: every page is whole without them. */
export function enhancePage(): void {
  addColorToggle();
  addCopyButtons();
  revealTarget();
  addEventListener('hashchange', revealTarget);
  followReader();
}
