import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { isFile, listFolder, readBytes } from '../base/files';
import { readTagFile, type TagFile } from '../doxygen/tagfile';
import { toByteText } from '../html/bytes';
import { listChapters, type Contents } from './chapters';
import { listKeywords, type Keyword } from './keywords';

/** What a Devhelp book or a docset lists. */
export interface BookIndex extends Contents {
  readonly keywords: readonly Keyword[];
}

/** With the `html` folder, only pages that exist are listed, and keywords say what is new or deprecated. */
export async function readBookIndex(
  tagFile: string,
  html?: string,
  diagnostics?: Diagnostics,
): Promise<BookIndex> {
  const tags = readTagFile(tagFile);
  if (html === undefined) return { ...listChapters(tags), keywords: listKeywords(tags.compounds) };
  const index = await indexOfSite(tags, html, diagnostics);
  await addApiMarks(index.keywords, html);
  return index;
}

/** Lists what the tag file names and the `html` folder has. */
export async function indexOfSite(
  tags: TagFile,
  html: string,
  diagnostics?: Diagnostics,
): Promise<BookIndex> {
  const { withEnumValuesFound } = await import('./enum-values');
  // Refuses a missing folder, which would otherwise give an empty book.
  listFolder(html);
  const known = new Map<string, boolean>();
  const hasPage = (page: string): boolean => {
    if (!known.has(page))
      known.set(page, !page.split(/[/\\]/).includes('..') && isFile(path.join(html, page)));
    return known.get(page) ?? false;
  };
  const present = listKeywords(tags.compounds).filter(({ page }) => hasPage(page));
  const keywords = withEnumValuesFound(present, html);
  const missing = [...known].filter(([, exists]) => !exists).map(([page]) => page);
  if (missing.length > 0) {
    const others = missing.length > 1 ? ` and ${missing.length - 1} more of the tag file's pages` : '';
    const hint = 'Their entries are left out. Take the tag file and the HTML from one Doxygen run.';
    diagnostics?.report('missing-page', { file: tags.file }, `${html} lacks ${missing[0]}${others}`, hint);
  }
  return { ...listChapters(tags, hasPage), keywords };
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
