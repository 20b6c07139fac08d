import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { isFile, isFolder, listFolder, writeFile } from '../../base/files';
import { bindingNames } from '../../module/binding-module';
import { resolveDependencies, type Dependency } from '../../project/dependencies';
import { generate } from '../../commands/generate';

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
  const dependencies = ownersOf([...options.includeDirs, options.gmmprocDir], path.dirname(stamp));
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
function ownersOf(folders: readonly string[], buildDir: string): Dependency[] {
  const modules = folders.flatMap(
    (folder) => /([^\\/]+)[\\/]proc(?:[\\/]m4)?[\\/]?$/.exec(folder)?.[1] ?? [],
  );
  // Asking pkg-config takes a quarter of a run, so the answer stays in the build folder, as Meson's own do.
  const memo = path.join(buildDir, 'gmmdoc-dependencies.json');
  const remembered = recall(memo, modules);
  if (remembered) return remembered;
  // Nobody asked for these modules, so one that is missing is no fault, and none adds macros.
  const found = resolveDependencies(modules, new Diagnostics()).map(({ name, tagFile }) => ({
    name,
    tagFile,
    m4Dirs: [],
  }));
  if (found.length > 0) writeFile(memo, JSON.stringify({ modules, found }));
  return found;
}

function recall(memo: string, wanted: readonly string[]): Dependency[] | undefined {
  try {
    const { modules, found } = JSON.parse(fs.readFileSync(memo, 'utf8')) as {
      modules: string[];
      found: Dependency[];
    };
    const stillHolds =
      modules.join() === wanted.join() && found.every(({ tagFile }) => !tagFile || isFile(tagFile));
    return stillHolds ? found : undefined;
  } catch {
    return undefined;
  }
}
