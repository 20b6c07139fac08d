import type { ApiSymbol, PageSymbol } from '../../api/model';
import type { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics } from '../../base/diagnostics';
import { INDEX_PAGES, MAIN_PAGE, sourcePage } from '../addresses';
import { frame, type FrameParts } from './frame';
import { indexBody, INDEXES, isInIndex } from './index-pages';
import { Page, Site, type Body } from './page';
import { mainBody, proseBody, sourceBody } from './prose-page';
import { PAGE_STYLE, styleSheet } from './style-sheet';
import { symbolBody } from './symbol-page';

/**
 * The name of the topics page before Doxygen 1.9.8. The page is also written under this name, because Devhelp books
 * that are made from a Doxygen tag file still link to it.
 */
const FORMER_TOPICS_PAGE = 'modules.html';

/**
 * Yields the file name and text of each HTML page of an API model, and of the style sheet. Each page is rendered only
 * when it is asked for. If `only` is given, pages whose names it rejects are skipped.
 */
export function* pageFiles(
  index: SymbolIndex,
  diagnostics: Diagnostics,
  only?: (name: string) => boolean,
  frameParts?: (page: Page) => FrameParts,
): Generator<[name: string, text: string]> {
  const site = new Site(index);
  const { symbols, sources = {} } = index.api;
  const main = symbols.find(
    (symbol): symbol is PageSymbol => symbol.kind === 'page' && symbol.role === 'main',
  );
  const bodies = new Map<string, (page: Page) => Body>();
  for (const list of INDEXES) {
    bodies.set(list.name, (page) => indexBody(list, page));
    if (list.name === INDEX_PAGES.topics) bodies.set(FORMER_TOPICS_PAGE, (page) => indexBody(list, page));
  }
  for (const [file, text] of Object.entries(sources))
    bodies.set(sourcePage(file), (page) => sourceBody(file, text, page));
  for (const symbol of symbols.filter(hasOwnPage))
    bodies.set(symbol.address, (page) =>
      symbol.kind === 'page' ? proseBody(symbol, page) : symbolBody(symbol, page),
    );
  bodies.set(MAIN_PAGE, (page) => mainBody(main, page));

  const menu = INDEXES.filter((list) => list.menuLabel && symbols.some((symbol) => isInIndex(list, symbol)));
  for (const [name, bodyOf] of bodies) {
    if (only && !only(name)) continue;
    const page = new Page(site, name);
    yield [name, frame(bodyOf(page), menu, page, frameParts?.(page))];
  }
  yield [PAGE_STYLE, styleSheet()];
  for (const problem of site.problems) diagnostics.report('not-drawn', undefined, problem);
}

function hasOwnPage({ address }: ApiSymbol): boolean {
  return address !== '' && !address.includes('#');
}
