// A "stamp" is an input's `stat` data, such as its size and times. While the stamp is unchanged, the input need not be
// read and hashed again.
import fs from 'node:fs';
import path from 'node:path';
import { askProgram } from '../base/disk/ask-program';
import { headOf } from '../base/disk/marks';
import { remembering } from '../base/remember';
import { InputLog, areUnchanged, type Input } from './input-log';
import type { CacheEntry } from './store';

/** Inputs as the cache stores them, each with its stamp. An input whose stamp is null must always be read again. */
type StampedInputs = readonly (readonly [input: Input, stamp: string | null])[];

/** Pairs each input with its stamp. `readSince` is a time before any of the inputs was read. */
export function withStamps(inputs: readonly Input[], readSince: number): StampedInputs {
  return inputs.map((input) => [input, stampOf(input, readSince)]);
}

/**
 * The inputs stored in a cache entry, or undefined if any has changed. If a file has a new stamp but the same content,
 * the stored stamp is updated.
 */
export function unchangedInputsOf(entry: CacheEntry): Input[] | undefined {
  const stored = entry.readJson<StampedInputs>('inputs');
  if (!stored) return undefined;
  const inputs = stored.map(([input]) => input);
  const current = withStamps(inputs, Date.now());
  const isSameStamp = (at: number): boolean => current[at]?.[1] === stored[at]?.[1];
  if (!areUnchanged(inputs.filter((_, at) => !current[at]?.[1] || !isSameStamp(at)))) return undefined;
  if (!inputs.every((_, at) => isSameStamp(at))) entry.replacePart('inputs', current);
  return inputs;
}

function stampOf([inputKind, subject, digest]: Input, readSince: number): string | null {
  if (inputKind === 'kind' || inputKind === 'variable' || digest === '') return null;
  if (inputKind === 'program') return pkgConfigStamp(JSON.parse(subject) as string[], readSince);
  return filesStamp([inputKind === 'matching' ? path.dirname(subject) : subject], readSince);
}

/**
 * The stamp of some files. It includes ctime, which no program can set back. Null if a file may have changed after it
 * was read.
 */
function filesStamp(files: readonly string[], readSince: number): string | null {
  let stamp = '';
  for (const file of files) {
    const stats = statOf(file);
    // A file changed just before it was read gets no stamp: a second write in the same clock tick would leave its times
    // unchanged. Some file systems tick only every two seconds.
    if (stats && stats.ctimeMs + (stats.ctimeMs % 10 === 0 ? 2000 : 50) > readSince) return null;
    if (!stats && files.length === 1) return null;
    stamp += stats ? `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs};` : ';';
  }
  return stamp;
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * The stamp of a pkg-config query about one module. It covers the program, its environment variables, its search
 * folders and the module's .pc file.
 */
function pkgConfigStamp(
  [command = '', option = '', , module = '']: string[],
  readSince: number,
): string | null {
  if (!/pkg-?conf(ig)?$/.test(command) || !/^--(variable=|print-|modversion)/.test(option)) return null;
  const { program, defaultPath } = describePkgConfig(command);
  if (!program || !defaultPath) return null;
  const { PKG_CONFIG_PATH = '', PKG_CONFIG_LIBDIR = defaultPath } = process.env;
  const folders = [PKG_CONFIG_PATH, PKG_CONFIG_LIBDIR].flatMap((list) => list.split(path.delimiter));
  const names = ['', `${module}.pc`, `${module}-uninstalled.pc`];
  const files = folders.filter(Boolean).flatMap((folder) => names.map((name) => folder + path.sep + name));
  const stamp = filesStamp([program, module, ...files], readSince);
  const variables = Object.keys(process.env).filter((name) => name.includes('PKG_CONFIG'));
  return stamp && stamp + JSON.stringify(variables.sort().map((name) => [name, process.env[name]]));
}

const describePkgConfig = remembering((command: string) => {
  const folders =
    path.basename(command) === command ? (process.env['PATH']?.split(path.delimiter) ?? []) : [''];
  const program = folders
    .map((folder) => path.resolve(folder, command))
    .find((file) => statOf(file)?.isFile());
  // If pkg-config is a wrapper script, it may read any file, so its output gets no stamp.
  const isBinary = program !== undefined && !headOf(program).startsWith('#!');
  // Ask under a separate log, so that this query does not become one of the caller's inputs.
  const ask = (): string | undefined =>
    askProgram(command, ['--variable=pc_path', 'pkg-config']).output?.trim();
  return { program, defaultPath: isBinary && new InputLog().during(ask) };
});
