import fs from 'node:fs';
import path from 'node:path';
import { variable } from '../../base/disk/environment';
import { isFolder } from '../../base/files';

/** A path with DESTDIR put in front of it. */
export function staged(place: string, destdir: string | undefined): string {
  return destdir ? path.join(destdir, path.resolve(place).replace(/^[a-z]:/i, '')) : place;
}

/** The reverse of `staged`: a path with DESTDIR removed. Undefined for a path outside `destdir`. */
export function unstaged(place: string, destdir: string): string | undefined {
  return isWithin(place, destdir) ? path.join(path.sep, path.relative(destdir, place)) : undefined;
}

export function isWithin(place: string, folder: string): boolean {
  const relative = path.relative(folder, place);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The absolute path with symbolic links resolved. The path need not exist yet. */
export function realPath(place: string): string {
  const absolute = path.resolve(place);
  if (isFolder(absolute)) return fs.realpathSync(absolute);
  const parent = path.dirname(absolute);
  return parent === absolute ? absolute : path.join(realPath(parent), path.basename(absolute));
}

/**
 * A Devhelp book's install folder without DESTDIR, or undefined if that cannot be determined. Automake passes `folder`
 * with DESTDIR in front and `base` without, and does not say what DESTDIR is.
 */
export function finalBookFolder(folder: string, base: string): string | undefined {
  // If an earlier install made `folder` a symbolic link to the pages, the book really goes in the pages' folder,
  // `base`.
  if (realPath(folder).endsWith(path.resolve(base))) return base;
  const destdir = variable('DESTDIR');
  if (destdir && isWithin(folder, destdir) && !isWithin(base, destdir)) return unstaged(folder, destdir);
  for (let top = path.resolve(folder); ; top = path.dirname(top)) {
    if (isFolder(staged(base, top))) return unstaged(folder, top);
    if (top === path.dirname(top)) break;
  }
  // With `make -j` the pages may not be installed yet, so the search above can fail. `folder` is
  // DATADIR/devhelp/books/NAME. If `base`, which has no DESTDIR, lies in that DATADIR too, then `folder` has no DESTDIR
  // either.
  const data = path.resolve(folder, '..', '..', '..');
  return data !== path.dirname(data) && isWithin(base, data) ? folder : undefined;
}
