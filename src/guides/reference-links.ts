import { anchorsByPage } from '../api/anchors';
import { anchorOf, linkTo, pageOf, type Link } from '../api/link';
import type { Api } from '../api/model';
import { SymbolIndex } from '../api/symbol-index';
import { decodeAddress } from './project-folder';

/** The pages that gmmdoc or Doxygen may write besides those of symbols. */
export const LIST_PAGE =
  /^(index|search|404|annotated|classes|hierarchy|inherits|namespaces|files|pages|modules|topics|examples|concepts|deprecated|(functions|globals|namespacemembers)(_\w+)?)\.html$/i;

/** Recognises the addresses of reference pages, as authors write them. */
export class ReferenceLinks {
  private readonly index: SymbolIndex;
  private readonly anchors: Map<string, Set<string>>;

  constructor(private readonly api: Api) {
    this.index = new SymbolIndex(api);
    this.anchors = anchorsByPage(api);
  }

  /** `classFoo.html`, as it would stand beside the guide; or as Doxygen has it, `#label` or `#Class::member`. */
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

  /** A published page of this library or a dependency. As a link of the model it follows the docs, wherever they are installed. */
  ofUrl(url: string): Link | undefined {
    const [, site = '', page = '', anchor = ''] =
      /^(https?:\/\/.*\/)((?:class|struct|namespace|group__)\w+\.html)(#.*)?$/.exec(url) ?? [];
    const words = site.toLowerCase().split('/');
    for (const { name, library } of [
      { name: this.api.library.name, library: undefined },
      ...this.api.dependencies.map(({ name }) => ({ name, library: name })),
    ]) {
      const [, stem = '', series = ''] = /^(?:lib)?(.*?)(?:-(\d+)[\d.]*)?$/.exec(name.toLowerCase()) ?? [];
      // An address that names another major version, as a migration guide's may, means that version.
      const version = /(?:^|-|\/v?)(\d+)(?:\.\d+)*\//.exec(site.replace(/^https?:\/\/[^/]*/, ''))?.[1];
      if (!words.some((word) => word.includes(stem)) || (version !== undefined && version !== series))
        continue;
      const symbol =
        this.index.at({ address: page + anchor, library }) ?? this.index.at({ address: page, library });
      if (symbol) return linkTo(symbol);
    }
    return undefined;
  }
}
