import { createHash } from 'node:crypto';
import path from 'node:path';
import { entryAt } from './disk/marks';
import { isFile, isFolder, readBytes } from './files';
import { shippedPath } from './shipped';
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

/** Names and sizes are enough to see that a large result is still there. */
export function fingerprintSizes(folder: string, names: readonly string[]): string {
  const sizeOf = (name: string): number | undefined => entryAt(path.join(folder, name))?.size;
  return fingerprint(names.map((name) => `${name} ${sizeOf(name)}`));
}

/** Fingerprints files, and the files below folders that `wanted` matches, wherever they lie. */
export function fingerprintFiles(places: readonly string[], wanted = /./): string {
  const ofPlace = (place: string): string => {
    if (isFile(place)) return fingerprint([readBytes(place)]);
    const files = filesIn(place).filter(({ name }) => wanted.test(name));
    return fingerprint(files.flatMap(({ file, name }) => [name, readBytes(file)]));
  };
  return fingerprint(places.map(ofPlace));
}

let ownFingerprint: string | undefined;

/** Another gmmdoc may make other output, also where the version is the same, as in a git checkout. */
export function programFingerprint(): string {
  return (ownFingerprint ??= fingerprint([version, fingerprintFiles([shippedPath('dist')], /\.c?js$/)]));
}
