import path from 'node:path';
import { BulkReader, removeLinksToFolders } from '../../base/disk/bulk';
import { RECORD_NAME } from '../../base/disk/file-record';
import { withStagingFolder } from '../../base/disk/scratch';
import { READABLE, removeTemporaries } from '../../base/disk/write';
import type { Diagnostics } from '../../base/diagnostics';
import { folderPrefix } from '../../base/file-search';
import { planInstall, type InstallOperands, type InstallPlan } from '../html/install-plan';
import type { LinkMapping } from '../html/link-mapping';
import { learnBases } from '../html/link-rewriter';
import { isPageName } from '../html/markup';
import { staged } from '../html/staging';
import { INSTALLATION } from './install-files';
import { startJob, workloadOfSite } from '../../cache/workers';

export interface InstallOptions extends InstallOperands {
  /** The permissions of each file; 0o644 by default. */
  readonly mode?: number | undefined;
  readonly mappings?: readonly LinkMapping[] | undefined;
  /** The HTML folder to set as the `base` of any Devhelp book among the sources. */
  readonly bookBase?: string | undefined;
  /** Give the book relative links in place of `base`, if its final folder can be determined. */
  readonly portableBook?: boolean | undefined;
  /** Write links to local folders, and a book's links to its HTML, as relative paths. */
  readonly relativeLinks?: boolean | undefined;
  /** A staging folder that is put in front of the target. It never appears in links. */
  readonly destdir?: string | undefined;
  /** Receives a line for each file, which says what was done with it. */
  readonly log?: ((line: string) => void) | undefined;
}

export interface InstallResult {
  readonly files: readonly string[];
  readonly rewrittenLinks: number;
  /** Whether any rewritten link became relative. */
  readonly hasRelativeLinks: boolean;
}

/** Copies documentation with its subfolders, and points its external links at their installed places. */
export async function install(options: InstallOptions, diagnostics: Diagnostics): Promise<InstallResult> {
  const plan = await planInstall(options);
  const target = staged(plan.folder, options.destdir);
  const names = plan.files.map(({ name }) => name);
  removeLinksToFolders(target, names);
  // Remove leftover temporary files only when installing pages. Other folders, such as those of headers, may be in use
  // by a parallel install job.
  if (names.some(isPageName))
    for (const folder of new Set(names.map((name) => path.dirname(name))))
      removeTemporaries(path.join(target, folder));
  return copyFiles(plan, target, options, diagnostics);
}

/**
 * Like `install`, for a whole site. The files are written to a temporary folder, and `moveIn` then moves them to the
 * target.
 */
export async function installSite(
  options: InstallOptions,
  moveIn: (staging: string, target: string) => void,
  diagnostics: Diagnostics,
): Promise<InstallResult> {
  const { folder, files } = await planInstall(options);
  const plan = { folder, files: files.filter(({ name }) => name !== RECORD_NAME) };
  const target = staged(folder, options.destdir);
  return withStagingFolder(target, async (staging) => {
    const result = await copyFiles(plan, staging, options, diagnostics);
    moveIn(staging, target);
    return { ...result, files: plan.files.map(({ name }) => folderPrefix(target) + name) };
  });
}

/** Copies the plan's files into `target`, rewriting their links for the plan's folder, where they will end up. */
async function copyFiles(
  { folder, files }: InstallPlan,
  target: string,
  options: InstallOptions,
  diagnostics: Diagnostics,
): Promise<InstallResult> {
  const { mappings = [], mode = READABLE, bookBase, portableBook, relativeLinks, destdir, log } = options;
  const pages = files.flatMap(({ file }) => (isPageName(file) ? file : []));
  const reader = new BulkReader();
  const learnt = learnBases(mappings, pages, (page) => reader.read(page));
  const prefix = folderPrefix(target);
  const request = {
    folder,
    files,
    prefix,
    mode,
    mappings,
    learnt,
    bookBase,
    portableBook,
    relativeLinks,
    destdir,
  };
  const installed = await startJob(INSTALLATION, request, workloadOfSite(files.length, pages.length))();
  installed.forEach(({ what }, place) => log?.(`${files[place]?.name}: ${what}`));

  const rewrites = installed.flatMap((each) => each.rewrites ?? []);
  for (const [index, mapping] of mappings.entries()) {
    if (mapping.optional || rewrites.some(({ used }) => used.includes(index))) continue;
    const hint =
      mapping.kind === 'tag' ? 'From Doxygen 1.8.16 on, write s@PUBLIC_ADDRESS@NEW_BASE.' : undefined;
    diagnostics.report('unused-mapping', undefined, `no link matches ${mapping.from}`, hint);
  }
  return {
    files: files.map(({ name }) => prefix + name),
    rewrittenLinks: rewrites.reduce((sum, { count }) => sum + count, 0),
    hasRelativeLinks: rewrites.some(({ isRelative }) => isRelative),
  };
}
