// Loads the API model of each release in a comparison, from an api.json, a project's folder or a git revision.
import path from 'node:path';
import type { Api } from '../../api/model';
import { Diagnostics, Failure } from '../../base/diagnostics';
import { withScratchFolder } from '../../base/disk/scratch';
import { exists, isFolder } from '../../base/files';
import { readApi } from '../../doxygen/model-file';
import { checkOut, treeOf } from './git';

export type Side =
  | { readonly kind: 'model' | 'folder'; readonly name: string }
  | { readonly kind: 'revision'; readonly name: string; readonly tree: string; readonly dir: string };

/**
 * Decides whether a command-line argument is a file, a folder or a git revision. `dir` is the project's folder in a git
 * work tree.
 */
export function sideOf(name: string, dir: string): Side {
  const asRevision = new Diagnostics();
  const tree = asRevision.attempt(() => treeOf(name, dir));
  if (tree !== undefined && exists(name)) {
    const hint = `Write ./${name} for the path, or ${name}^0 for the revision.`;
    throw new Failure('bad-release', undefined, `${name} is both a path and a git revision`, hint);
  }
  if (tree !== undefined) return { kind: 'revision', name, tree, dir };
  if (exists(name)) return { kind: isFolder(name) ? 'folder' : 'model', name };
  const reason = asRevision.all[0]?.message;
  throw new Failure(
    'bad-release',
    undefined,
    `${name} is no file, no folder and no git revision${reason ? ` (${reason})` : ''}`,
    reason ? undefined : 'In a shallow clone, fetch the revision first: git fetch --tags --unshallow',
  );
}

/**
 * Loads or builds the API model of one of the two compared releases. Reports a build's errors but not its warnings, and
 * returns `undefined` after an error.
 */
export async function modelOf(side: Side, diagnostics: Diagnostics): Promise<Api | undefined> {
  if (side.kind === 'model') return diagnostics.attempt(() => readApi(side.name));
  const { buildModel } = await import('../../build/model-only');
  return withScratchFolder(async (scratch) => {
    const buildDiagnostics = new Diagnostics({ ...diagnostics.severities });
    let [dir, api]: [string, Api | undefined] = [side.name, undefined];
    try {
      if (side.kind === 'revision') dir = checkOut(side.tree, side.dir, scratch);
      if (!isFolder(dir))
        throw new Failure('bad-release', undefined, `${side.name} does not have the project's folder`);
      api = await buildModel(dir, path.join(scratch, 'out'), buildDiagnostics);
    } catch (error) {
      buildDiagnostics.record(error);
    }
    if (api) return api;
    // Name a revision's files as `REVISION:path`, since the temporary checkout will be deleted.
    const named = (file: string | undefined): string | undefined =>
      side.kind === 'revision' && file?.startsWith(dir) ? `${side.name}:${path.relative(dir, file)}` : file;
    const errors = buildDiagnostics.all.filter(({ severity }) => severity === 'error');
    diagnostics.addAll(errors.map((error) => ({ ...error, file: named(error.file) })));
    return undefined;
  });
}
