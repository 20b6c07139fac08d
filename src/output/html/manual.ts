import type { SymbolIndex } from '../../api/symbol-index';
import { frame } from './frame';
import { guideBody } from './guide-page';
import { Html, markup } from './markup';
import { Page, Site } from './page';
import { styleSheet } from './style-sheet';

/**
 * Renders the guides as self-contained pages, by file name. The CSS is inlined, because the Automake rules for a manual
 * install only `*.html`.
 */
export function manualFiles(index: SymbolIndex): Map<string, string> {
  const site = new Site(index);
  const ownStyle = markup`<style>\n${new Html(styleSheet())}</style>`;
  return new Map(
    site.guides.map((guide) => {
      const page = new Page(site, guide.address);
      return [guide.address, frame(guideBody(guide, page), [], page, { ownStyle })];
    }),
  );
}
