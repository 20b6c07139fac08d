import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { isFolder, listFolder, systemReason, writeFile, writeFiles } from '../../base/files';
import { filesBelow } from '../../base/file-search';
import { inDist } from './environment';
import { copyOf, releasedScriptFiles } from './tools';

const CHANGELOG_COMMITS = 200;
const CHANGELOG_ENTRY = ['%cd  %an  <%ae>', '', '  %s', '%w(0,0,2)%+b'].join('%n');

/** Writes the release's ChangeLog from the latest commits. */
export function distChangeLog(sourceRoot: string, distRoot: string): void {
  const repository = `--git-dir=${path.join(sourceRoot, '.git')}`;
  const selection = ['--no-merges', `--max-count=${CHANGELOG_COMMITS}`];
  const format = ['--no-show-signature', '--date=short', `--pretty=tformat:${CHANGELOG_ENTRY}`];
  const git = spawnSync('git', [repository, 'log', ...selection, ...format], { maxBuffer: Infinity });
  if (git.status !== 0) {
    const reason = git.error ? systemReason(git.error) : git.stderr.toString().trim();
    throw new Failure('git-failed', { file: sourceRoot }, `cannot run git log: ${reason}`);
  }
  writeFile(path.join(distRoot, 'ChangeLog'), git.stdout);
}

export interface DistScriptsOptions {
  readonly sourceRoot: string;
  /** The folder of the build scripts, from the top of the source tree and of the release alike. */
  readonly scriptDir: string;
  readonly distRoot: string;
  /** Files and folders to take out of the release. */
  readonly leaveOut: readonly string[];
}

/** Adds the build scripts to a release, and takes out what only git needs. Gives what was not there to take out. */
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
    if (path.basename(file) === '.gitignore') remove(file);
  // Autotools' helper folder is in git only for the sake of its .gitignore.
  const helpers = path.join(distRoot, 'build');
  if (isFolder(helpers) && listFolder(helpers).length === 0) remove(helpers);
  const absent = unwanted.filter((file) => !fs.existsSync(file));
  unwanted.forEach(remove);
  return absent;
}

function remove(file: string): void {
  try {
    fs.rmSync(file, { recursive: true, force: true });
  } catch (error) {
    throw new Failure('cannot-write', { file }, `cannot remove this: ${systemReason(error)}`);
  }
}
