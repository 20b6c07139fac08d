import fs from 'node:fs';
import path from 'node:path';
import { Failure } from './diagnostics';
import { exists, isFolder, listEntries, listFolder } from './files';

/** A file or folder, and its path below the folder where the search began. */
export interface Match {
  readonly file: string;
  readonly name: string;
  /** True if the folder's listing showed this to be a regular file, which saves the caller a `stat`. */
  readonly isFile?: boolean;
}

const WILDCARD = /[*?[]/;

/**
 * Expands shell patterns in order. A single pattern may match nothing, since Automake rules pass such patterns; this
 * fails only if no pattern matches anything.
 */
export async function expandPatterns(patterns: readonly string[]): Promise<Match[]> {
  const matches = (await Promise.all(patterns.map(expandPattern))).flat();
  if (matches.length === 0 && patterns.length > 0) {
    throw new Failure('no-files', undefined, `no file matches ${patterns.join(' or ')}`);
  }
  return matches;
}

async function expandPattern(written: string): Promise<Match[]> {
  if (exists(written)) return [{ file: written, name: path.basename(written) }];
  const pattern = written.replaceAll('\\', '/');
  if (exists(pattern)) return [{ file: pattern, name: path.basename(pattern) }];
  if (!WILDCARD.test(pattern)) return [];
  const [folder, rest] = splitAtFolder(written) ?? splitAtFolder(pattern) ?? ['', pattern];
  const prefix = folderPrefix(folder);
  return (await namesMatching(folder || '.', rest)).map((match) => ({ ...match, file: prefix + match.name }));
}

/**
 * The prefix that turns a file name into a path in `folder`. For thousands of names, concatenating is much faster than
 * `path.join`.
 */
export function folderPrefix(folder: string): string {
  return path.join(folder, '_').slice(0, -1);
}

/** Splits off the pattern's leading folders that exist. Brackets and stars in their names are taken literally. */
function splitAtFolder(pattern: string): [string, string] | undefined {
  for (
    let end = pattern.lastIndexOf('/');
    end >= 0;
    end = end === 0 ? -1 : pattern.lastIndexOf('/', end - 1)
  ) {
    const [folder, rest] = [pattern.slice(0, end + 1), pattern.slice(end + 1)];
    if (isFolder(folder) && !rest.includes('\\')) return [folder, rest];
  }
  return undefined;
}

async function namesMatching(folder: string, pattern: string): Promise<Omit<Match, 'file'>[]> {
  // A fast path for the common pattern `*.ext`: matching it here takes less time than loading the glob library.
  const ending = /^\*([^*?[/]*)$/.exec(pattern)?.[1];
  if (ending !== undefined) {
    return listEntries(folder)
      .filter(({ name }) => name[0] !== '.' && name.endsWith(ending))
      .map((entry) => ({ name: entry.name, isFile: entry.isFile() }));
  }
  const { globSync } = await import('glob');
  const names = globSync(pattern, { cwd: folder, nobrace: true, noext: true, posix: true });
  return names.sort().map((name) => ({ name }));
}

/** The files below a folder, in a fixed order. `name` has `/` between its folders. */
export function filesBelow(top: string, options: { followLinks: boolean }): Match[] {
  const files: Match[] = [];
  const walk = (folder: string, prefix: string, ancestors: readonly string[]): void => {
    const real = fs.realpathSync(folder);
    if (ancestors.includes(real)) return;
    const inFolder = folderPrefix(folder);
    for (const entry of listEntries(folder)) {
      const file = inFolder + entry.name;
      const linksToFolder = entry.isSymbolicLink() && isFolder(file);
      if (entry.isDirectory() || (linksToFolder && options.followLinks)) {
        walk(file, `${prefix}${entry.name}/`, [...ancestors, real]);
      } else if (entry.isFile() || (entry.isSymbolicLink() && !linksToFolder)) {
        files.push({ file, name: prefix + entry.name, isFile: entry.isFile() });
      }
    }
  };
  listFolder(top);
  walk(top, '', []);
  return files;
}
