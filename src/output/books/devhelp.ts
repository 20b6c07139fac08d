import { addressOf, type Book, type Chapter, type Keyword } from './book';
import { xmlText } from './xml-text';

export interface BookOptions {
  readonly name: string;
  readonly title: string;
  /**
   * The absolute path of the HTML folder, for the book's `base` attribute. The GNOME Manuals viewer rejects a book with
   * that attribute.
   */
  readonly base?: string | undefined;
  /** The relative path from the book to the HTML, such as `html/`. Unlike `base`, it works in every book viewer. */
  readonly linkPrefix?: string | undefined;
}

export const BOOK_NAMESPACE = 'http://www.devhelp.net/book';

const KEYWORD_TYPES = new Map(
  Object.entries({
    function: 'function',
    slot: 'function',
    prototype: 'function',
    define: 'macro',
    enumeration: 'enum',
    enum: 'enum',
    enumvalue: 'constant',
    typedef: 'typedef',
    property: 'property',
    signal: 'signal',
    event: 'signal',
    namespace: 'namespace',
    concept: 'concept',
    module: 'module',
  }),
);

/** Writes a Devhelp 2 book, with no attribute that Devhelp or GNOME Manuals does not know. */
export function formatDevhelp(index: Book, { name, title, base, linkPrefix = '' }: BookOptions): string {
  const prefix = linkPrefixOf(linkPrefix);
  const link = (target: string): string => attribute('link', prefix + target);
  const chapter = ({ name, link: target, children }: Chapter, indent: string): string => {
    const start = `${indent}<sub${attribute('name', name)}${link(target)}`;
    if (children.length === 0) return `${start}/>\n`;
    return `${start}>\n${children.map((child) => chapter(child, `${indent}  `)).join('')}${indent}</sub>\n`;
  };
  // Build each keyword's line with `join` to save memory: with `+`, V8 would keep the line's dozen pieces separately.
  const keyword = (entry: Keyword): string =>
    [
      '    <keyword type="',
      typeOf(entry),
      '" name="',
      xmlText(shownName(entry)),
      '" link="',
      xmlText(prefix + addressOf(entry)),
      '"',
      versionAttributes(entry),
      '/>\n',
    ].join('');
  // The GNOME Manuals viewer cannot read a book with no chapters, so such a book gets one for its start page.
  const chapters =
    index.chapters.length > 0 ? index.chapters : [{ name: title, link: index.startPage, children: [] }];
  const identity = attribute('title', title) + attribute('name', name) + attribute('base', base || undefined);
  return `<?xml version="1.0" encoding="UTF-8"?>
<book xmlns="${BOOK_NAMESPACE}"${identity}${link(index.startPage)} version="2" language="c++">
  <chapters>
${chapters.map((entry) => chapter(entry, '    ')).join('')}  </chapters>
  <functions>
${index.keywords.map(keyword).join('')}  </functions>
</book>
`;
}

function attribute(name: string, value: string | undefined): string {
  return value === undefined ? '' : ` ${name}="${xmlText(value)}"`;
}

function versionAttributes({ since, deprecated }: Keyword): string {
  return attribute('since', since) + attribute('deprecated', deprecated);
}

function typeOf({ kind, inClass }: Keyword): string {
  if (kind === 'variable') return inClass ? 'member' : 'variable';
  return KEYWORD_TYPES.get(kind) ?? 'struct';
}

/**
 * A keyword's name as written in the book. Devhelp strips one trailing `()`, so `operator()` becomes `operator()()`.
 */
function shownName({ name }: Keyword): string {
  return name.endsWith('()') ? `${name}()` : name;
}

export function linkPrefixOf(folder: string): string {
  return folder.replaceAll('\\', '/').replace(/[^/]$/, '$&/');
}
