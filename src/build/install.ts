import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { OwnedFolder, readWritten } from '../base/disk/owned-folder';
import { isFolder, readBytes, writeFile } from '../base/files';
import { Source } from '../base/source';
import { installBook } from '../mm-common/books/book-install';
import { install } from '../mm-common/commands/install';
import { planInstall } from '../mm-common/html/install-plan';
import { isAbsoluteUrl, percentDecode, type LinkMapping } from '../mm-common/html/link-mapping';
import { isWithin, staged } from '../mm-common/html/staging';
import { linkedDocs } from '../project/linked-docs';
import type { Project } from '../project/project';
import { writtenRecord } from './record';
import { referencePaths } from './site';

const READABLE = 0o644;

/** Installs the pages, the tag file and the book under `prefix`. Gives the folder that the pages went to. */
export async function installReference(
  project: Project,
  prefix: string,
  diagnostics: Diagnostics,
  force?: boolean,
): Promise<string> {
  const { name, destdir, config } = project;
  const built = referencePaths(project);
  const reference = path.join(prefix, 'share', 'doc', name, 'reference');
  const html = path.join(reference, 'html');
  const target = staged(html, destdir);

  // What others keep among the built pages, such as .git, is not installed.
  const only = readWritten(writtenRecord(project, 'html'));
  const pages = { sources: [built.html], target: html, targetKind: 'copy', only } as const;
  const names = (await planInstall(pages)).files.map((match) => match.name);
  const owned = new OwnedFolder(target, { force });
  owned.claim(names, (file) => readBytes(path.join(built.html, file)));
  const { hasRelativeLinks } = await install(
    { ...pages, mappings: mappingsOf(project, html), relativeLinks: config.links === 'relative', destdir },
    diagnostics,
  );
  owned.keepOnly(names);
  writeFile(staged(path.join(reference, `${name}.tag`), destdir), Source.read(built.tagFile).text, READABLE);
  installBook(Source.read(built.book).text, {
    name: path.basename(built.book),
    shelf: staged(path.join(prefix, 'share', 'devhelp', 'books', name), destdir),
    html: target,
    base: config.bookBase === 'absolute' ? path.resolve(html) : undefined,
    hasRelativeLinks,
  });
  return target;
}

function mappingsOf(project: Project, installed: string): LinkMapping[] {
  return linkedDocs(project).flatMap(({ url, htmlDir }) => {
    const local = project.config.links === 'public' ? undefined : htmlDir;
    const to = isRelative(url) ? folderMeant(url, project, installed) : local;
    return to === undefined ? [] : { kind: 'prefix', from: url, to, optional: true };
  });
}

const isRelative = (url: string): boolean => url !== '' && !isAbsoluteUrl(url) && !url.startsWith('/');

/** A relative address was written either for the built pages or for the installed ones. */
function folderMeant(url: string, project: Project, installed: string): string | undefined {
  const { html } = referencePaths(project);
  const fromBuilt = path.resolve(html, percentDecode(url));
  const fromInstalled = path.resolve(installed, percentDecode(url));
  if (isWithin(fromBuilt, html)) return undefined;
  const isInstalled = isFolder(fromInstalled) || isFolder(staged(fromInstalled, project.destdir));
  return !isInstalled && isFolder(fromBuilt) ? fromBuilt : url;
}
