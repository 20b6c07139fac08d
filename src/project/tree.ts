import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'glob';
import { isFile } from '../base/files';

/** In an output folder: the lock, the record of the last build, and Doxygen's scratch space. */
export const STATE_FOLDER = '.gmmdoc';

const FOREIGN_FOLDER = /^(\..+|node_modules|subprojects|untracked|MSVC_\w+|autom4te\.cache)$/;
const BUILD_FOLDER_MARKS = ['meson-info', 'CMakeCache.txt', 'doxygen.css'];
const AUXILIARY_FOLDER =
  /^(tests?|testsuite|examples?|demos?|samples?|bench(marks?)?|tools|codegen|private|third[-_]?party|3rdparty|vendor|external)$/i;

/** Whether a folder below a project's root holds other people's files, or the output of a build. */
export function isForeignFolder(folder: string): boolean {
  const name = path.basename(folder);
  if (FOREIGN_FOLDER.test(name)) return true;
  if (['generated', 'reference'].includes(name) && fs.existsSync(path.join(folder, '..', STATE_FOLDER)))
    return name === 'generated' || !isFile(path.join(folder, 'Doxyfile.in'));
  return BUILD_FOLDER_MARKS.some((mark) => fs.existsSync(path.join(folder, mark)));
}

/** Whether a file is part of the library itself, and not of its tests, examples or tools. */
export function isLibraryFile(file: string): boolean {
  return !file
    .split('/')
    .slice(0, -1)
    .some((folder) => AUXILIARY_FOLDER.test(folder));
}

/** A project's own files, relative to `root` with `/`, sorted. */
export function listProjectFiles(root: string, exclude: readonly string[] = []): string[] {
  const excluded = new Set(matchFiles(root, [...exclude, ...exclude.map((pattern) => `${pattern}/**`)]));
  const files = globSync('**', {
    cwd: root,
    nodir: true,
    posix: true,
    ignore: { childrenIgnored: (folder) => folder.relative() !== '' && isForeignFolder(folder.fullpath()) },
  });
  return files.filter((file) => !excluded.has(file) && isFile(path.join(root, file))).sort();
}

export function matchFiles(root: string, patterns: readonly string[]): string[] {
  return patterns.length > 0 ? globSync([...patterns], { cwd: root, nodir: true, posix: true }).sort() : [];
}
