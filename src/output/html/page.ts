import { anchorsByPage, newAnchor } from '../../api/anchors';
import { discussionsIn } from '../../api/discussions';
import { anchorOf, pageOf, type Link, type SourcePosition } from '../../api/link';
import type { ApiSymbol, PageSymbol } from '../../api/model';
import { groupedBy } from '../../api/order';
import type { SymbolIndex } from '../../api/symbol-index';
import { isAbsoluteAddress, rootFrom, sourcePage } from '../addresses';
import { markup, type Content } from './markup';

/** A line of the sidebar. One with no link is a caption. */
export interface SidebarItem {
  readonly label: Content;
  readonly link?: Link | undefined;
  readonly isDeprecated?: boolean;
}

export interface Section {
  readonly title: string;
  readonly content: Content;
  readonly sidebar?: readonly SidebarItem[];
  /** The section's anchor. By default it is made from the title. */
  readonly anchor?: string;
  readonly isFolded?: boolean;
  /** Set if the section is only a list of names, and so has the same content as its part of the sidebar. */
  readonly isList?: boolean;
}

/** The content of one page, without the layout that all pages share. */
export interface Body {
  readonly title: string;
  /** The page's heading, and the rows below it, such as "Header" and "Inherits". */
  readonly header: Content;
  readonly description?: Content;
  /** Sidebar links to the headings in the description. */
  readonly sidebar?: readonly SidebarItem[];
  readonly sections?: readonly Section[];
}

/** The lookup tables that all pages of a library share. */
export class Site {
  readonly anchors: ReadonlyMap<string, ReadonlySet<string>>;
  /** Messages about formulas that could not be rendered. */
  readonly problems = new Set<string>();
  /** The pages of the guides, in reading order. */
  readonly guides: readonly PageSymbol[];
  readonly discussionsOf: ReturnType<typeof discussionsIn>;
  private readonly urls: ReadonlyMap<string, string>;
  private readonly byPage: ReadonlyMap<string, readonly { symbol: ApiSymbol }[]>;
  private readonly related: ReadonlyMap<string | undefined, readonly ApiSymbol[]>;
  private readonly topics: ReadonlyMap<string, readonly { topic: ApiSymbol }[]>;

  constructor(readonly index: SymbolIndex) {
    const { symbols, dependencies } = index.api;
    this.anchors = anchorsByPage(index.api);
    this.guides = symbols.filter((each): each is PageSymbol => each.kind === 'page' && each.role === 'guide');
    this.discussionsOf = discussionsIn(index);
    this.urls = new Map(
      dependencies.map(({ name, url }) => [name, url === '' || url.endsWith('/') ? url : `${url}/`]),
    );
    const places = symbols.flatMap((symbol) =>
      [symbol.address, ...(symbol.otherAddresses ?? [])].map((address) => ({ symbol, address })),
    );
    this.byPage = groupedBy(places, pageOf);
    const listings = symbols.flatMap((topic) =>
      topic.kind === 'topic' && topic.address ? topic.contents.map((key) => ({ topic, key })) : [],
    );
    this.topics = groupedBy(listings, ({ key }) => key);
    this.related = groupedBy(
      symbols,
      (symbol) => symbol.relatedTo ?? (symbol.kind === 'class' ? symbol.specializes : undefined),
    );
  }

  /** The address of a link's target, relative to the top HTML folder, or absolute. */
  addressOf({ address, library }: Link): string {
    return library === undefined ? address : (this.urls.get(library) ?? '') + address;
  }

  /** The symbols that have an address on a page. */
  symbolsOn(page: string): ApiSymbol[] {
    return this.byPage.get(page)?.map(({ symbol }) => symbol) ?? [];
  }

  /** The topics that list a symbol. */
  topicsOf({ key }: ApiSymbol): ApiSymbol[] {
    return this.topics.get(key)?.map(({ topic }) => topic) ?? [];
  }

  /** A class's friends, the functions and types that `@relates` ties to it, and its specializations. */
  relatedTo({ key }: ApiSymbol): readonly ApiSymbol[] {
    return this.related.get(key) ?? [];
  }
}

/** The page that is being rendered. It makes links relative to itself, and tracks which anchors it has written. */
export class Page {
  readonly index: SymbolIndex;
  readonly root: string;
  private readonly taken: Set<string>;
  private readonly written = new Set<string>();

  constructor(
    readonly site: Site,
    /** The page's path in the HTML folder. */
    readonly name: string,
  ) {
    this.index = site.index;
    this.root = rootFrom(name);
    this.taken = new Set(site.anchors.get(name));
  }

  /** Makes a path from the top folder relative to this page. A URL or a bare `#anchor` is returned unchanged. */
  url(address: string): string {
    return this.root === '' || address.startsWith('#') || isAbsoluteAddress(address)
      ? address
      : this.root + address;
  }

  href(link: Link): string {
    const isHere =
      link.library === undefined &&
      link.address.startsWith(this.name) &&
      link.address[this.name.length] === '#';
    return isHere ? link.address.slice(this.name.length) : this.url(this.site.addressOf(link));
  }

  /** Renders `label` as a link, or as it is if the link has no address. */
  link(link: Link | undefined, label: Content): Content {
    return link?.address ? markup`<a href="${this.href(link)}">${label}</a>` : label;
  }

  here(anchor: string): Link {
    return { address: `${this.name}#${anchor}` };
  }

  /**
   * The URL of a source line: in the project's online repository if one is set, or else on the file's page in the docs.
   */
  sourceUrl({ file, line }: SourcePosition): string | undefined {
    const { library, sources } = this.index.api;
    const path = file.split('/').map(encodeURIComponent).join('/');
    if (library.sourceUrl)
      return library.sourceUrl.replaceAll('{line}', String(line)).replaceAll('{file}', () => path);
    return sources && Object.hasOwn(sources, file) ? this.url(`${sourcePage(file)}#L${line}`) : undefined;
  }

  /** Makes an anchor from a title. It differs from all anchors that Doxygen and the author have used on this page. */
  newAnchor(title: string): string {
    return newAnchor(title, this.taken);
  }

  /** The `id` attribute for an anchor, or nothing if the page has written that id already. */
  id(anchor: string | undefined): Content {
    if (!anchor || this.written.has(anchor)) return undefined;
    this.written.add(anchor);
    return markup` id="${anchor}"`;
  }

  /** An empty `<span id>` for each of the anchors that the page has not written yet. */
  anchorTargets(anchors: Iterable<string>): Content {
    return Array.from(
      anchors,
      (anchor) => !this.written.has(anchor) && markup`<span${this.id(anchor)}></span>`,
    );
  }

  /** A symbol's anchors on this page. */
  anchorsOf({ address, otherAddresses = [] }: ApiSymbol): string[] {
    return [address, ...otherAddresses]
      .filter((each) => pageOf({ address: each }) === this.name)
      .map((each) => anchorOf({ address: each }));
  }
}
