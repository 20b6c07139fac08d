import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { isFile, listFolder, readBytes } from '../../base/files';
import { Source } from '../../base/source';
import { sharedTagFile, type TagCompound, type TagFile } from '../../doxygen/tagfile';
import { toByteText } from '../html/bytes';
import { readSiteEntries } from '../../output/search/index-file';
import { listChapters, type Contents } from './chapters';
import { inlineAliases } from './inline-namespaces';
import { listKeywords, type Keyword } from './keywords';
import { withModulePage } from './modules';
import { cAliases, withSiteEntries } from './site-keywords';

/** What a Devhelp book or a docset lists. */
export interface BookIndex extends Contents {
  readonly keywords: readonly Keyword[];
  /** The tag file's compounds that have a page. */
  readonly compounds: readonly TagCompound[];
}

/** With the `html` folder, only pages that exist are listed, and keywords say what the pages know of them. */
export async function readBookIndex(
  tagFile: string,
  html?: string,
  diagnostics?: Diagnostics,
): Promise<BookIndex> {
  const pages = html === undefined ? undefined : new Pages(html);
  const read = sharedTagFile(Source.read(tagFile));
  const tags = { ...read, compounds: read.compounds.map((compound) => withModulePage(compound, pages?.has)) };
  const keywords = pages ? await keywordsOfSite(tags, pages, diagnostics) : listKeywords(tags.compounds);
  return {
    ...listChapters(tags, pages?.has),
    keywords: keywords.concat(inlineAliases(keywords, tags.compounds)),
    compounds: tags.compounds.filter(({ page }) => page !== '' && (pages?.has(page) ?? true)),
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
  const entries = readSiteEntries(html);
  const keywords = entries ? withSiteEntries(found, entries).filter(isThere) : found;
  await addApiMarks(entries ? keywords.filter(({ deprecated }) => deprecated) : keywords, html);
  return keywords.concat(cAliases(keywords));
}

export function keywordsByPage(keywords: readonly Keyword[]): Map<string, Keyword[]> {
  const pages = new Map<string, Keyword[]>();
  for (const keyword of keywords)
    if (!pages.get(keyword.page)?.push(keyword)) pages.set(keyword.page, [keyword]);
  return pages;
}

async function addApiMarks(keywords: readonly Keyword[], html: string): Promise<void> {
  const { readApiMarks } = await import('../html/tidy/api-marks');
  for (const [page, onPage] of keywordsByPage(keywords)) {
    const text = toByteText(readBytes(path.join(html, page)));
    const marks = readApiMarks(text, new Set(onPage.map(({ anchor }) => anchor)));
    for (const keyword of onPage) Object.assign(keyword, marks.get(keyword.anchor));
  }
}
