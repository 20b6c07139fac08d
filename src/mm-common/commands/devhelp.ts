import type { Diagnostics } from '../../base/diagnostics';
import { writeFile } from '../../base/files';
import { formatDevhelp, type BookOptions } from '../../output/books/devhelp';
import { readBook } from '../books/index';

export interface DevhelpOptions extends BookOptions {
  readonly tagFile: string;
  /** The HTML folder, which tells what pages exist and what is new or deprecated. */
  readonly html?: string | undefined;
  /** An XSLT stylesheet to run in place of the built-in writer. `html` and `linkPrefix` are then ignored. */
  readonly xsl?: string | undefined;
  readonly output?: string | undefined;
}

/** Makes a Devhelp 2 book from a tag file. Returns its text, and also writes it to `output` if that is set. */
export async function devhelp(options: DevhelpOptions, diagnostics: Diagnostics): Promise<string> {
  const { tagFile, html, xsl, output, name, title, base = '' } = options;
  let book;
  if (xsl === undefined) {
    book = formatDevhelp(await readBook(tagFile, html, diagnostics), options);
  } else {
    const { runStylesheet } = await import('../books/xslt');
    book = runStylesheet(xsl, tagFile, { book_name: name, book_title: title, book_base: base });
  }
  if (output !== undefined) writeFile(output, book);
  return book;
}
