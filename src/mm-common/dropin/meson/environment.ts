import path from 'node:path';
import { Failure } from '../../../base/diagnostics';
import { isWithin } from '../../html/staging';

/** Where and how `meson install` installs. */
export interface MesonInstall {
  /** The install prefix, without DESTDIR. */
  readonly prefix: string;
  /** The staging folder (DESTDIR) that goes in front of the prefix, if any. */
  readonly destdir: string | undefined;
  /** Receives a line for each file, unless the install is quiet. */
  readonly log: ((line: string) => void) | undefined;
}

export function mesonInstall(environment: NodeJS.ProcessEnv, log: (line: string) => void): MesonInstall {
  const staged = path.resolve(required(environment, 'MESON_INSTALL_DESTDIR_PREFIX', 'install'));
  const prefix = path.resolve(required(environment, 'MESON_INSTALL_PREFIX', 'install'));
  // Derive DESTDIR from the staged prefix, since the variable itself may be relative to an unknown folder.
  const depth = prefix.slice(path.parse(prefix).root.length).split(path.sep).filter(Boolean).length;
  const destdir = staged === prefix ? undefined : path.resolve(staged, '../'.repeat(depth));
  return { prefix, destdir, log: environment['MESON_INSTALL_QUIET'] ? undefined : log };
}

/** The folder that `meson dist` packs for this project, which may be a subproject. */
export function mesonDistRoot(environment: NodeJS.ProcessEnv): string {
  return environment['MESON_PROJECT_DIST_ROOT'] || required(environment, 'MESON_DIST_ROOT', 'dist');
}

/**
 * Resolves a path inside the release folder. Fails if it leads outside, since dist scripts write and delete files
 * there.
 */
export function inDist(distRoot: string, relative: string): string {
  const place = path.resolve(distRoot, relative);
  if (isWithin(place, distRoot)) return place;
  throw new Failure('outside-dist', undefined, `${relative} is not inside ${distRoot}`);
}

function required(environment: NodeJS.ProcessEnv, name: string, step: 'install' | 'dist'): string {
  const value = environment[name];
  if (value) return value;
  throw new Failure(
    'not-from-meson',
    undefined,
    `${name} is not set`,
    `Run "meson ${step}", which calls this script.`,
  );
}
