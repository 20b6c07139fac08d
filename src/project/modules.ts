import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { Source } from '../base/source';
import type { ConfigFile } from './config';
import { isLibraryFile, withoutAliases } from './tree';

/**
 * One module of a binding: a folder of .hg files, from which its C++ headers are generated, such as gtkmm's `gdk/src`.
 */
export interface BindingModule {
  /** The `#include` folder of the module's headers, such as `gdkmm`. */
  readonly name: string;
  readonly sourceDir: string;
  /** The names of the module's .hg files, without the extension. */
  readonly names: readonly string[];
  /** The full paths of the .hg files, in the order of `names`. */
  readonly hgFiles: readonly string[];
  /** Those of `names` that no build file mentions. Empty if the build does not list its .hg files by name. */
  readonly unlisted: readonly string[];
}

const HG_EXTENSION = /\.hg$/i;

export function findModules(
  root: string,
  files: readonly string[],
  buildWords: ReadonlySet<string>,
  { config, places }: ConfigFile,
): BindingModule[] {
  const all = files.filter((file) => HG_EXTENSION.test(file));
  const found = [...new Set(all.filter(isLibraryFile).map(path.posix.dirname))];
  return (config.sources ?? withoutAliases(root, found)).map((folder) => {
    const sourceDir = path.resolve(root, folder);
    const hgFiles = all
      .map((file) => path.join(root, file))
      .filter((file) => path.dirname(file) === sourceDir);
    if (hgFiles.length === 0)
      throw new Failure('bad-config', places.sources, `the project has no .hg file in ${folder}`);
    const names = hgFiles.map((file) => path.basename(file).replace(HG_EXTENSION, ''));
    return {
      name: moduleNameOf(hgFiles),
      sourceDir,
      names,
      hgFiles,
      unlisted: unlistedAmong(names, buildWords),
    };
  });
}

function moduleNameOf(hgFiles: readonly string[]): string {
  for (const file of hgFiles) {
    const declared = /^[ \t]*_DEFS\(\s*([\w+][\w+.-]*)/m.exec(Source.read(file).text)?.[1];
    if (declared) return declared;
  }
  return 'binding';
}

function unlistedAmong(names: readonly string[], buildWords: ReadonlySet<string>): string[] {
  if (buildWords.has('*.hg')) return [];
  const withExtension = (name: string): boolean => buildWords.has(`${name}.hg`);
  const unlisted = names.filter((name) => !buildWords.has(name) && !withExtension(name));
  // A build that globs its .hg files lists none, though some word in it may match a name by chance. So assume that it
  // lists them only if it has a name ending in .hg, or at least half of the names.
  return names.some(withExtension) || unlisted.length * 2 <= names.length ? unlisted : [];
}

/** Warns about the .hg files that the build does not compile. Their headers are not installed, so they get no pages. */
export function reportUnlisted({ names, hgFiles, unlisted }: BindingModule, diagnostics: Diagnostics): void {
  for (const name of unlisted)
    diagnostics.report(
      'unlisted-source',
      { file: hgFiles[names.indexOf(name)] ?? name },
      'no build file names this file, so it is not documented',
      'Add it to the list of sources, or else to "exclude" in gmmdoc.json.',
    );
}

/** The names of the .hg files that are part of the library. */
export function builtNames({ names, unlisted }: BindingModule): string[] {
  return names.filter((name) => !unlisted.includes(name));
}
