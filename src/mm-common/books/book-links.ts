import { linkPrefixOf } from '../../output/books/devhelp';
import { xmlText } from '../../output/books/xml-text';

const TAG = /<!--[^]*?-->|<(book|sub|keyword|function)\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g;
const ATTRIBUTE = /\s([\w:]+)\s*=\s*(["'])(.*?)\2/gs;

/** Sets the `base` attribute of a Devhelp book, the folder that its links start from. */
export function withBookBase(book: string, base: string): string {
  return editTags(book, (element, tag) => {
    if (element !== 'book') return tag;
    const written = ` base="${xmlText(base)}"`;
    let hadBase = false;
    const edited = tag.replace(ATTRIBUTE, (whole, name) =>
      name === 'base' ? ((hadBase = true), written) : whole,
    );
    return hadBase ? edited : tag.replace(/\/?>$/, (end) => written + end);
  });
}

/** Removes the book's `base`, and prefixes each link with the relative path from the book to the pages. */
export function withLinkPrefix(book: string, pathToPages: string): string {
  const prefix = xmlText(linkPrefixOf(pathToPages)).replaceAll("'", '&apos;');
  return editLinks(book, (link) => prefix + link);
}

/**
 * Removes a book's `base` attribute. If its links start with `html/`, as in a book that `gmmdoc build` made, also
 * removes that prefix.
 */
export function withoutLinkPrefix(book: string): string {
  const hasPrefix = /<book\s[^>]*\blink="html\//.test(book);
  return editLinks(book, (link) => (hasPrefix ? link.replace(/^html\//, '') : link));
}

function editLinks(book: string, edit: (link: string) => string): string {
  return editTags(book, (_element, tag) =>
    tag.replace(ATTRIBUTE, (whole, name: string, quote: string, value: string) => {
      if (name === 'base') return '';
      return name === 'link' ? ` link=${quote}${edit(value)}${quote}` : whole;
    }),
  );
}

function editTags(book: string, edit: (element: string, tag: string) => string): string {
  // The book will be written as UTF-8, so correct the encoding in its XML declaration.
  return book
    .replace(/^(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8)[^"']*/i, '$1UTF-8')
    .replace(TAG, (tag, element?: string) => (element ? edit(element, tag) : tag));
}
