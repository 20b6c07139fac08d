import { docsOf, anchorsByPage } from '../api/anchors';
import type { Block, Inline } from '../api/doc';
import { forEachBlock, plainText } from '../api/doc-walk';
import { pageOf } from '../api/link';
import type { Api, PageSymbol } from '../api/model';
import { isEmptyDoc } from '../api/summary';
import type { Diagnostics } from '../base/diagnostics';
import { MAIN_PAGE } from '../output/addresses';
import { editDoc, editInlines, type InlineEdit } from './edit-doc';
import { toBlocks, withAnchor } from './flow';
import { anchorsIn } from './links';
import { decodeAddress, isUrl } from './project-folder';
import type { DoxygenPage, Guides } from './read';
import { LIST_PAGE, ReferenceLinks } from './reference-links';

/**
 * Adds the guides' pages to the API model, which must already have all its other pages. Also resolves the guides' links
 * to pages of the API reference.
 */
export function addGuides(
  api: Api,
  { pages, doxygenPages, unresolvedLinks }: Guides,
  diagnostics: Diagnostics,
): void {
  /** From a page's provisional address to its final one. */
  const moves = new Map<string, string>();
  const merged = doxygenPages.flatMap((each) => {
    const page = merge(each, api);
    if (page) moves.set(each.page.address, page.address);
    return page ?? [];
  });

  const taken = new Set([...anchorsByPage(api).keys()].map((page) => page.toLowerCase()));
  const keys = new Set(api.symbols.map(({ key }) => key));
  const tops = pages.filter(({ parent }) => parent === undefined);
  // A project with one guide and nothing else gets that guide as its first page. Ignore the empty main page that
  // Doxygen always makes.
  const isOneGuide =
    tops.length === 1 &&
    api.symbols.every(({ address, doc }) => (address === MAIN_PAGE || address === '') && isEmptyDoc(doc));
  if (isOneGuide) api.symbols.length = 0;
  for (const page of pages) {
    const isFirstPage = isOneGuide && page === tops[0];
    const isTaken = taken.has(page.address.toLowerCase()) || LIST_PAGE.test(page.address);
    const address = isFirstPage ? MAIN_PAGE : isTaken ? `guide-${page.address}` : page.address;
    moves.set(page.address, address);
    page.address = address;
    if (!keys.has(page.key)) continue;
    const key = `page:guide-${page.name}`;
    for (const child of pages) if (child.parent === page.key) child.parent = key;
    Object.assign(page, { key, name: `guide-${page.name}`, qualifiedName: `guide-${page.name}` });
  }

  const reference = new ReferenceLinks(api);
  const open = new Map<Inline, (typeof unresolvedLinks)[number]>(
    unresolvedLinks.map((link) => [link.node, link]),
  );
  const edit: InlineEdit = (node) => {
    if (typeof node === 'string' || (node.kind !== 'link' && node.kind !== 'url')) return node;
    const { children } = node;
    const openLink = open.get(node);
    const written = { address: node.kind === 'link' ? node.address : node.url };
    const moved = !openLink && !('library' in node) && moves.get(pageOf(written));
    if (moved)
      return { kind: 'link', address: moved + written.address.slice(pageOf(written).length), children };
    if (!openLink) return node;
    const {
      at,
      hint,
      node: { url },
    } = openLink;
    const link = isUrl(url) ? reference.ofUrl(url) : reference.ofPath(url);
    if (typeof link === 'object') return { kind: 'link', ...link, children };
    if (link)
      diagnostics.report(
        'dead-name',
        at,
        `this link is to the page of ${link}, which is not in this library or its dependencies`,
      );
    else if (isUrl(url)) return node;
    else diagnostics.report('dead-link', at, `the link to ${decodeAddress(url)} leads nowhere`, hint);
    return children;
  };
  for (const page of [...pages, ...merged]) {
    editInlines(page.title, edit);
    for (const doc of docsOf(page)) editDoc(doc, edit);
  }
  api.symbols.push(...pages);
}

/**
 * Merges gmmdoc's parse of a Markdown file into Doxygen's page for the same file. The page shows gmmdoc's version, or
 * Doxygen's if the file uses Doxygen commands. It keeps the anchors of both versions, so that all links work.
 */
function merge({ page: ours, needsDoxygen }: DoxygenPage, { symbols }: Api): PageSymbol | undefined {
  const page = symbols.find(
    (symbol): symbol is PageSymbol => symbol.kind === 'page' && symbol.source?.file === ours.source?.file,
  );
  if (!page) return undefined;
  const [shown, other] = needsDoxygen ? [page, ours] : [ours, page];
  Object.assign(page, {
    title: shown.title,
    doc: { ...shown.doc, body: withAnchorsOf(other.doc.body, shown.doc.body) },
  });
  return page;
}

/** Adds the anchors of `other` to `body`: each on the heading with the same text, or else at the top. */
function withAnchorsOf(other: readonly Block[], body: Block[]): Block[] {
  const present = new Set(anchorsIn(body));
  const headings = headingsIn(body);
  for (const { anchor, children } of headingsIn(other)) {
    const index = headings.findIndex(
      (heading) => plainText(heading.children).trim() === plainText(children).trim(),
    );
    const [heading] = index < 0 ? [] : headings.splice(index, 1);
    if (!heading || !anchor || present.has(anchor)) continue;
    present.add(anchor);
    if (heading.anchor) heading.children.unshift({ kind: 'anchor', anchor });
    else heading.anchor = anchor;
  }
  const missing = new Set(anchorsIn(other).filter((anchor) => !present.has(anchor)));
  return [...missing].reduce((blocks, anchor) => toBlocks(withAnchor(anchor, blocks)), body);
}

function headingsIn(blocks: readonly Block[]): (Block & { kind: 'heading' })[] {
  const headings: (Block & { kind: 'heading' })[] = [];
  forEachBlock(blocks, (block) => block.kind === 'heading' && headings.push(block));
  return headings;
}
