import fs from 'node:fs';
import path from 'node:path';
import { entryAt } from '../../base/disk/marks';
import { discard } from '../../base/disk/scratch';
import { removeTemporaries, writeFailure } from '../../base/disk/write';
import { exists, listFolder, writeFile } from '../../base/files';
import { realPath } from '../html/staging';
import { withBookBase, withLinkPrefix, withoutLinkPrefix } from './book-links';

export interface BookPlaces {
  /** The book's file name. */
  readonly name: string;
  /** The folder in which readers look for it, `share/devhelp/books/NAME`, within any staging folder. */
  readonly shelf: string;
  /** The installed pages, within any staging folder. */
  readonly html: string;
  /** Where the pages will be in the end, if the book is to say so. */
  readonly base?: string | undefined;
  /**
   * Whether the pages have relative links to other docs. Those links would break if the pages were opened by another
   * path.
   */
  readonly hasRelativeLinks: boolean;
}

const READABLE = 0o644;

/**
 * Devhelp's sidebar and its `page:` need bare links, and GNOME Manuals rejects `base`. So the book lies beside the
 * pages, and its folder in devhelp/books (`shelf`) is a symbolic link to them. Where no link can be made, the book's
 * links are relative paths from `shelf` to the pages. `beforeWrite` receives the book's final text.
 */
export function installBook(text: string, places: BookPlaces, beforeWrite?: (text: string) => void): void {
  const { name, shelf, html, base, hasRelativeLinks } = places;
  const book = withoutLinkPrefix(text);
  const write = (folder: string, content: string): void => {
    beforeWrite?.(content);
    writeFile(path.join(folder, name), content, READABLE);
  };
  removeTemporaries(shelf);
  // The pages of an earlier install may be gone.
  if (entryAt(shelf)?.isSymbolicLink() && !exists(shelf)) discard(shelf);
  const isAtPages = realPath(shelf) === realPath(html);
  if (base === undefined && !hasRelativeLinks) {
    if (isAtPages || (isVacant(shelf, name) && link(shelf, html))) {
      return write(html, book);
    }
  } else if (isAtPages && entryAt(shelf)?.isSymbolicLink()) {
    discard(path.join(html, name));
    discard(shelf);
  }
  const moved = base === undefined ? withLinkPrefix(book, realWay(shelf, html)) : withBookBase(book, base);
  write(shelf, moved);
}

/** Whether the book's folder in devhelp/books holds nothing but an earlier install's book. */
function isVacant(shelf: string, name: string): boolean {
  const entry = entryAt(shelf);
  return !entry || (entry.isDirectory() && listFolder(shelf).every((other) => other === name));
}

/** Makes `shelf` a symbolic link to `html`. Returns false if the file system does not support links. */
function link(shelf: string, html: string): boolean {
  discard(shelf);
  try {
    fs.mkdirSync(path.dirname(shelf), { recursive: true });
    fs.symlinkSync(realWay(path.dirname(shelf), html) || '.', shelf, 'dir');
    return true;
  } catch (error) {
    if (['EPERM', 'ENOTSUP', 'ENOSYS'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw writeFailure(shelf, error);
  }
}

/** The relative path between real paths, because `..` leaves the real folder, not the symbolic link to it. */
function realWay(from: string, to: string): string {
  return path.relative(realPath(from), realPath(to));
}
