import path from 'node:path';
import { isFile, isFolder, listFolder } from '../../base/files';
import { Source } from '../../base/source';
import { parseXmlTree, type XmlElement } from '../../base/xml';
import { publishedSite } from './doc-urls';
import { dataFolders, describeGir, findGir } from './installed';

const BOOK_FOLDERS = ['devhelp/books', 'gtk-doc/html', 'doc'];
/** Matches the index pages that gtk-doc and gi-docgen generate. */
const INDEX_PAGE = /^(index\.html|api-index|annotation-glossary)|hierarchy/;

/** The folders of a library's installed docs. Distributions name them after its namespace or its pkg-config module: `gdk4`, `libadwaita-1`. */
export function booksOf(id: string): string[] {
  const keyOf = (name: string): string => name.toLowerCase().replace(/\.0$|[^a-z\d]/g, '');
  const gir = findGir(id);
  const names = [id, ...(gir ? describeGir(gir).packages : [])].map(keyOf);
  // Only a library's first versions have folder names with no version number.
  const keys = new Set(names.flatMap((name) => [name, name.replace(/(?<=[a-z])[12]$/, '')]));
  return dataFolders()
    .flatMap((share) => BOOK_FOLDERS.map((folder) => path.join(share, folder)))
    .filter(isFolder)
    .flatMap((folder) =>
      listFolder(folder)
        .filter((book) => keys.has(keyOf(book)))
        .map((book) => path.join(folder, book)),
    );
}

export interface OverviewPages {
  /** The title of the library's manual. */
  readonly manual: string;
  readonly pages: readonly { readonly title: string; readonly url: string }[];
}

/** The overview chapters (those that document no API) of a library's installed Devhelp book, with their public URLs. */
export function overviewPagesOf(id: string): OverviewPages | undefined {
  const [file] = booksOf(id).flatMap((folder) =>
    listFolder(folder).flatMap((name) => (name.endsWith('.devhelp2') ? path.join(folder, name) : [])),
  );
  if (!file) return undefined;
  const book = parseXmlTree(Source.read(file));
  const site = siteOf(id, path.dirname(file), book)?.replace(/\/+$/, '');
  if (!site || !/^https?:/.test(site)) return undefined;
  const part = (name: string): XmlElement[] =>
    book.children.find((child) => child.name === name)?.children ?? [];
  const pageOf = ({ attributes }: XmlElement): string => attributes.link?.replace(/#.*/, '') ?? '';
  const apiPages = new Set(
    part('functions')
      .filter(({ attributes }) => attributes.type)
      .map(pageOf),
  );
  const hasApi = (chapter: XmlElement): boolean =>
    apiPages.has(pageOf(chapter)) || chapter.children.some(hasApi);
  // gtk-doc nests its chapters inside parts, so a part is replaced by its chapters.
  const pages = part('chapters')
    .filter((chapter) => !INDEX_PAGE.test(pageOf(chapter)))
    .flatMap((chapter) =>
      chapter.children.some((child) => pageOf(child) !== pageOf(chapter)) ? chapter.children : chapter,
    )
    .filter(
      (chapter) =>
        chapter.attributes.name?.trim() &&
        pageOf(chapter) !== '' &&
        !hasApi(chapter) &&
        !INDEX_PAGE.test(pageOf(chapter)),
    )
    .map(({ attributes: { name = '', link = '' } }) => ({ title: name, url: `${site}/${link}` }));
  return { manual: book.attributes.title ?? id, pages };
}

/**
 * The base URL of a book's online copy. The known site is used only for a gi-docgen book (one with `urlmap.js`):
 * gtk-doc names its pages differently, so its links work only on the site that the book itself states.
 */
function siteOf(id: string, folder: string, book: XmlElement): string | undefined {
  const search = path.join(folder, 'opensearch.xml');
  const stated = isFile(search) ? /<moz:SearchForm>([^<]+)/.exec(Source.read(search).text)?.[1] : undefined;
  return (
    book.attributes.online ||
    stated ||
    (isFile(path.join(folder, 'urlmap.js')) ? publishedSite(id) : undefined)
  );
}
