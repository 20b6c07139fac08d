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
  /** The two targets, from the prefix or absolute. */
  readonly bookDir: string;
  readonly htmlDir: string;
  readonly mappings: readonly LinkMapping[];
}

/** Installs the pages, their model, and a book that Devhelp and GNOME Manuals both read. */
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
      // Builds pass both forms of each mapping, and only one form can match, so an unused one gives no warning.
      mappings: mappings.map((mapping) => ({ ...mapping, optional: true })),
    },
    moveInstalledPages,
    diagnostics,
  );
  if (diagnostics.hasErrors) return;
  log?.(`Installing ${pages.files.length} files to ${staged(html, destdir)}`);
  // The build installs the tag file itself, one folder above the pages.
  writeFiles(
    modelOf(book).map((file) =>
      copyOf(file, staged(path.join(path.dirname(html), path.basename(file)), destdir)),
    ),
  );
  const shelf = staged(path.resolve(prefix, bookDir), destdir);
  const name = path.basename(book);
  installBook(text, { name, shelf, html: staged(html, destdir), hasRelativeLinks: pages.hasRelativeLinks });
  log?.(`Installing ${name} to ${shelf}`);
}

export interface DistReferenceOptions {
  readonly docToolDir: string;
  readonly distRoot: string;
  /** Where the tools go, from the top of the release. The built docs go in reference/ below it. */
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

/** Doxygen's plain pages have no model. */
function modelOf(tagFileOrBook: string): string[] {
  return [modelFileBeside(tagFileOrBook)].filter(isFile);
}
