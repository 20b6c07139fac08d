import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { writeFiles } from '../../base/files';
import { Source } from '../../base/source';
import type { LinkMapping } from '../../html/link-mapping';
import { install } from '../../commands/install';
import { filesBelow } from '../../base/file-search';
import { inDist, type MesonInstall } from './environment';
import { copyOf, DOC_TOOLS } from './tools';

export interface InstallReferenceOptions {
  /** The Devhelp book in the build folder. html/ lies beside it. */
  readonly book: string;
  /** The two targets, from the prefix or absolute. */
  readonly bookDir: string;
  readonly htmlDir: string;
  readonly mappings: readonly LinkMapping[];
}

/** Installs the pages, and a book that finds them by relative links, which Devhelp and Manuals both accept. */
export async function installReference(
  { book, bookDir, htmlDir, mappings }: InstallReferenceOptions,
  { prefix, destdir, log }: MesonInstall,
  diagnostics: Diagnostics,
): Promise<void> {
  const html = path.resolve(prefix, htmlDir);
  // In a book from `gmmdoc build`, each link starts with html/.
  const bookBase = /<book\s[^>]*\blink="html\//.test(Source.read(book).text) ? path.dirname(html) : html;
  const pages = await install(
    {
      destdir,
      sources: [path.join(path.dirname(book), 'html')],
      target: html,
      targetKind: 'copy',
      // Builds pass both forms of each mapping, and only one can match.
      mappings: mappings.map((mapping) => ({ ...mapping, optional: true })),
    },
    diagnostics,
  );
  if (diagnostics.hasErrors) return;
  log?.(`Installing ${pages.files.length} files to ${path.join(destdir ?? '', html)}`);
  const target = path.resolve(prefix, bookDir);
  await install({ destdir, sources: [book], target, bookBase, relativeLinks: true }, diagnostics);
  log?.(`Installing ${path.basename(book)} to ${path.join(destdir ?? '', target)}`);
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
    ...[tagFile, book].map((file) => copyOf(file, path.join(target, 'reference', path.basename(file)))),
  ]);
  for (const { file, name } of filesBelow(path.join(referenceDir, 'html'), { followLinks: true }))
    writeFiles([copyOf(file, path.join(target, 'reference', 'html', name))]);
}
