import fs from 'node:fs';
import path from 'node:path';
import { entryAt } from '../../base/disk/marks';
import { discard } from '../../base/disk/scratch';
import { READABLE, removeTemporaries, writeFailure } from '../../base/disk/write';
import { exists, listFolder, writeFile } from '../../base/files';
import { realPath } from '../html/staging';
import { withBookBase, withLinkPrefix, withoutLinkPrefix } from './book-links';

export interface BookPlaces {
  /** The book's file name. */
  readonly name: string;
  /** The folder in which Devhelp looks for the book, `share/devhelp/books/NAME`, including any DESTDIR. */
  readonly bookDir: string;
  /** The folder of the installed pages, including any DESTDIR. */
  readonly html: string;
  /** The final path of the pages, to write as the book's `base` attribute. Absent for a book with no `base`. */
  readonly base?: string | undefined;
  /**
   * Whether the pages have relative links to other docs. Those links would break if the pages were opened by another
   * path.
   */
  readonly hasRelativeLinks: boolean;
}

/**
 * Installs a Devhelp book. Devhelp's sidebar and `page:` search need links with no folder prefix, and GNOME Manuals
 * rejects the `base` attribute. So the book goes beside the pages, and `bookDir` becomes a symbolic link to them. Where
 * that is not possible, the book goes in `bookDir`, with relative links. `beforeWrite` receives its final text.
 */
export function installBook(text: string, places: BookPlaces, beforeWrite?: (text: string) => void): void {
  const { name, bookDir, html, base, hasRelativeLinks } = places;
  const book = withoutLinkPrefix(text);
  const write = (folder: string, content: string): void => {
    beforeWrite?.(content);
    writeFile(path.join(folder, name), content, READABLE);
  };
  removeTemporaries(bookDir);
  // Remove a dangling link that an earlier install left.
  if (entryAt(bookDir)?.isSymbolicLink() && !exists(bookDir)) discard(bookDir);
  const isAtPages = realPath(bookDir) === realPath(html);
  if (base === undefined && !hasRelativeLinks) {
    if (isAtPages || (isVacant(bookDir, name) && link(bookDir, html))) {
      return write(html, book);
    }
  } else if (isAtPages && entryAt(bookDir)?.isSymbolicLink()) {
    discard(path.join(html, name));
    discard(bookDir);
  }
  const moved =
    base === undefined ? withLinkPrefix(book, realRelativePath(bookDir, html)) : withBookBase(book, base);
  write(bookDir, moved);
}

/** Whether the book's folder in devhelp/books holds nothing but an earlier install's book. */
function isVacant(bookDir: string, name: string): boolean {
  const entry = entryAt(bookDir);
  return !entry || (entry.isDirectory() && listFolder(bookDir).every((other) => other === name));
}

/** Makes `bookDir` a symbolic link to `html`. Returns false if the file system does not support links. */
function link(bookDir: string, html: string): boolean {
  discard(bookDir);
  try {
    fs.mkdirSync(path.dirname(bookDir), { recursive: true });
    fs.symlinkSync(realRelativePath(path.dirname(bookDir), html) || '.', bookDir, 'dir');
    return true;
  } catch (error) {
    if (['EPERM', 'ENOTSUP', 'ENOSYS'].includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw writeFailure(bookDir, error);
  }
}

/** The relative path after resolving symbolic links, since `..` leads to the parent of the real folder. */
function realRelativePath(from: string, to: string): string {
  return path.relative(realPath(from), realPath(to));
}
