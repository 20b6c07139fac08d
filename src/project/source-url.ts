import { askProgram } from '../base/disk/ask-program';
import type { Project } from './project';

/** Matches `git@host:path`, and `https://user:password@host/path`, whose user and password must not reach a page. */
const REMOTE = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w.~/-]+?)(?:\.git)?\/?$/;
/** The git hosts whose URL scheme is known, with the path that each puts between the repository and the commit. */
const FORGES: readonly (readonly [host: RegExp, way: string])[] = [
  [/^github\.com$/, 'blob'],
  [/^gitlab\.|^(?:salsa\.debian|invent\.kde|framagit)\.org$/, '-/blob'],
  [/^codeberg\.org$/, 'src/commit'],
];

/** The address of a source line, with `{file}` and `{line}` in it: the one that is set, or else that of the git remote. */
export function sourceUrlOf({ root, config, version = '' }: Project): string | undefined {
  if (config.sourceUrl !== undefined) return config.sourceUrl.replaceAll('{version}', version) || undefined;
  const git = (...args: string[]): string => askProgram('git', ['-C', root, ...args]).output?.trim() ?? '';
  const [, host = '', repository] = REMOTE.exec(git('config', '--get', 'remote.origin.url')) ?? [];
  const way = FORGES.find(([pattern]) => pattern.test(host))?.[1];
  // A project may lie untracked inside some other checkout.
  if (!way || git('ls-tree', '--name-only', 'HEAD') === '') return undefined;
  const [commit, folder = ''] = git('rev-parse', 'HEAD', '--show-prefix').split('\n');
  return `https://${host.replace(/^ssh\./, '')}/${repository}/${way}/${commit}/${encodeURI(folder)}{file}#L{line}`;
}
