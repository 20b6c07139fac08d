import { createHash } from 'node:crypto';
import path from 'node:path';
import { headOf } from './disk/marks';
import { isFile, isFolder, readBytes } from './files';
import { BUNDLE, shippedPath } from './shipped';
import { version } from './version';
import { filesBelow, type Match } from './file-search';

export function fingerprint(parts: Iterable<string | Buffer>): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex');
}

function filesIn(folder: string): Match[] {
  return isFolder(folder)
    ? filesBelow(folder, { followLinks: false }).filter(({ file }) => isFile(file))
    : [];
}

/**
 * Hashes the contents of files and folders, independent of their location. In a folder, only the files that `wanted`
 * matches count.
 */
export function fingerprintFiles(places: readonly string[], wanted = /./): string {
  const ofPlace = (place: string): string => {
    if (isFile(place)) return fingerprint([readBytes(place)]);
    const files = filesIn(place).filter(({ name }) => wanted.test(name));
    return fingerprint(files.flatMap(({ file, name }) => [name, readBytes(file)]));
  };
  return fingerprint(places.map(ofPlace));
}

/**
 * The first line of gmmdoc's single-file bundle in `folder`. That line holds a hash of all of gmmdoc's code. Empty if
 * the folder has no bundle.
 */
export function bundleMarkIn(folder: string): string {
  return headOf(path.join(folder, BUNDLE)).split('\n')[0] ?? '';
}

let ownFingerprint: string | undefined;

/**
 * A hash of gmmdoc's own code. The version number is not enough, since the code changes within a version in a git
 * checkout.
 */
export function programFingerprint(): string {
  return (ownFingerprint ??= fingerprint([
    version,
    bundleMarkIn(shippedPath('dist', 'bundle')),
    fingerprintFiles([shippedPath('dist', 'browser')], /\.js$/),
  ]));
}
