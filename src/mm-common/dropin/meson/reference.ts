import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { isFile, writeFiles } from '../../../base/files';
import { Source } from '../../../base/source';
import { modelFileBeside } from '../../../doxygen/model-file';
import { installBook } from '../../books/book-install';
import { staged } from '../../html/staging';
import type { LinkMapping } from '../../html/link-mapping';
import { installSite } from '../../commands/install';
import { filesToCopy } from '../../html/install-plan';
import { inDist, type MesonInstall } from './environment';
import { moveInstalledPages } from '../owned-pages';
import { copyOf, DOC_TOOLS } from '../vendored-files';

export interface InstallReferenceOptions {
  /** The Devhelp book in the build folder. html/ lies beside it. */
  readonly book: string;
  /** The install folders of the book and of the pages, absolute or relative to the prefix. */
  readonly bookDir: string;
  readonly htmlDir: string;
  readonly mappings: readonly LinkMapping[];
}

/** Installs the pages, their `api.json`, and a book that both Devhelp and GNOME Manuals can read. */
export async function installReference(
  { book, bookDir, htmlDir, mappings }: InstallReferenceOptions,
  { prefix, destdir, log }: MesonInstall,
  diagnostics: Diagnostics,
): Promise<void> {
  const html = path.resolve(prefix, htmlDir);
  const { text } = Source.read(book);
  const pages = await installSite(
    {
      destdir,
      sources: [path.join(path.dirname(book), 'html')],
      target: html,
      targetKind: 'copy',
      // Builds pass each mapping twice, by tag file and by URL prefix. Only one form can match, so the other must give
      // no warning.
      mappings: mappings.map((mapping) => ({ ...mapping, optional: true })),
    },
    moveInstalledPages,
    diagnostics,
  );
  if (diagnostics.hasErrors) return;
  log?.(`Installing ${pages.files.length} files to ${staged(html, destdir)}`);
  // Install api.json one folder above the pages, where the project's build installs the tag file.
  writeFiles(
    modelOf(book).map((file) =>
      copyOf(file, staged(path.join(path.dirname(html), path.basename(file)), destdir)),
    ),
  );
  const stagedBookDir = staged(path.resolve(prefix, bookDir), destdir);
  const name = path.basename(book);
  installBook(text, {
    name,
    bookDir: stagedBookDir,
    html: staged(html, destdir),
    hasRelativeLinks: pages.hasRelativeLinks,
  });
  log?.(`Installing ${name} to ${stagedBookDir}`);
}

export interface DistReferenceOptions {
  readonly docToolDir: string;
  readonly distRoot: string;
  /** The folder for the doc tools, relative to the top of the release. The built docs go in reference/ below it. */
  readonly distDir: string;
  /** The build folder that holds html/. */
  readonly referenceDir: string;
  readonly tagFile: string;
  readonly book: string;
}

export function distReference(options: DistReferenceOptions): void {
  const { docToolDir, referenceDir, tagFile, book } = options;
  const target = inDist(options.distRoot, options.distDir);
  const tools = DOC_TOOLS.map((name) => path.join(docToolDir, path.basename(name)));
  writeFiles([
    ...tools.map((file) => copyOf(file, path.join(target, path.basename(file)))),
    ...[tagFile, book, ...modelOf(tagFile)].map((file) =>
      copyOf(file, path.join(target, 'reference', path.basename(file))),
    ),
  ]);
  for (const { file, name } of filesToCopy(path.join(referenceDir, 'html'), ''))
    writeFiles([copyOf(file, path.join(target, 'reference', 'html', name))]);
}

/** The `api.json` beside a tag file or book, if there is one. Builds that use Doxygen's own pages have none. */
function modelOf(tagFileOrBook: string): string[] {
  return [modelFileBeside(tagFileOrBook)].filter(isFile);
}
