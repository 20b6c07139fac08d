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

/** Overloads that differ only in their template parameters share Doxygen's anchor. The first keeps it. */
export function separateSharedAnchors({ api }: SymbolIndex): void {
  const members = api.symbols.filter((symbol) => anchorOf(symbol) !== '');
  for (const [address, [, ...others]] of groupedBy(members, (symbol) => symbol.address))
    others.forEach((symbol, at) => (symbol.address = `${address}-${at + 2}`));
}

/** Other libraries link to whatever the tag file names, so each of its addresses gets a place. */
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
 * Doxygen gives a page to a namespace such as Gio, in which a binding only forward-declares classes. Tag files that
 * bindings have released name those pages, so each keeps a page that says where the namespace is documented.
 */
export function addForeignNamespaces(index: SymbolIndex, names: readonly string[]): void {
  for (const name of names) {
    const home = index.named(name).find(({ library, address }) => library && address);
    const where: Inline = home
      ? { kind: 'link', ...linkTo(home), children: [home.library ?? ''] }
      : 'another library';
    index.api.symbols.push(signpost(namespacePage(name), name, ['This namespace belongs to ', where, '.']));
  }
}

function movedPage(page: string): PageSymbol {
  const version = /since_([\d_]+)\.html$/.exec(page)?.[1]?.replaceAll('_', '.');
  const link = version ? newApiLink(version) : { address: MAIN_PAGE };
  return signpost(page, version ? `New API in ${version}` : 'Moved', [
    'See ',
    { kind: 'link', ...link, children: [version ? 'the list of new API' : 'the first page'] },
    '.',
  ]);
}

/** A page that only keeps an address alive. Nothing lists it. */
function signpost(address: string, title: string, brief: Inline[]): PageSymbol {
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
