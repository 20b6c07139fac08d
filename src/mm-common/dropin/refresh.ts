// A build that was written for gmmproc regenerates a header only when its own .hg file changes. But gmmdoc's comments
// also depend on the other .hg files and on the doc overrides. So the steps that document, install or release headers
// first bring them all up to date.
import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { digestOf } from '../../base/disk/file-record';
import { isFolder, listFolder, writeFile } from '../../base/files';
import { Source } from '../../base/source';
import type { GmmprocOptions } from '../../generator/commands/generate-as-gmmproc';

type Module = Pick<GmmprocOptions, 'sourceDir' | 'includeDirs' | 'gmmprocDir'>;

const MODULE_FILE = /^\.gmmdoc-module-\w+\.json$/;

/** Saves the generator's arguments in the output folder, since Meson's later steps are told only that folder. */
export function rememberModule(destDir: string, { sourceDir, includeDirs, gmmprocDir }: Module): void {
  const module: Module = {
    sourceDir: path.resolve(sourceDir),
    includeDirs: includeDirs?.map((folder) => path.resolve(folder)),
    gmmprocDir: gmmprocDir && path.resolve(gmmprocDir),
  };
  const name = `.gmmdoc-module-${digestOf(module.sourceDir).slice(0, 8)}.json`;
  writeFile(path.join(destDir, name), JSON.stringify(module));
}

/**
 * Brings the generated files in these folders up to date, using the generator's arguments that `rememberModule` saved
 * there. Files that are already up to date keep their modification time.
 */
export async function refreshFolders(folders: readonly string[], diagnostics: Diagnostics): Promise<void> {
  for (const destDir of [...new Set(folders)].filter(isFolder))
    for (const name of listFolder(destDir).filter((each) => MODULE_FILE.test(each))) {
      const module = JSON.parse(Source.read(path.join(destDir, name)).text) as Module;
      const { refreshAsGmmproc } = await import('../../generator/commands/generate-as-gmmproc');
      if (isFolder(module.sourceDir)) await refreshAsGmmproc({ ...module, destDir }, diagnostics);
    }
}
