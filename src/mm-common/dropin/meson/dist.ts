import path from 'node:path';
import { Failure } from '../../../base/diagnostics';
import { discard } from '../../../base/disk/scratch';
import { exists, isFolder, listFolder, writeFiles } from '../../../base/files';
import { filesBelow } from '../../../base/file-search';
import { copyOf } from '../vendored-files';
import { inDist } from './environment';
import { releasedScriptFiles } from './tools';

export interface DistScriptsOptions {
  readonly sourceRoot: string;
  /** The folder of the build scripts. It has the same relative path in the source tree and in the release. */
  readonly scriptDir: string;
  readonly distRoot: string;
  /** Files and folders to take out of the release. */
  readonly leaveOut: readonly string[];
}

/**
 * Adds the build scripts to a release, and removes the .gitignore files and `leaveOut`. Returns the paths in `leaveOut`
 * that did not exist.
 */
export function distBuildScripts({
  sourceRoot,
  scriptDir,
  distRoot,
  leaveOut,
}: DistScriptsOptions): string[] {
  const unwanted = leaveOut.map((name) => inDist(distRoot, name));
  if (unwanted.includes(path.resolve(distRoot)))
    throw new Failure('outside-dist', undefined, `cannot leave all of ${distRoot} out of the release`);
  const [from, to] = [path.join(sourceRoot, scriptDir), inDist(distRoot, scriptDir)];
  writeFiles(releasedScriptFiles().map((name) => copyOf(path.join(from, name), path.join(to, name))));

  for (const { file } of filesBelow(distRoot, { followLinks: false }))
    if (path.basename(file) === '.gitignore') discard(file);
  // Remove Autotools' build/ folder if it is now empty. In git it holds only a .gitignore, which was deleted above.
  const helpers = path.join(distRoot, 'build');
  if (isFolder(helpers) && listFolder(helpers).length === 0) discard(helpers);
  const absent = unwanted.filter((file) => !exists(file));
  unwanted.forEach(discard);
  return absent;
}
