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
 * configure asks for links to be rewritten by tag file, which Doxygen has not marked since 1.8.16.
 * For a `TAGFILE@BASE`, this gives `s@ADDRESS@BASE`, with the address that TAGFILES has for that file.
 */
export function mappingByAddress(mapping: string, tagFiles: string): string | undefined {
  const [, name, base] = /^([^@]+)@(.+)$/s.exec(mapping) ?? [];
  for (const [word, quoted] of tagFiles.matchAll(/"([^"]*)"|\S+/g)) {
    const [, file = '', address] = /^([^=]*)=([^@]+)$/.exec(quoted ?? word) ?? [];
    if (address !== undefined && path.win32.basename(file) === name) return `s@${address}@${base}`;
  }
  return undefined;
}

/** The rules install the pages by patterns, and the book by its name. */
export async function installForAutomake(
  options: InstallOptions,
  diagnostics: Diagnostics,
): Promise<InstallResult> {
  const isSite = options.glob && (await planInstall(options)).files.some(({ name }) => name === 'index.html');
  return isSite ? installSite(options, moveInstalledPages, diagnostics) : install(options, diagnostics);
}

/** Removes the installed pages, and leaves other files. The patterns name the pages of an install with no record. */
export async function uninstallPages(target: string, patterns: readonly string[]): Promise<void> {
  if (!isFolder(target)) return;
  const built = await builtNames(target, patterns);
  new OwnedFolder(target, { adopt: () => [...doxygenSiteFiles(target), ...built] }).clear();
  if (listFolder(target).length === 0) discard(target);
}

/** A tree that was configured only to uninstall has no pages. */
async function builtNames(target: string, sources: readonly string[]): Promise<string[]> {
  try {
    return (await planInstall({ sources, target, glob: true })).files.map(({ name }) => name);
  } catch (error) {
    if (error instanceof Failure && error.code === 'no-files') return [];
    throw error;
  }
}
