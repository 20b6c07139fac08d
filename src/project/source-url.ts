import { askProgram } from '../base/disk/ask-program';
import type { Project } from './project';

/** Matches `git@host:path`, and `https://user:password@host/path`, whose user and password must not reach a page. */
const REMOTE = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w.~/-]+?)(?:\.git)?\/?$/;
/** The git hosts whose URL scheme is known, with the path that each puts between the repository and the commit. */
const FORGES: readonly (readonly [host: RegExp, blobPath: string])[] = [
  [/^github\.com$/, 'blob'],
  [/^gitlab\.|^(?:salsa\.debian|invent\.kde|framagit)\.org$/, '-/blob'],
  [/^codeberg\.org$/, 'src/commit'],
];

/**
 * The URL template for "Source" links, with `{file}` and `{line}` in it: the setting `sourceUrl`, or else one derived
 * from the git remote.
 */
export function sourceUrlOf({ root, config, version = '' }: Project): string | undefined {
  if (config.sourceUrl !== undefined) return config.sourceUrl.replaceAll('{version}', version) || undefined;
  const git = (...args: string[]): string => askProgram('git', ['-C', root, ...args]).output?.trim() ?? '';
  const [, host = '', repository] = REMOTE.exec(git('config', '--get', 'remote.origin.url')) ?? [];
  const blobPath = FORGES.find(([pattern]) => pattern.test(host))?.[1];
  // Make no links if git tracks no file here: the project may lie untracked inside some other checkout.
  if (!blobPath || git('ls-tree', '--name-only', 'HEAD') === '') return undefined;
  const [commit, folder = ''] = git('rev-parse', 'HEAD', '--show-prefix').split('\n');
  return `https://${host.replace(/^ssh\./, '')}/${repository}/${blobPath}/${commit}/${encodeURI(folder)}{file}#L{line}`;
}
