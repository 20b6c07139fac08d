import { anchorsByPage, docsOf } from '../api/anchors';
import type { CodeBlock, CodeLink, Inline, ParameterList } from '../api/doc';
import { forEachBlock, forEachInlineList, plainText } from '../api/doc-walk';
import { anchorOf, linkTo, pageOf, type Link } from '../api/link';
import type { ApiSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { once } from '../base/remember';
import { INDEX_PAGES, MAIN_PAGE } from '../output/addresses';

/**
 * Matches the anchors that Doxygen generates for members. An enumerator's anchor is its enum's, followed by a second
 * hash.
 */
const MEMBER_ANCHOR = /^g*(?:a[0-9a-f]{32})+$/;
const NAME_IN_CODE = /\b[A-Za-z_]\w*(?:::\w+)*/g;
/** Maps the file names of Doxygen's index pages, which authors link to, to gmmdoc's index pages. */
const DOXYGEN_LISTS: readonly (readonly [RegExp, string])[] = [
  [/^(annotated|inherits|concepts)\.html/, INDEX_PAGES.classes],
  [/^modules\.html/, INDEX_PAGES.topics],
  [/^(functions|namespacemembers|globals)(_\w+)?\.html/, INDEX_PAGES.names],
];

/**
 * Repairs or removes dead links, and adds the links that Doxygen misses: on `@throw` types, and on names in examples.
 */
export function completeLinks(index: SymbolIndex): void {
  const linker = new Linker(index);
  for (const symbol of index.api.symbols) {
    const scope =
      symbol.kind === 'class' || symbol.kind === 'namespace'
        ? symbol.qualifiedName
        : 'title' in symbol
          ? ''
          : (symbol.parent ?? '');
    for (const doc of docsOf(symbol)) {
      forEachBlock(doc.body, (block) => {
        if (block.kind === 'codeBlock') linker.linkCode(block);
        if (block.kind === 'parameters' && block.role === 'exception') linker.linkExceptions(block, scope);
      });
      forEachInlineList(doc, (inlines) => linker.checkLinks(inlines));
    }
    if (symbol.kind === 'function' && symbol.property?.defaultValue)
      linker.checkLinks(symbol.property.defaultValue);
    if (symbol.kind === 'function' && symbol.overrides && !index.at(symbol.overrides))
      delete symbol.overrides;
    for (const { references = {} } of symbol.diagrams ?? [])
      for (const [name, link] of Object.entries(references))
        if (!linker.liveLink(link)) delete references[name];
  }
}

class Linker {
  private readonly anchors: Map<string, Set<string>>;

  constructor(private readonly index: SymbolIndex) {
    this.anchors = anchorsByPage(index.api);
  }

  /**
   * Returns the link if its target exists. Otherwise returns a link to the same anchor on another page, or to the top
   * of the page, or nothing.
   */
  liveLink(link: Link): Link | undefined {
    const [page, anchor] = [pageOf(link), anchorOf(link)];
    const target = this.index.at(link);
    if (target) return linkTo(target);
    const anchors = this.anchors.get(page);
    const isThere = link.library
      ? !MEMBER_ANCHOR.test(anchor)
      : anchors?.has(anchor) || page === MAIN_PAGE || Object.values<string>(INDEX_PAGES).includes(page);
    if (isThere) return linkTo(link);
    // For an enumerator, Doxygen may name the wrong page or guess the anchor. So look for the anchor on other pages,
    // and failing that, for the anchor of the enumerator's enum.
    const moved = [anchor, anchor.replace(/^g?(g?a[0-9a-f]{32})a[0-9a-f]{32}$/, '$1')].flatMap(
      (each) => this.byAnchor().get(`${link.library} ${each}`) ?? [],
    )[0];
    if (moved) return linkTo(moved);
    return link.library || anchors ? linkTo({ ...link, address: page }) : undefined;
  }

  private readonly byAnchor = once(() => {
    const members = this.index.all.filter((symbol) => MEMBER_ANCHOR.test(anchorOf(symbol)));
    return new Map<string, ApiSymbol>(
      members.map((symbol) => [`${symbol.library} ${anchorOf(symbol)}`, symbol]),
    );
  });

  checkLinks(inlines: Inline[]): void {
    for (let at = inlines.length - 1; at >= 0; at--) {
      const node = inlines[at];
      if (typeof node !== 'object' || !('children' in node)) continue;
      this.checkLinks(node.children);
      if (node.kind === 'url')
        node.url =
          DOXYGEN_LISTS.find(([names]) => names.test(node.url) && !this.anchors.has(node.url))?.[1] ??
          node.url;
      if (node.kind !== 'link') continue;
      const live = this.liveLink(node);
      if (live) Object.assign(node, live);
      else inlines.splice(at, 1, ...node.children);
    }
  }

  linkExceptions({ items }: ParameterList, scope: string): void {
    for (const name of items.flatMap(({ names }) => names)) {
      const text = plainText(name);
      const target =
        !name.some((part) => typeof part !== 'string') &&
        this.index.resolve(text.replace(/[.,:]$/, ''), scope).find(({ address }) => address !== '');
      if (target) name.splice(0, name.length, { kind: 'link', ...linkTo(target), children: [text] });
    }
  }

  /** Drops a code block's dead links, and adds links for qualified C++ names and for wrapped C names. */
  linkCode(block: CodeBlock): void {
    const links: CodeLink[] = (block.links ?? []).flatMap((each) => {
      const live = this.liveLink(each);
      return live ? { ...live, start: each.start, end: each.end } : [];
    });
    const isLinked = new Uint8Array(block.text.length);
    for (const { start, end } of links) isLinked.fill(1, start, end);
    for (const { 0: name, index: start } of block.text.matchAll(NAME_IN_CODE)) {
      const end = start + name.length;
      if (isLinked.subarray(start, end).includes(1)) continue;
      const [target] = name.includes('::') ? this.index.named(name) : this.index.wrappersOf(name);
      if (target?.address) links.push({ ...linkTo(target), start, end });
    }
    if (links.length > 0) block.links = links.sort((a, b) => a.start - b.start);
    else delete block.links;
  }
}
