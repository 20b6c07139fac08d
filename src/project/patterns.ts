import { Glob, globSync, Ignore } from 'glob';
import type { Diagnostics } from '../base/diagnostics';
import type { ConfigFile } from './config';
import { listProjectFiles } from './tree';

/** A project's files, without those that the setting `exclude` matches. */
export interface ProjectFiles {
  readonly root: string;
  /** The files that are not excluded, relative to `root`, with `/`. */
  readonly files: readonly string[];
  /** Like `files`, but including the excluded files. */
  readonly allFiles: readonly string[];
  isExcluded(file: string): boolean;
}

export function selectFiles(
  root: string,
  { config, places }: ConfigFile,
  diagnostics: Diagnostics,
): ProjectFiles {
  const allFiles = listProjectFiles(root, diagnostics);
  const excluders = (config.exclude ?? []).map((pattern) => {
    const matches = matcher(root, [pattern, `${pattern}/**`]);
    if (!allFiles.some(matches) && globSync(pattern, { cwd: root }).length === 0) {
      const hint = `Patterns start from the project's folder. For a name in any folder, write **/${pattern.split('/').at(-1) || pattern}.`;
      diagnostics.report('unused-exclude', places.exclude, `no file matches ${pattern}`, hint);
    }
    return matches;
  });
  const isExcluded = (file: string): boolean => excluders.some((matches) => matches(file));
  return { root, allFiles, files: allFiles.filter((file) => !isExcluded(file)), isExcluded };
}

/**
 * The files that a glob pattern matches. It also searches the disk, so it can match hidden, built and outside files,
 * which `allFiles` lacks.
 */
export function matchFiles({ root, allFiles }: ProjectFiles, pattern: string): string[] {
  return [
    ...globSync(pattern, { cwd: root, nodir: true, posix: true }),
    ...allFiles.filter(matcher(root, [pattern])),
  ];
}

/**
 * Returns a test for whether a path matches the patterns. Unlike a glob search of the disk, it also matches files in
 * symlinked folders.
 */
function matcher(root: string, patterns: string[]): (file: string) => boolean {
  const { cwd } = new Glob([], { cwd: root }).scurry;
  const rules = new Ignore(
    patterns.filter((pattern) => !/^\.\/*$/.test(pattern)),
    {},
  );
  return (file) => rules.ignored(cwd.resolve(file));
}
