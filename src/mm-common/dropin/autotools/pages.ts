import path from 'node:path';
import { Failure, type Diagnostics } from '../../../base/diagnostics';
import { OwnedFolder } from '../../../base/disk/owned-folder';
import { discard } from '../../../base/disk/scratch';
import { isFolder, listFolder } from '../../../base/files';
import { install, installSite, type InstallOptions, type InstallResult } from '../../commands/install';
import { doxygenSiteFiles } from '../../html/doxygen-site';
import { planInstall } from '../../html/install-plan';
import { moveInstalledPages } from '../owned-pages';

/**
 * Converts a link mapping, which says where links into another library's docs must point once installed, from the form
 * `TAGFILE@BASE` to `s@ADDRESS@BASE`. ADDRESS is the URL that `tagFiles`, the value of Doxygen's TAGFILES, gives for
 * TAGFILE. configure passes the first form, but since 1.8.16 Doxygen's links no longer name their tag file.
 */
export function mappingByAddress(mapping: string, tagFiles: string): string | undefined {
  const [, name, base] = /^([^@]+)@(.+)$/s.exec(mapping) ?? [];
  for (const [word, quoted] of tagFiles.matchAll(/"([^"]*)"|\S+/g)) {
    const [, file = '', address] = /^([^=]*)=([^@]+)$/.exec(quoted ?? word) ?? [];
    if (address !== undefined && path.win32.basename(file) === name) return `s@${address}@${base}`;
  }
  return undefined;
}

/**
 * The install step of the Automake rules. They call it with glob patterns for the pages, and with a file name for the
 * Devhelp book.
 */
export async function installForAutomake(
  options: InstallOptions,
  diagnostics: Diagnostics,
): Promise<InstallResult> {
  const isSite = options.glob && (await planInstall(options)).files.some(({ name }) => name === 'index.html');
  return isSite ? installSite(options, moveInstalledPages, diagnostics) : install(options, diagnostics);
}

/**
 * Removes the installed pages, and leaves other files. `patterns` identify the pages of an older install, which left no
 * list of its files.
 */
export async function uninstallPages(target: string, patterns: readonly string[]): Promise<void> {
  if (!isFolder(target)) return;
  const built = await builtNames(target, patterns);
  new OwnedFolder(target, { adopt: () => [...doxygenSiteFiles(target), ...built] }).clear();
  if (listFolder(target).length === 0) discard(target);
}

/** The names of the built pages. There are none in a tree that was configured only to run `make uninstall`. */
async function builtNames(target: string, sources: readonly string[]): Promise<string[]> {
  try {
    return (await planInstall({ sources, target, glob: true })).files.map(({ name }) => name);
  } catch (error) {
    if (error instanceof Failure && error.code === 'no-files') return [];
    throw error;
  }
}
