import path from 'node:path';
import { isFile } from '../../base/files';
import { remembering } from '../../base/remember';
import { booksOf } from './doc-books';

// The name says where the image is from, so that whoever makes the pages needs only the comments.
const IMAGE_NAME = /^c-(\w+-[\d.]+)-([\w-][\w.-]*\.(?:png|svg|gif|jpe?g))$/;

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
