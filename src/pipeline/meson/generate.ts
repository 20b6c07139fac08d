import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { isFolder, listFolder, writeFile } from '../../base/files';
import { bindingNames } from '../binding-module';
import { resolveDependencies, type Dependency } from '../dependencies';
import { generate } from '../generate';

export interface MesonGenerateOptions {
  readonly gmmprocDir: string;
  /** Tells ninja when this ran. The sources go beside it. */
  readonly stamp: string;
  readonly name: string;
  readonly sourceDir: string;
  readonly includeDirs: readonly string[];
  readonly trace?: ((line: string) => void) | undefined;
}

/** Generates one file for a meson.build that was written for gmmproc, and so names no sibling or dependency. */
export function generateForMeson(
  { stamp, name, ...options }: MesonGenerateOptions,
  diagnostics: Diagnostics,
): void {
  const siblingDirs = siblingsOf(options.sourceDir);
  const dependencies = ownersOf([...options.includeDirs, options.gmmprocDir]);
  generate(
    { ...options, names: [name], destDir: path.dirname(stamp), siblingDirs, dependencies },
    diagnostics,
  );
  if (diagnostics.hasErrors) return;
  if (!writeFile(stamp, '')) fs.utimesSync(stamp, new Date(), new Date());
}

/** gdk/src beside gtk/src. Only folders with a meson.build count, so that a stray copy does not. */
function siblingsOf(sourceDir: string): string[] {
  const own = path.resolve(sourceDir);
  const top = path.resolve(own, '..', '..');
  if (!fs.existsSync(path.join(top, 'meson.build'))) return [];
  return listFolder(top)
    .filter((name) => fs.existsSync(path.join(top, name, 'meson.build')))
    .map((name) => path.join(top, name, path.basename(own)))
    .filter((folder) => folder !== own && isFolder(folder) && bindingNames(folder).length > 0);
}

/** A library installs its macros in LIBDIR/MODULE/proc. Its tag file gives the comments their C++ names. */
function ownersOf(folders: readonly string[]): Dependency[] {
  const modules = folders.flatMap(
    (folder) => /([^\\/]+)[\\/]proc(?:[\\/]m4)?[\\/]?$/.exec(folder)?.[1] ?? [],
  );
  // Nobody asked for these modules, so one that is missing is no fault, and none adds macros.
  return resolveDependencies(modules, new Diagnostics()).map((dependency) => ({ ...dependency, m4Dirs: [] }));
}
