import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { writeFile } from '../base/files';
import { Source } from '../base/source';
import { withLinkPrefix } from '../books/installed-book';
import { referencePaths } from './site';
import { install } from '../commands/install';
import { linkedDocs } from '../project/linked-docs';
import { filesBelow } from '../base/file-search';
import type { Project } from '../project/project';

const READABLE = 0o644;

/** Installs the pages, the tag file and the book under `prefix`. Gives the folder that the pages went to. */
export async function installReference(
  project: Project,
  prefix: string,
  diagnostics: Diagnostics,
): Promise<string> {
  const { name, destdir, config } = project;
  const built = referencePaths(project);
  const reference = path.join(prefix, 'share', 'doc', name, 'reference');
  const books = path.join(prefix, 'share', 'devhelp', 'books', name);
  const staged = (place: string): string =>
    destdir ? path.join(destdir, place.slice(path.parse(place).root.length)) : place;

  const mappings = linkedDocs(project).flatMap(({ url, htmlDir }) =>
    htmlDir && config.links !== 'public'
      ? [{ kind: 'prefix' as const, from: url, to: htmlDir, optional: true }]
      : [],
  );
  const html = path.join(reference, 'html');
  const relativeLinks = config.links === 'relative';
  const { files } = await install(
    { sources: [built.html], target: html, targetKind: 'copy', mappings, relativeLinks, destdir },
    diagnostics,
  );
  if (files.length > 0) removeOthers(staged(html), new Set(files));
  writeFile(staged(path.join(reference, `${name}.tag`)), Source.read(built.tagFile).text, READABLE);

  // GNOME Manuals rejects a book that has `base`, so each link leads from the book's folder to the pages.
  const book = withLinkPrefix(Source.read(built.book).text, `../../../doc/${name}/reference/`);
  writeFile(staged(path.join(books, `${name}.devhelp2`)), book, READABLE);
  return staged(html);
}

/** The page of a class that is gone would stay behind, with links that lead nowhere. */
function removeOthers(html: string, installed: ReadonlySet<string>): void {
  for (const { file } of filesBelow(html, { followLinks: false })) if (!installed.has(file)) fs.rmSync(file);
}
