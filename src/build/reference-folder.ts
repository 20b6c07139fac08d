// The folder `reference` of a build's output. It has the pages in html/, and beside them the "indexes": the tag file,
// api.json and the Devhelp book.
import path from 'node:path';
import { RECORD_NAME } from '../base/disk/file-record';
import { OwnedFolder } from '../base/disk/owned-folder';
import type { Project } from '../project/project';
import { writeLinkStubs } from './link-stubs';
import type { BuildPlan } from './plan';
import { writtenRecord } from './record';
import { indexesOfPages, legacyPages } from './legacy-output';

/** Where a build's results lie. */
export function referencePaths({ out, name }: Project): { html: string; tagFile: string; book: string } {
  const folder = path.join(out, 'reference');
  return {
    html: path.join(folder, 'html'),
    tagFile: path.join(folder, `${name}.tag`),
    book: path.join(folder, `${name}.devhelp2`),
  };
}

/**
 * Where the lists of the generated files are stored. The pages' list has a second copy in html/, so that it stays with
 * them if they are committed to a git branch.
 */
function recordsOf(project: Project): Record<'pages' | 'indexes', string[]> {
  return {
    pages: [writtenRecord(project, 'html'), path.join(referencePaths(project).html, RECORD_NAME)],
    indexes: [writtenRecord(project, 'reference')],
  };
}

/** The pages and the index files that the last build wrote. */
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
 * Moves new pages and index files from two scratch folders into `reference`. Every file in `newIndexes` goes beside
 * html/, and is later installed with the tag file. If a user's file would be overwritten, nothing changes.
 */
export function putInPlace({ project, force }: BuildPlan, newPages: string, newIndexes: string): void {
  const [{ html }, records] = [referencePaths(project), recordsOf(project)];
  writeLinkStubs(project, newPages);
  const replaces = force ? 'any' : undefined;
  const pages = new OwnedFolder(html, {
    records: records.pages,
    replaces,
    adopt: () => legacyPages(project, html),
  });
  const indexes = new OwnedFolder(path.dirname(html), {
    records: records.indexes,
    replaces,
    adopt: () => indexesOfPages(project, html, pages.names),
  });
  const [movePages, moveIndexes] = [pages.prepareMove(newPages), indexes.prepareMove(newIndexes)];
  // Claiming no files just saves the record of the old index files. Do that before moving the pages: until a record
  // exists, the old index files can be recognized only by comparing them with the old pages.
  indexes.claim([]);
  movePages();
  moveIndexes();
}
