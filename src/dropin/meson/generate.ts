import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { isFile, readBytes, touch, writeFile } from '../../base/files';
import { generateAsGmmproc, installedLibraries, modulesOf } from '../../commands/generate-as-gmmproc';
import type { Dependency } from '../../project/dependencies';

export interface MesonGenerateOptions {
  readonly gmmprocDir: string;
  /** Tells ninja when this ran. The sources go beside it. */
  readonly stamp: string;
  readonly name: string;
  readonly sourceDir: string;
  readonly includeDirs: readonly string[];
  readonly trace?: ((line: string) => void) | undefined;
}

export function generateForMeson(
  { stamp, ...options }: MesonGenerateOptions,
  diagnostics: Diagnostics,
): void {
  const destDir = path.dirname(stamp);
  const ownersOf = (folders: readonly string[]): Dependency[] =>
    rememberedLibraries(modulesOf(folders), destDir);
  generateAsGmmproc({ ...options, destDir, ownersOf }, diagnostics);
  if (!diagnostics.hasErrors) touch(stamp);
}

/** Asking pkg-config takes a quarter of a run, so the answer stays in the build folder, as Meson's own do. */
function rememberedLibraries(modules: readonly string[], buildDir: string): Dependency[] {
  const memo = path.join(buildDir, 'gmmdoc-dependencies.json');
  const remembered = recall(memo, modules);
  if (remembered) return remembered;
  const found = installedLibraries(modules);
  if (found.length > 0) writeFile(memo, JSON.stringify({ modules, found }));
  return found;
}

function recall(memo: string, wanted: readonly string[]): Dependency[] | undefined {
  try {
    const { modules, found } = JSON.parse(readBytes(memo).toString()) as {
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
