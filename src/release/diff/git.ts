import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { environmentWith } from '../../base/disk/environment';
import { systemReason } from '../../base/files';

/** Returns git's output, or throws its error message. */
function git(dir: string, args: readonly string[], variables: NodeJS.ProcessEnv = {}): string {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', dir, ...args], {
    encoding: 'utf8',
    env: environmentWith(variables),
  });
  if (status === 0) return stdout.replace(/\n$/, '');
  const reason = error ? `cannot run git: ${systemReason(error)}` : stderr.trim().replace(/^fatal: /, '');
  throw new Failure('bad-release', undefined, reason);
}

/** The id of a revision's tree object, in the repository that contains `dir`. Throws a `Failure` if there is none. */
export function treeOf(revision: string, dir: string): string {
  return git(dir, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{tree}`]);
}

/**
 * Checks out a git tree under `scratch`, and returns the path of `dir` in that copy. A temporary index keeps the
 * repository and its work tree untouched. `git archive` is no use here, as it omits files marked `export-ignore`.
 */
export function checkOut(tree: string, dir: string, scratch: string): string {
  const top = git(dir, ['rev-parse', '--show-toplevel']);
  // Give the copy the same name as the work tree's top folder, because gmmdoc names a project with no build file after
  // its folder.
  const copy = path.join(scratch, 'tree', path.basename(top));
  const ownIndex = { GIT_INDEX_FILE: path.join(scratch, 'index') };
  const settings = ['core.sparseCheckout', 'core.splitIndex', 'core.fsmonitor'].flatMap((name) => [
    '-c',
    `${name}=false`,
  ]);
  git(top, [...settings, 'read-tree', tree], ownIndex);
  git(top, [...settings, 'checkout-index', '--all', `--prefix=${copy}/`], ownIndex);
  return path.resolve(copy, git(dir, ['rev-parse', '--show-prefix']));
}
