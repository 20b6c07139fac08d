import { anchorsByPage } from '../api/anchors';
import { anchorOf, linkTo, pageOf, type Link } from '../api/link';
import type { Api } from '../api/model';
import { SymbolIndex } from '../api/symbol-index';
import { decodeAddress } from './project-folder';

/** Matches the names of the index and list pages that gmmdoc or Doxygen may write. */
export const LIST_PAGE =
  /^(index|search|404|annotated|classes|hierarchy|inherits|namespaces|files|pages|modules|topics|examples|concepts|names|new-api|deprecated|(functions|globals|namespacemembers)(_\w+)?)\.html$/i;

const PUBLISHED_PAGE = /^(https?:\/\/[^/]*)(.*\/)((?:class|struct|namespace|group__)\w+\.html)(#.*)?$/;

/** Resolves links that authors write to pages of the API reference. */
export class ReferenceLinks {
  private readonly index: SymbolIndex;
  private readonly anchors: Map<string, Set<string>>;

  constructor(private readonly api: Api) {
    this.index = new SymbolIndex(api);
    this.anchors = anchorsByPage(api);
  }

  /**
   * Resolves a relative link: a page such as `classFoo.html`, a header's path, or Doxygen's `#label` or
   * `#Class::member`.
   */
  ofPath(url: string): Link | undefined {
    const page = pageOf({ address: url }).replace(/^.*\/html\//, '');
    const anchor = decodeAddress(anchorOf({ address: url }));
    if (page === '') {
      const [holder] = [...this.anchors].find(([, anchors]) => anchors.has(anchor)) ?? [];
      const symbol =
        this.index.get(`page:${anchor}`) ??
        this.index.get(`topic:${anchor}`) ??
        this.index.resolve(anchor)[0];
      return symbol?.address
        ? linkTo(symbol)
        : holder === undefined
          ? undefined
          : { address: `${holder}#${anchor}` };
    }
    const isOnPage = this.anchors.get(page)?.has(anchor);
    if (isOnPage !== undefined || LIST_PAGE.test(page))
      return { address: isOnPage ? `${page}#${anchor}` : page };
    // A link to one of the library's headers leads to the header's page.
    const path = decodeAddress(page).replace(/^(\.{0,2}\/)+/, '');
    const header = this.api.symbols.find(
      ({ kind, source, address }) => kind === 'file' && address !== '' && source?.file.endsWith(path),
    );
    return header && linkTo(header);
  }

  /**
   * Resolves the URL of a published page of this library or a dependency, so that the link works wherever those docs
   * are installed. If the library no longer has that class, returns the class's name as a string.
   */
  ofUrl(url: string): Link | string | undefined {
    const [, host = '', folder = '', page = '', anchor = ''] = PUBLISHED_PAGE.exec(url) ?? [];
    // Leave a URL alone if it names another major version, as one in a migration guide may.
    const version = /[-/]v?(\d+)(?:\.\d+)*\//.exec(folder)?.[1];
    const { library: own, dependencies } = this.api;
    const owners = [own, ...dependencies].filter(({ name }) => {
      const [, stem = '', series = ''] = /^(?:lib)?(.*?)(?:-(\d+)[\d.]*)?$/.exec(name.toLowerCase()) ?? [];
      return stem !== '' && (host + folder).toLowerCase().includes(stem) && (version ?? series) === series;
    });
    if (owners.length === 0) return undefined;
    const libraries = owners.map((owner) => (owner === own ? undefined : owner.name));
    // Also look the class up by name: it may have become a typedef and lost its page, as Glib::RefPtr has.
    const className = /^(?:class|struct)((?:[A-Za-z\d]|__|_1_1)+)\.html$/
      .exec(page)?.[1]
      ?.replaceAll('_1_1', '::')
      .replaceAll('__', '_');
    const [symbol] = [
      ...libraries.flatMap(
        (library) =>
          this.index.at({ address: page + anchor, library }) ??
          this.index.at({ address: page, library }) ??
          [],
      ),
      ...this.index.named(className ?? '').filter(({ address }) => address !== ''),
    ];
    return symbol ? linkTo(symbol) : className?.includes('::') ? className : undefined;
  }
}
