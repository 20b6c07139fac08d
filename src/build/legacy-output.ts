// Recognizes the files that gmmdoc 0.1.0 built or installed, so that they can be replaced. That version kept no digests
// of them.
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

/** The generated C++ files in a folder, recognized by a first line that names their .hg file. */
export function legacySources(folder: string): string[] {
  return namesBelow(folder).filter((name) => {
    const [, stem] = /^[^/]+\/(?:private\/(?=.*_p\.h$))?([^/]+)\.(?:h|cc)$/.exec(name) ?? [];
    if (stem === undefined) return false;
    const from = /^\/\/ Written by gmmdoc from (.+)\.hg\./.exec(headOf(path.join(folder, name)))?.[1];
    return from !== undefined && [from, `${from}_p`].includes(stem);
  });
}

/**
 * The pages in `html` that an old version of gmmdoc wrote. The state that it saved has either a list of the pages'
 * names or, in the first release, one hash of all their names and sizes.
 */
export function legacyPages(project: Project, html: string): Iterable<string> {
  const listed = readState(project, writtenRecord(project, 'html'));
  if (Array.isArray(listed)) {
    // A page without a generator tag is one that the user has replaced.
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
 * The file names of the tag file, Devhelp book and api.json that an old version of gmmdoc wrote along with `pages`.
 * They are recognized by the tag file's content and not by name, since the project may have been renamed.
 */
export function indexesOfPages(project: Project, html: string, pages: readonly string[]): string[] {
  const listed = readState(project, writtenRecord(project, 'reference'));
  if (Array.isArray(listed)) return listed.filter((name) => typeof name === 'string');
  const tagFiles = tagFilesBeside(html).filter((tagFile) => isTagFileOf(tagFile, pages));
  const stems = tagFiles.map((tagFile) => path.basename(tagFile, '.tag'));
  // If several tag files match, only the one with the project's name is gmmdoc's. The others are a user's copies.
  return stems
    .filter((stem) => stems.length === 1 || stem === project.name)
    .flatMap((stem) => [`${stem}.tag`, `${stem}.devhelp2`, `${stem}.api.json`]);
}

/** Whether a tag file describes `pages`. A majority of its pages is enough, since a user may have replaced a few. */
export function isTagFileOf(tagFile: string, pages: readonly string[]): boolean {
  const [named, ours] = [pagesInTagFile(tagFile), new Set(pages)];
  return named.filter((page) => ours.has(page)).length * 2 > named.length;
}

/** Whether most links of a Devhelp book lead to `pages`. */
export function isBookOf(book: string, pages: readonly string[]): boolean {
  const text = isFile(book) ? new Diagnostics().attempt(() => Source.read(book).text) : undefined;
  const links = Array.from(text?.matchAll(/ link="[^"#]*?([^"#/]+)["#]/g) ?? [], ([, page = '']) => page);
  const ours = new Set(pages.map((page) => path.posix.basename(page)));
  return links.filter((page) => ours.has(page)).length * 2 > links.length;
}

/**
 * The installed pages, as the tag file lists them. Empty if mm-common or another tool installed them, and not gmmdoc.
 */
export function legacyInstalledPages(html: string, tagFile: string, book: string): Iterable<string> {
  const hasOurStyle = headOf(path.join(html, 'doxygen-extra.css')).includes(
    "gmmdoc's look for Doxygen's HTML",
  );
  // Recognize gmmdoc's Devhelp book by its relative link to the pages. Other tools write a `base` attribute instead.
  const hasOurBook = /<book [^>]* link="\.\.\/\.\.\/\.\.\/doc\/[^"]*\/reference\/html\/index\.html"/.test(
    headOf(book),
  );
  if (!hasOurStyle && !hasOurBook && !saysGenerated(path.join(html, 'gmmdoc-index.js'))) return [];
  const files = doxygenSiteFiles(html, [tagFile]);
  return isTagFileOf(tagFile, [...files]) ? files : [];
}
