import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { Source } from '../base/source';
import type { ConfigFile } from './config';
import { isLibraryFile } from './tree';

/** A folder of .hg files, such as gtkmm's `gdk/src`. */
export interface BindingModule {
  /** The folder that its headers are included from, such as `gdkmm`. */
  readonly name: string;
  readonly sourceDir: string;
  /** Its .hg files, without the extension. */
  readonly names: readonly string[];
}

export function findModules(
  root: string,
  files: readonly string[],
  { config, places }: ConfigFile,
): BindingModule[] {
  const hgFiles = files.filter((file) => file.endsWith('.hg'));
  const folders = config.sources ?? new Set(hgFiles.filter(isLibraryFile).map(path.posix.dirname));
  return [...folders].map((folder) => {
    const sourceDir = path.resolve(root, folder);
    const names = hgFiles
      .filter((file) => path.resolve(root, file, '..') === sourceDir)
      .map((file) => path.basename(file, '.hg'));
    if (names.length === 0)
      throw new Failure('bad-config', places.sources, `the project has no .hg file in ${folder}`);
    return { name: moduleNameOf(sourceDir, names), sourceDir, names };
  });
}

function moduleNameOf(sourceDir: string, names: readonly string[]): string {
  for (const name of names) {
    const { text } = Source.read(path.join(sourceDir, `${name}.hg`));
    const declared = /^[ \t]*_DEFS\(\s*([\w+][\w+.-]*)/m.exec(text)?.[1];
    if (declared) return declared;
  }
  return 'binding';
}

/** A binding may keep .hg files that it does not compile. Their docs would describe API that is not there. */
export function reportUnlisted(
  module: BindingModule,
  buildWords: ReadonlySet<string>,
  diagnostics: Diagnostics,
): void {
  const unlisted = module.names.filter((name) => !buildWords.has(name));
  // With many missing, the build does not list its files by name.
  if (unlisted.length * 4 > module.names.length) return;
  for (const name of unlisted)
    diagnostics.report(
      'unlisted-source',
      { file: path.join(module.sourceDir, `${name}.hg`) },
      'this file is documented, but no build file names it',
      'If it is not part of the library, add it to "exclude" in gmmdoc.json.',
    );
}
