import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { digestOf } from '../cache/cache';
import { environmentWith, foldersIn, variable } from '../base/disk/environment';
import { headOf } from '../base/disk/marks';
import { settledStamp } from '../cache/stamps';
import { isFile, isFolder, listEntries } from '../base/files';
import { pkgConfigCommand, pkgConfigDefaultPath } from './pkg-config';

/**
 * A digest of all that the answers of `program` come from, if that is pkg-config: the program itself, its variables
 * and its .pc files. Looking at those is several times quicker than asking a dozen questions again.
 */
export function pkgConfigState(program: string): string | undefined {
  const file = program === pkgConfigCommand() ? findProgram(program) : undefined;
  // A script may consult anything.
  const defaults = file && !headOf(file).startsWith('#!') && pkgConfigDefaultPath();
  if (!file || !defaults) return undefined;
  const chosen = ['PKG_CONFIG_PATH', 'PKG_CONFIG_LIBDIR'].flatMap(foldersIn);
  const modules = [...new Set([...chosen, ...defaults.split(path.delimiter)])]
    .filter(isFolder)
    .flatMap(modulesIn);
  const stamps = [file, ...modules].map(settledStamp);
  const variables = Object.entries(environmentWith()).filter(([name]) => name.includes('PKG_CONFIG'));
  return stamps.includes(undefined) ? undefined : digestOf(JSON.stringify([variables, modules, stamps]));
}

/** pkg-config too passes over a folder that it cannot read, and a link that leads nowhere. */
function modulesIn(folder: string): string[] {
  const entries = new Diagnostics().attempt(() => listEntries(folder)) ?? [];
  return entries.flatMap((entry) => {
    const file = folder + path.sep + entry.name;
    return file.endsWith('.pc') && (entry.isFile() || isFile(file)) ? file : [];
  });
}

function findProgram(program: string): string | undefined {
  const folders = path.basename(program) === program ? (variable('PATH')?.split(path.delimiter) ?? []) : [''];
  return folders.map((folder) => path.resolve(folder, program)).find(isFile);
}
