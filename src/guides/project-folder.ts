import fs from 'node:fs';
import path from 'node:path';
import { exists } from '../base/files';

/** Whether an address names its scheme or host, and so is not a path. */
export function isUrl(address: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

/** Undoes an address's percent-encoding. A `%` that starts no escape stays. */
export function decodeAddress(address: string): string {
  return address.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
}

/**
 * Whether a guide may read a path: it must be inside the project's folder, even after following symbolic links, and not
 * in `.git`.
 */
export function isInProject(root: string, place: string): boolean {
  const real = exists(place) ? fs.realpathSync(place) : place;
  const below = path.relative(fs.realpathSync(root), real);
  // Exclude `.git` so that a guide cannot publish .git/config, which may hold an access token.
  return !path.isAbsolute(below) && !below.split(path.sep).some((name) => name === '..' || name === '.git');
}

/** Resolves an address that is written in the file `from` to a path. A leading `/` means the project's folder. */
export function placeOf(address: string, from: string, root: string): string {
  const written = decodeAddress(address.replace(/[?#].*/, ''));
  return path.resolve(written.startsWith('/') ? root : path.dirname(from), `./${written}`);
}
