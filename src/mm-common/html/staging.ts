import fs from 'node:fs';
import path from 'node:path';
import { variable } from '../../base/disk/environment';
import { isFolder } from '../../base/files';

/** Where a place lies while it is staged below DESTDIR. */
export function staged(place: string, destdir: string | undefined): string {
  return destdir ? path.join(destdir, path.resolve(place).replace(/^[a-z]:/i, '')) : place;
}

/** Where a staged place will lie in the end. Gives nothing for one outside `destdir`. */
export function unstaged(place: string, destdir: string): string | undefined {
  return isWithin(place, destdir) ? path.join(path.sep, path.relative(destdir, place)) : undefined;
}

export function isWithin(place: string, folder: string): boolean {
  const way = path.relative(folder, place);
  return way !== '..' && !way.startsWith(`..${path.sep}`) && !path.isAbsolute(way);
}

/** The absolute path with no link in it. The place need not exist yet. */
export function realPath(place: string): string {
  const absolute = path.resolve(place);
  if (isFolder(absolute)) return fs.realpathSync(absolute);
  const parent = path.dirname(absolute);
  return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
}

/**
 * Automake puts DESTDIR in front of the book's folder, but not of its base, and does not say so. Gives the folder
 * without it, or undefined if that cannot be determined.
 */
export function finalBookFolder(folder: string, base: string): string | undefined {
  // An earlier install has made it a link to the pages.
  if (realPath(folder).endsWith(path.resolve(base))) return base;
  const destdir = variable('DESTDIR');
  if (destdir && isWithin(folder, destdir) && !isWithin(base, destdir)) return unstaged(folder, destdir);
  for (let top = path.resolve(folder); ; top = path.dirname(top)) {
    if (isFolder(staged(base, top))) return unstaged(folder, top);
    if (top === path.dirname(top)) break;
  }
  // With `make -j` the pages may be installed later. They are below the same data folder as devhelp/books/NAME.
  const data = path.resolve(folder, '..', '..', '..');
  return data !== path.dirname(data) && isWithin(base, data) ? folder : undefined;
}
