import path from 'node:path';
import { groupedBy } from '../../api/order';
import type { Diagnostics } from '../../base/diagnostics';
import { isFile, listFolder, readBytes } from '../../base/files';
import { Source } from '../../base/source';
import { readModelBeside } from '../../doxygen/model-file';
import { linkTo, sharedTagFile, type TagFile } from '../../doxygen/tagfile';
import { inlineAliases, type Book, type BookPage, type Keyword } from '../../output/books/book';
import { bookOf } from '../../output/books/from-model';
import { PAGE_STYLE } from '../../output/html/style-sheet';
import { toByteText } from '../html/bytes';
import { listChapters } from './chapters';
import { findInlineNamespaces } from './inline-namespaces';
import { listKeywords } from './keywords';
import { withModulePage } from './modules';

const PAGE_KINDS = new Map<string, BookPage['kind']>([
  ['group', 'topic'],
  ['page', 'page'],
  ['file', 'file'],
]);

/**
 * Collects the contents of a Devhelp book or docset. For gmmdoc's pages they come from the `api.json` beside the tag
 * file, and for Doxygen's pages from the tag file. If `html` is given, missing pages are left out, and the "since" and
 * "deprecated" marks are read from the pages.
 */
export async function readBook(tagFile: string, html?: string, diagnostics?: Diagnostics): Promise<Book> {
  const pages = html === undefined ? undefined : new Pages(html);
  const model = pages?.has(PAGE_STYLE) ? readModelBeside(tagFile) : undefined;
  if (model) return bookOf(model);
  const read = sharedTagFile(Source.read(tagFile));
  const tags = { ...read, compounds: read.compounds.map((compound) => withModulePage(compound, pages?.has)) };
  const keywords = pages ? await keywordsOfSite(tags, pages, diagnostics) : listKeywords(tags.compounds);
  return {
    ...listChapters(tags, pages?.has),
    keywords: keywords.concat(inlineAliases(keywords, findInlineNamespaces(tags.compounds))),
    pages: tags.compounds.flatMap((compound) => {
      const kind = PAGE_KINDS.get(compound.kind);
      const exists = compound.page !== '' && (pages?.has(compound.page) ?? true);
      return kind && exists ? { kind, title: compound.title || compound.name, link: linkTo(compound) } : [];
    }),
  };
}

class Pages {
  private readonly known = new Map<string, boolean>();

  constructor(readonly folder: string) {
    // Refuses a missing folder, which would otherwise give an empty book.
    listFolder(folder);
  }

  readonly has = (page: string): boolean => {
    if (!this.known.has(page))
      this.known.set(page, !page.split(/[/\\]/).includes('..') && isFile(path.join(this.folder, page)));
    return this.known.get(page) ?? false;
  };
}

async function keywordsOfSite(tags: TagFile, pages: Pages, diagnostics?: Diagnostics): Promise<Keyword[]> {
  const html = pages.folder;
  const { withEnumValuesFound } = await import('./enum-values');
  const listed = listKeywords(tags.compounds);
  const missing = [...new Set(listed.map(({ page }) => page))].filter((page) => !pages.has(page));
  if (missing.length > 0) {
    const others = missing.length > 1 ? ` and ${missing.length - 1} more of the tag file's pages` : '';
    const hint = 'Their entries are left out. Take the tag file and the HTML from one Doxygen run.';
    diagnostics?.report('missing-page', { file: tags.file }, `${html} lacks ${missing[0]}${others}`, hint);
  }
  const isThere = ({ page }: Keyword): boolean => pages.has(page);
  const found = withEnumValuesFound(listed.filter(isThere), html);
  await addApiMarks(found, html);
  return found;
}

async function addApiMarks(keywords: readonly Keyword[], html: string): Promise<void> {
  const { readApiMarks } = await import('../html/tidy/api-marks');
  for (const [page, onPage] of groupedBy(keywords, ({ page }) => page)) {
    const text = toByteText(readBytes(path.join(html, page)));
    const marks = readApiMarks(text, new Set(onPage.map(({ anchor }) => anchor)));
    for (const keyword of onPage) Object.assign(keyword, marks.get(keyword.anchor));
  }
}
