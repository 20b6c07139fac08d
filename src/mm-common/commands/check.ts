import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { filesBelow } from '../../base/file-search';
import { isFolder } from '../../base/files';
import { remembering } from '../../base/remember';
import { Source } from '../../base/source';
import { checkBook } from '../books/book-check';
import { DOXYGEN_SUBFOLDER } from '../html/install-plan';
import { Destinations, type DeadLink } from '../html/link-check';
import { isPageName } from '../html/markup';
import { checkPages } from '../html/site-check';
import { isWithin, realPath } from '../html/staging';

export interface CheckOptions {
  /**
   * The DESTDIR that the checked files are staged in. A link target that is not there is looked for at its installed
   * path.
   */
  readonly destdir?: string | undefined;
}

export interface CheckResult {
  /** How many pages, SVG images and books were read. */
  readonly pages: number;
  /** How many local links were checked. */
  readonly links: number;
  readonly dead: readonly DeadLink[];
  /** The links to anchors that another library's pages lack. These are not counted as errors of the checked site. */
  readonly foreignAnchors: readonly DeadLink[];
}

const isMarkup = (file: string): boolean => isPageName(file) || /\.svg$/i.test(file);

/** Finds dead local links, images and anchors in folders, pages and Devhelp books. Uses no network. */
export async function check(
  operands: readonly string[],
  diagnostics: Diagnostics,
  { destdir }: CheckOptions = {},
): Promise<CheckResult> {
  const files = eachOnce(operands.flatMap((operand) => diagnostics.attempt(() => filesOf(operand)) ?? []));
  const destinations = new Destinations(diagnostics, destdir);
  const pages = checkPages(files.filter(isMarkup), destinations);
  const books = files
    .filter((file) => !isMarkup(file))
    .flatMap(
      (book) => diagnostics.attempt(() => checkBook(Source.read(book), destinations, diagnostics)) ?? [],
    );

  const isOwn = ownPageTest(operands);
  const isForeign = ({ problem, target }: DeadLink): boolean =>
    problem === 'missing-anchor' && !isOwn(destinations.fileOf(target) ?? target);
  const dead = [...pages.dead.filter((link) => !isForeign(link)), ...books.flatMap((book) => book.dead)];
  const foreignAnchors = pages.dead.filter(isForeign);
  for (const link of dead) {
    if (link.problem === 'missing-file') diagnostics.report('dead-link', link, `no such file: ${link.link}`);
    else diagnostics.report('dead-anchor', link, `no such anchor: ${link.link}`);
  }
  for (const link of foreignAnchors)
    diagnostics.report('foreign-anchor', link, `the other library's page has no such anchor: ${link.link}`);
  const links = books.reduce((sum, book) => sum + book.links, pages.links);
  return { pages: files.length, links, dead, foreignAnchors };
}

function filesOf(operand: string): string[] {
  if (!isFolder(operand)) return [operand];
  const files = filesBelow(operand, { followLinks: true })
    .map(({ file }) => file)
    .filter((file) => isMarkup(file) || /\.devhelp2?$/.test(file));
  if (files.length > 0) return files;
  throw new Failure('no-files', { file: operand }, 'there is no page and no book in this folder');
}

/**
 * Removes duplicate paths to one file, preferring the real path. In an install prefix each page appears twice, since
 * the Devhelp book's folder is a symbolic link to the pages.
 */
function eachOnce(files: readonly string[]): string[] {
  const realFolder = remembering(realPath);
  const chosen = new Map<string, string>();
  for (const file of files) {
    const real = path.join(realFolder(path.dirname(file)), path.basename(file));
    if (!chosen.has(real) || path.resolve(file) === real) chosen.set(real, file);
  }
  return [...chosen.values()];
}

/**
 * Returns a test for whether a page belongs to the checked site: it lies in, below or above one of the checked folders.
 */
function ownPageTest(operands: readonly string[]): (page: string) => boolean {
  const folders = operands.map((operand) =>
    path.resolve(isFolder(operand) ? operand : path.dirname(operand)),
  );
  const tops = new Set(
    folders.map((folder) => folder.replaceAll(path.sep, '/').replace(DOXYGEN_SUBFOLDER, '')),
  );
  return (page) => [...tops].some((top) => isWithin(page, top) || isWithin(top, path.dirname(page)));
}
