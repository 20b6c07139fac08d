import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { isFolder } from '../base/files';
import { Source } from '../base/source';
import { checkBook } from '../books/installed-book';
import { Destinations, type DeadLink } from '../html/link-check';
import { isPageName } from '../html/markup';
import { checkPages } from '../html/site-check';
import { filesBelow } from '../base/file-search';

export interface CheckResult {
  /** How many pages, SVG images and books were read. */
  readonly pages: number;
  /** How many local links they hold. */
  readonly links: number;
  readonly dead: readonly DeadLink[];
}

const isMarkup = (file: string): boolean => isPageName(file) || /\.svg$/i.test(file);

/** Finds dead local links, images and anchors in folders, pages and Devhelp books. Uses no network. */
export async function check(operands: readonly string[], diagnostics: Diagnostics): Promise<CheckResult> {
  const named = operands.flatMap((operand) => diagnostics.attempt(() => filesOf(operand)) ?? []);
  const files = [...new Map(named.map((file) => [path.resolve(file), file])).values()];
  const destinations = new Destinations(diagnostics);
  const results = [checkPages(files.filter(isMarkup), destinations)];
  for (const book of files.filter((file) => !isMarkup(file))) {
    diagnostics.attempt(() => results.push(checkBook(Source.read(book), destinations)));
  }
  const dead = results.flatMap((result) => result.dead);
  for (const link of dead) {
    if (link.problem === 'missing-file') diagnostics.report('dead-link', link, `no such file: ${link.link}`);
    else diagnostics.report('dead-anchor', link, `no such anchor: ${link.link}`);
  }
  return { pages: files.length, links: results.reduce((sum, { links }) => sum + links, 0), dead };
}

function filesOf(operand: string): string[] {
  if (!isFolder(operand)) return [operand];
  const files = filesBelow(operand, { followLinks: true })
    .map(({ file }) => file)
    .filter((file) => isMarkup(file) || /\.devhelp2?$/.test(file));
  if (files.length > 0) return files;
  throw new Failure('no-files', { file: operand }, 'there is no page and no book in this folder');
}
