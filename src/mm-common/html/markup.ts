import type { ByteText } from './bytes';

/** An attribute that names an anchor or refers to a file. */
export interface Reference {
  readonly role: 'anchor' | 'link';
  /** The attribute's value as written: entities and `%` escapes are not decoded. */
  readonly value: ByteText;
  readonly offset: number;
  /** Where the element's start tag begins. */
  readonly tagOffset: number;
}

const COMMENT = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/.source;
const RAW_TEXT_ELEMENTS = 'script|style|textarea';
const RAW_TEXT = new RegExp(`${COMMENT}|<(${RAW_TEXT_ELEMENTS})\\b[^<>]*(?<!/)>[^]*?(?:</\\1|$)`, 'gi');
const VALUE = /(?:"[^"]*"|'[^']*'|[^\s"'<>][^\s<>]*)/.source;
const NAME = /[^\s"'<>/=]+/.source;
const WANTED = '(?:href|id|name|src|data|poster|xlink:href)';
// Finds the next comment, raw-text element, or tag with a link or anchor attribute. Skipping all other tags inside the
// pattern is faster.
const NEXT_TAG = new RegExp(
  `${COMMENT}|<(?:(${RAW_TEXT_ELEMENTS})(?=[\\s>])|` +
    `([a-z][\\w:-]*)(?=(?:\\s+${NAME}(?:\\s*=\\s*${VALUE})?)*?\\s+${WANTED}\\s*=))`,
  'gi',
);
const ATTRIBUTE = new RegExp(`[\\s/]*(${NAME})(?:\\s*=\\s*(${VALUE}))?`, 'y');

/** Calls `visit` for each anchor and each link of a page or an SVG image, in order. Builds no tree. */
export function scanReferences(page: ByteText, visit: (reference: Reference) => void): void {
  for (let at = 0; ;) {
    NEXT_TAG.lastIndex = at;
    const tag = NEXT_TAG.exec(page);
    if (!tag) return;
    at = NEXT_TAG.lastIndex;
    const element = (tag[1] ?? tag[2])?.toLowerCase();
    if (element === undefined) continue;
    ATTRIBUTE.lastIndex = at;
    for (let attribute; (attribute = ATTRIBUTE.exec(page));) {
      at = ATTRIBUTE.lastIndex;
      const written = attribute[2];
      const role = roleOf(element, attribute[1] ?? '');
      if (!role || written === undefined) continue;
      const quote = written[0] === '"' || written[0] === "'" ? 1 : 0;
      const value = written.slice(quote, written.length - quote);
      visit({ role, value, offset: at - written.length + quote, tagOffset: tag.index });
    }
    if (tag[1] && !page.startsWith('/>', at)) at = endOfRawText(page, element, at);
  }
}

function roleOf(element: string, attribute: string): Reference['role'] | undefined {
  switch (attribute.toLowerCase()) {
    case 'href':
    case 'xlink:href':
    case 'src':
    case 'poster':
      return 'link';
    case 'data':
      return element === 'object' ? 'link' : undefined;
    case 'id':
      return 'anchor';
    case 'name':
      return element === 'a' ? 'anchor' : undefined;
    default:
      return undefined;
  }
}

function endOfRawText(page: ByteText, element: string, from: number): number {
  const endTag = new RegExp(`</${element}`, 'gi');
  endTag.lastIndex = from;
  return endTag.test(page) ? endTag.lastIndex : page.length;
}

/**
 * Returns a test for whether an offset lies in a comment, script or style sheet, where `&` starts no entity. Call it
 * with increasing offsets.
 */
export function rawTextTest(page: ByteText): (offset: number) => boolean {
  let start = 0;
  let end = 0;
  return (offset) => {
    while (end <= offset) {
      RAW_TEXT.lastIndex = end;
      const found = RAW_TEXT.exec(page);
      start = found ? found.index : Infinity;
      end = found ? RAW_TEXT.lastIndex : Infinity;
    }
    return offset >= start;
  };
}

/** Whether the name is one that Doxygen or a web server gives to a page. */
export function isPageName(file: string): boolean {
  return /\.(?:x?html?|php)$/i.test(file);
}
