import path from 'node:path';
import { isFile, isFolder, listFolder } from '../../base/files';
import { remembering } from '../../base/remember';
import { dataFolders, describeGir, findGir } from './installed';

// The name says where the image is from, so that whoever makes the pages needs only the comments.
const IMAGE_NAME = /^c-(\w+-[\d.]+)-([\w-][\w.-]*\.(?:png|svg|gif|jpe?g))$/;
const BOOK_SHELVES = ['devhelp/books', 'gtk-doc/html', 'doc'];

/** The name under which the C++ docs show an image of the library `id`, such as `Gtk-4.0`. */
export function imageName(id: string, url: string): string {
  return `c-${id}-${url.replace(/^\.\//, '')}`;
}

/** Gives the file in the installed C docs for a name that `imageName` gave; nothing for any other name. */
export type FindImage = (name: string) => string | undefined;

/** It lists each library's folders once. */
export function imageFinder(): FindImage {
  const booksFor = remembering(booksOf);
  return remembering((name: string) => {
    const [, id, image] = IMAGE_NAME.exec(name) ?? [];
    if (!id || !image) return undefined;
    return booksFor(id)
      .map((book) => path.join(book, image))
      .find(isFile);
  });
}

/** Distributions name a library's docs after its namespace or its pkg-config module: `gdk4`, `libadwaita-1`. */
function booksOf(id: string): string[] {
  const keyOf = (name: string): string => name.toLowerCase().replace(/\.0$|[^a-z\d]/g, '');
  const gir = findGir(id);
  const names = [id, ...(gir ? describeGir(gir).packages : [])].map(keyOf);
  // Only a library's first versions go without their number.
  const keys = new Set(names.flatMap((name) => [name, name.replace(/(?<=[a-z])[12]$/, '')]));
  return dataFolders()
    .flatMap((share) => BOOK_SHELVES.map((shelf) => path.join(share, shelf)))
    .filter(isFolder)
    .flatMap((shelf) =>
      listFolder(shelf)
        .filter((book) => keys.has(keyOf(book)))
        .map((book) => path.join(shelf, book)),
    );
}
