// Names gmmdoc's files in the output folders and prefixes of version 0.1.0, which recorded no digests.
import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { entryAt, headOf, saysGenerated } from '../base/disk/marks';
import { filesBelow } from '../base/file-search';
import { isFile, isFolder } from '../base/files';
import { fingerprint } from '../base/fingerprint';
import { Source } from '../base/source';
import { doxygenSiteFiles, pagesInTagFile, tagFilesBeside } from '../mm-common/html/doxygen-site';
import { isPageName } from '../mm-common/html/markup';
import type { Project } from '../project/project';
import { readState, recordFile, writtenRecord } from './record';

function namesBelow(folder: string): string[] {
  return isFolder(folder) ? filesBelow(folder, { followLinks: false }).map(({ name }) => name) : [];
}

/** The C++ files whose first line names the .hg file that they come from. */
export function releasedSources(folder: string): string[] {
  return namesBelow(folder).filter((name) => {
    const [, stem] = /^[^/]+\/(?:private\/(?=.*_p\.h$))?([^/]+)\.(?:h|cc)$/.exec(name) ?? [];
    if (stem === undefined) return false;
    const from = /^\/\/ Written by gmmdoc from (.+)\.hg\./.exec(headOf(path.join(folder, name)))?.[1];
    return from !== undefined && [from, `${from}_p`].includes(stem);
  });
}

/** The state folder lists the pages by name, or in the first release holds one fingerprint of their sizes. */
export function releasedPages(project: Project, html: string): Iterable<string> {
  const listed = readState(project, writtenRecord(project, 'html'));
  if (Array.isArray(listed)) {
    // A page that has lost its generator tag has been replaced by hand.
    const isAsWritten = (name: string): boolean => !isPageName(name) || saysGenerated(path.join(html, name));
    const known = doxygenSiteFiles(html);
    return listed.filter(
      (name): name is string => typeof name === 'string' && (isAsWritten(name) || known.has(name)),
    );
  }
  const last = readState(project, recordFile(project)) as { site?: { output?: unknown } } | undefined;
  if (typeof last?.site?.output !== 'string') return [];
  const names = namesBelow(html);
  const sizes = fingerprint(names.map((name) => `${name} ${entryAt(path.join(html, name))?.size}`));
  return last.site.output.startsWith(sizes) ? names : doxygenSiteFiles(html);
}

/**
 * The tag files beside `html` that describe gmmdoc's `pages`, each with the files of the same stem. The stem may be
 * a name that the project no longer has.
 */
export function indexesOfPages(project: Project, html: string, pages: readonly string[]): string[] {
  const listed = readState(project, writtenRecord(project, 'reference'));
  if (Array.isArray(listed)) return listed.filter((name) => typeof name === 'string');
  const tagFiles = tagFilesBeside(html).filter((tagFile) => describes(tagFile, pages));
  const stems = tagFiles.map((tagFile) => path.basename(tagFile, '.tag'));
  // Of several, the others are a user's copies.
  return stems
    .filter((stem) => stems.length === 1 || stem === project.name)
    .flatMap((stem) => [`${stem}.tag`, `${stem}.devhelp2`, `${stem}.api.json`]);
}

/** A user may have replaced a few of the pages. */
export function describes(tagFile: string, pages: readonly string[]): boolean {
  const [named, ours] = [pagesInTagFile(tagFile), new Set(pages)];
  return named.filter((page) => ours.has(page)).length * 2 > named.length;
}

/** Whether a Devhelp book is about `pages`. */
export function isBookOf(book: string, pages: readonly string[]): boolean {
  const text = isFile(book) ? new Diagnostics().attempt(() => Source.read(book).text) : undefined;
  const links = Array.from(text?.matchAll(/ link="[^"#]*?([^"#/]+)["#]/g) ?? [], ([, page = '']) => page);
  const ours = new Set(pages.map((page) => path.posix.basename(page)));
  return links.filter((page) => ours.has(page)).length * 2 > links.length;
}

/** The installed pages, if gmmdoc installed them and not mm-common or another tool. The tag file is their record. */
export function releasedInstalledPages(html: string, tagFile: string, book: string): Iterable<string> {
  const hasOurStyle = headOf(path.join(html, 'doxygen-extra.css')).includes(
    "gmmdoc's look for Doxygen's HTML",
  );
  // Other tools give a book a `base`, and not links that climb to the pages.
  const hasOurBook = /<book [^>]* link="\.\.\/\.\.\/\.\.\/doc\/[^"]*\/reference\/html\/index\.html"/.test(
    headOf(book),
  );
  if (!hasOurStyle && !hasOurBook && !saysGenerated(path.join(html, 'gmmdoc-index.js'))) return [];
  const files = doxygenSiteFiles(html, [tagFile]);
  return describes(tagFile, [...files]) ? files : [];
}
