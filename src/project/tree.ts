import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { RECORD_NAME } from '../base/disk/file-record';
import { exists, isFile, isFolder, listEntries } from '../base/files';

/** The subfolder of an output folder that holds the lock, the record of the last build, and Doxygen's scratch files. */
export const STATE_FOLDER = '.gmmdoc';

const FOREIGN_FOLDER = /^(\..+|node_modules|subprojects|untracked|MSVC_\w+|autom4te\.cache)$/;
/** The symbolic links that Nix and Bazel make to their build output. */
const LINK_TO_OUTPUT = /^(result(-\w+)?|bazel-.*)$/;
const BUILD_FOLDER_MARKS = ['meson-info', 'CMakeCache.txt', RECORD_NAME];
const AUXILIARY_FOLDER =
  /^(tests?|testsuite|examples?|demos?|samples?|bench(marks?)?|tools|codegen|private|third[-_]?party|3rdparty|vendor|external)$/i;

/** Whether a folder below a project's root holds other people's files, or the output of a build. */
export function isForeignFolder(folder: string): boolean {
  const name = path.basename(folder);
  if (FOREIGN_FOLDER.test(name)) return true;
  if (['generated', 'reference'].includes(name) && exists(path.join(folder, '..', STATE_FOLDER)))
    return name === 'generated' || !isFile(path.join(folder, 'Doxyfile.in'));
  const has = (file: string): boolean => exists(path.join(folder, file));
  // doxygen.css alone does not mark Doxygen's output, since mm-common-prepare puts a copy among the sources.
  const isDoxygenSite = has('doxygen.css') && has('index.html') && !has('Doxyfile') && !has('Doxyfile.in');
  return isDoxygenSite || BUILD_FOLDER_MARKS.some(has);
}

/** Whether a file is part of the library itself, and not of its tests, examples or tools. */
export function isLibraryFile(file: string): boolean {
  return !file
    .split('/')
    .slice(0, -1)
    .some((folder) => AUXILIARY_FOLDER.test(folder));
}

/**
 * Lists a project's own files, including those in symlinked folders. The paths are relative to `root`, with `/`, and
 * sorted.
 */
export function listProjectFiles(root: string, diagnostics: Diagnostics): string[] {
  const files: string[] = [];
  const followed = new Set<string>();
  const isWorthFollowing = (link: string): boolean => {
    const real = fs.realpathSync(link);
    const leadsUp = [root, fs.realpathSync(path.dirname(link))].some((folder) => isWithin(folder, real));
    if (leadsUp || followed.has(real) || LINK_TO_OUTPUT.test(path.basename(link))) return false;
    followed.add(real);
    return !isForeignFolder(real);
  };
  const links: string[] = [];
  const walk = (folder: string): void => {
    for (const entry of entriesOf(path.join(root, folder), diagnostics)) {
      const name = path.posix.join(folder, entry.name);
      const place = path.join(root, name);
      const isLink = entry.isSymbolicLink();
      if (entry.name.startsWith('.')) continue;
      if (isLink ? isFile(place) : entry.isFile()) files.push(name);
      else if (!isFolder(place) || isForeignFolder(place)) continue;
      else if (isLink) links.push(name);
      else walk(name);
    }
  };
  walk('');
  // Follow links last, so that each folder is reached through as few links as possible. The loop adds to `links`.
  for (const link of links) if (isWorthFollowing(path.join(root, link))) walk(link);
  return files.sort();
}

function entriesOf(folder: string, diagnostics: Diagnostics): fs.Dirent[] {
  try {
    return listEntries(folder);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    diagnostics.report('odd-path', error.at, error.message, 'Nothing in this folder is documented.');
    return [];
  }
}

/** Whether `place` is that folder, or lies below it. */
export function isWithin(place: string, folder: string): boolean {
  return (place + path.sep).startsWith(path.join(folder, path.sep));
}

/** Where symbolic links give a file or folder several names, keeps only one: the real name, or else the first. */
export function withoutAliases(root: string, names: readonly string[]): string[] {
  const chosen = new Map<string, string>();
  for (const name of names) {
    const place = path.resolve(root, name);
    const real = exists(place) ? fs.realpathSync(place) : place;
    if (real === place || !chosen.has(real)) chosen.set(real, name);
  }
  const kept = new Set(chosen.values());
  return names.filter((name) => kept.has(name));
}
