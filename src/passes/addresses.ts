import { anchorsByPage, docsOf, newAnchor } from '../api/anchors';
import type { Inline } from '../api/doc';
import { forEachBlock, plainText } from '../api/doc-walk';
import { anchorOf, linkTo, pageOf } from '../api/link';
import type { ApiSymbol, PageSymbol } from '../api/model';
import { groupedBy } from '../api/order';
import type { SymbolIndex } from '../api/symbol-index';
import { INDEX_PAGES, MAIN_PAGE, namespacePage, newApiLink } from '../output/addresses';

/** Gives each heading an anchor, so that the sidebar and the search can lead to it. */
export function anchorHeadings({ api }: SymbolIndex): void {
  const anchors = anchorsByPage(api);
  for (const symbol of api.symbols) {
    const taken = anchors.get(pageOf(symbol));
    for (const { body } of taken ? docsOf(symbol) : [])
      forEachBlock(body, (block) => {
        if (block.kind === 'heading')
          block.anchor ??= newAnchor(plainText(block.children), taken ?? new Set());
      });
  }
}

/**
 * Makes anchors unique, by adding `-2`, `-3`… to all but the first of the members that share one. Doxygen gives the
 * same anchor to overloads that differ only in template parameters.
 */
export function separateSharedAnchors({ api }: SymbolIndex): void {
  const members = api.symbols.filter((symbol) => anchorOf(symbol) !== '');
  for (const [address, [, ...others]] of groupedBy(members, (symbol) => symbol.address))
    others.forEach((symbol, at) => (symbol.address = `${address}-${at + 2}`));
}

/**
 * Makes every address in Doxygen's tag file (`tagged`) exist, since other libraries link to them. A missing page gets a
 * stub, and a missing anchor is added to its page.
 */
export function keepTaggedAddresses({ api }: SymbolIndex, tagged: readonly string[]): void {
  const anchors = anchorsByPage(api);
  const byPage = new Map<string, ApiSymbol>(api.symbols.map((symbol) => [symbol.address, symbol]));
  for (const address of new Set(tagged)) {
    const [page, anchor] = [pageOf({ address }), anchorOf({ address })];
    if (anchor === '' ? anchors.has(page) : anchors.get(page)?.has(anchor)) continue;
    if (page === MAIN_PAGE || Object.values<string>(INDEX_PAGES).includes(page)) continue;
    if (!anchors.has(page)) {
      anchors.set(page, new Set());
      api.symbols.push(byPage.set(page, movedPage(page)).get(page) as ApiSymbol);
    }
    const owner = anchor === '' ? undefined : byPage.get(page);
    if (owner) (owner.otherAddresses ??= []).push(address);
  }
}

/**
 * Adds a stub page for each of `names`: namespaces that belong to another library, and in which this library only
 * forward-declares classes, as gtkmm does in Gio. Doxygen's HTML has a page for such a namespace, and tag files that
 * are already released link to that page.
 */
export function addForeignNamespaces(index: SymbolIndex, names: readonly string[]): void {
  for (const name of names) {
    const home = index.named(name).find(({ library, address }) => library && address);
    const where: Inline = home
      ? { kind: 'link', ...linkTo(home), children: [home.library ?? ''] }
      : 'another library';
    index.api.symbols.push(stubPage(namespacePage(name), name, ['This namespace belongs to ', where, '.']));
  }
}

function movedPage(page: string): PageSymbol {
  const version = /since_([\d_]+)\.html$/.exec(page)?.[1]?.replaceAll('_', '.');
  const link = version ? newApiLink(version) : { address: MAIN_PAGE };
  return stubPage(page, version ? `New API in ${version}` : 'Moved', [
    'See ',
    { kind: 'link', ...link, children: [version ? 'the list of new API' : 'the first page'] },
    '.',
  ]);
}

/** A page that exists only so that old links work. No index lists it. */
function stubPage(address: string, title: string, brief: Inline[]): PageSymbol {
  return {
    kind: 'page',
    role: 'page',
    key: `page:${address}`,
    name: address,
    qualifiedName: address,
    address,
    title: [title],
    doc: { brief, body: [] },
    isPlumbing: true,
  };
}
