import path from 'node:path';
import { isFile } from '../../base/files';
import { remembering } from '../../base/remember';
import { booksOf } from './doc-books';

// Generated doc comments refer to an image of the C docs as `c-LIBRARY-FILE`, such as `c-Gtk-4.0-button.png`. The name
// includes the library, so that the file can be found from the name alone when the HTML is written.
const IMAGE_NAME = /^c-(\w+-[\d.]+)-([\w-][\w.-]*\.(?:png|svg|gif|jpe?g))$/;

/** The name under which the C++ docs show an image of the library `id`, such as `Gtk-4.0`. */
export function imageName(id: string, url: string): string {
  return `c-${id}-${url.replace(/^\.\//, '')}`;
}

/** Maps a name made by `imageName` to the image's file in the installed C docs. Undefined for any other name. */
export type FindImage = (name: string) => string | undefined;

/** Creates a `FindImage` that looks for each library's doc folders only once. */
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
