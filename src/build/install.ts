import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { digestOf, digestOfFile, FileRecord, RECORD_NAME } from '../base/disk/file-record';
import { entryAt, refuseForeign } from '../base/disk/marks';
import { OwnedFolder } from '../base/disk/owned-folder';
import { discard } from '../base/disk/scratch';
import { READABLE, removeTemporaries } from '../base/disk/write';
import { isFolder, readBytes, writeFiles } from '../base/files';
import { Source } from '../base/source';
import { installBook } from '../mm-common/books/book-install';
import { installSite } from '../mm-common/commands/install';
import { isAbsoluteUrl, percentDecode, type LinkMapping } from '../mm-common/html/link-mapping';
import { isWithin, staged } from '../mm-common/html/staging';
import { linkedDocs, stubPageOf } from '../project/linked-docs';
import type { Project } from '../project/project';
import { builtReference, referencePaths } from './reference-folder';
import { isTagFileOf, isBookOf, legacyInstalledPages } from './legacy-output';

/**
 * Installs the pages, the index files (the tag file and api.json) and the Devhelp book under `prefix`. Returns the
 * pages' folder.
 */
export async function installReference(
  project: Project,
  prefix: string,
  diagnostics: Diagnostics,
  force = false,
): Promise<string> {
  const { name, destdir, config } = project;
  const built = builtReference(project);
  const finalHtml = path.join(prefix, 'share', 'doc', name, 'reference', 'html');
  const html = staged(finalHtml, destdir);
  const reference = path.dirname(html);
  const bookDir = staged(path.join(prefix, 'share', 'devhelp', 'books', name), destdir);
  const [tagName, bookName] = [`${name}.tag`, `${name}.devhelp2`];
  const [tagFile, book] = [path.join(reference, tagName), path.join(bookDir, bookName)];

  const pages = new OwnedFolder(html, {
    replaces: force ? 'any' : undefined,
    mode: READABLE,
    adopt: () => legacyInstalledPages(html, tagFile, book),
  });
  // This record of the files that gmmdoc installed covers the index files and the Devhelp book. One entry serves for
  // the book in both of its possible places: in devhelp/books, and beside the pages.
  const record = new FileRecord([path.join(reference, RECORD_NAME)]);
  if (!record.exists && isTagFileOf(tagFile, pages.names)) record.add(tagName, digestOfFile(tagFile));
  if (!record.exists && isBookOf(book, pages.names)) record.add(bookName, digestOfFile(book));
  const indexes = built.indexes.names
    .filter((index) => index !== bookName)
    .map((index) => {
      const content = readBytes(path.join(built.indexes.folder, index));
      return {
        name: index,
        file: path.join(reference, index),
        content,
        digest: digestOf(content),
        mode: READABLE,
      };
    });
  const earlier = record.names.filter((index) => index !== bookName && !built.indexes.names.includes(index));

  for (const index of indexes) record.add(index.name, index.digest);
  const places = [...indexes, ...[book, path.join(html, bookName)].map((file) => ({ name: bookName, file }))];
  const isInTheWay = ({ name: listed, file }: { name: string; file: string }): boolean => {
    const entry = entryAt(file);
    return entry !== undefined && (entry.isDirectory() || !(force || record.owns(listed, file)));
  };
  refuseForeign(places.filter(isInTheWay).map(({ file }) => file));
  const { hasRelativeLinks } = await installSite(
    {
      sources: [built.pages.folder],
      target: finalHtml,
      targetKind: 'copy',
      // Install only the files that the build wrote, and none that a user has put in that folder.
      only: built.pages.names,
      mappings: mappingsOf(project, finalHtml),
      relativeLinks: config.links === 'relative',
      destdir,
    },
    (staging) => {
      const movePages = pages.prepareMove(staging);
      record.save(READABLE);
      movePages();
    },
    diagnostics,
  );

  writeFiles(indexes);
  for (const index of earlier)
    if (record.owns(index, path.join(reference, index))) discard(path.join(reference, index));
  const base = config.bookBase === 'absolute' ? path.resolve(finalHtml) : undefined;
  installBook(
    Source.read(referencePaths(project).book).text,
    { name: bookName, bookDir, html, base, hasRelativeLinks },
    (text) => {
      record.add(bookName, digestOf(text));
      record.save(READABLE);
    },
  );
  record.reset([
    ...indexes.map((index) => [index.name, index.digest] as const),
    [bookName, digestOfFile(book)],
  ]);
  record.save(READABLE);
  removeTemporaries(reference);
  return html;
}

function mappingsOf(project: Project, installed: string): LinkMapping[] {
  return linkedDocs(project).flatMap(({ url, htmlDir }) => {
    const local = project.config.links === 'public' ? undefined : htmlDir;
    const to = stubPageOf(url) ? htmlDir : isRelative(url) ? folderMeant(url, project, installed) : local;
    return to === undefined ? [] : { kind: 'prefix', from: url, to, optional: true };
  });
}

const isRelative = (url: string): boolean => url !== '' && !isAbsoluteUrl(url) && !url.startsWith('/');

/**
 * Where links to another library's docs should lead after installation, if their `url` is relative. The user may have
 * meant it relative to the built pages or to the installed pages, so this checks which of the two folders exists.
 * Undefined if `url` stays within this library's own pages.
 */
function folderMeant(url: string, project: Project, installed: string): string | undefined {
  const { html } = referencePaths(project);
  const fromBuilt = path.resolve(html, percentDecode(url));
  const fromInstalled = path.resolve(installed, percentDecode(url));
  if (isWithin(fromBuilt, html)) return undefined;
  const isInstalled = isFolder(fromInstalled) || isFolder(staged(fromInstalled, project.destdir));
  return !isInstalled && isFolder(fromBuilt) ? fromBuilt : url;
}
