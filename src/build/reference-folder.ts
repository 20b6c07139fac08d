// OUT/reference: the pages in html/, and beside them the indexes, such as the tag file and the book.
import path from 'node:path';
import { RECORD_NAME } from '../base/disk/file-record';
import { OwnedFolder } from '../base/disk/owned-folder';
import type { Project } from '../project/project';
import { writeLinkStubs } from './link-stubs';
import type { BuildPlan } from './plan';
import { writtenRecord } from './record';
import { indexesOfPages, releasedPages } from './released-output';

/** Where a build's results lie. */
export function referencePaths({ out, name }: Project): { html: string; tagFile: string; book: string } {
  const folder = path.join(out, 'reference');
  return {
    html: path.join(folder, 'html'),
    tagFile: path.join(folder, `${name}.tag`),
    book: path.join(folder, `${name}.devhelp2`),
  };
}

/** One copy of the pages' record lies among them, so that it follows them into a git branch and back. */
function recordsOf(project: Project): Record<'pages' | 'indexes', string[]> {
  return {
    pages: [writtenRecord(project, 'html'), path.join(referencePaths(project).html, RECORD_NAME)],
    indexes: [writtenRecord(project, 'reference')],
  };
}

/** What the last build wrote. */
export function builtReference(project: Project): Record<'pages' | 'indexes', OwnedFolder> {
  const [{ html }, records] = [referencePaths(project), recordsOf(project)];
  return {
    pages: new OwnedFolder(html, { records: records.pages }),
    indexes: new OwnedFolder(path.dirname(html), { records: records.indexes }),
  };
}

export function siteFingerprint(project: Project): string {
  const { pages, indexes } = builtReference(project);
  return pages.fingerprint() + indexes.fingerprint();
}

/**
 * Makes the files of two scratch folders the reference. Every file in `newIndexes` goes beside html/, and is
 * installed with the tag file. If a user's file is in the way, nothing changes.
 */
export function putInPlace({ project, force }: BuildPlan, newPages: string, newIndexes: string): void {
  const [{ html }, records] = [referencePaths(project), recordsOf(project)];
  writeLinkStubs(project, newPages);
  const replaces = force ? 'any' : undefined;
  const pages = new OwnedFolder(html, {
    records: records.pages,
    replaces,
    adopt: () => releasedPages(project, html),
  });
  const indexes = new OwnedFolder(path.dirname(html), {
    records: records.indexes,
    replaces,
    adopt: () => indexesOfPages(project, html, pages.names),
  });
  const [movePages, moveIndexes] = [pages.prepareMove(newPages), indexes.prepareMove(newIndexes)];
  // Once the old pages are gone, they no longer show which tag file was theirs.
  indexes.claim([]);
  movePages();
  moveIndexes();
}
