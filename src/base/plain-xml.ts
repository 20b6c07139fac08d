import { remembering } from './remember';
import type { XmlElement } from './xml-element';

// This file is a fast path for "plain XML", the simple subset that programs write: it is several times faster than the
// full parser. Anything else, malformed XML included, is left to that parser. This pattern finds characters and
// entities outside the subset.

export const BEYOND_PLAIN_XML =
  // eslint-disable-next-line no-control-regex
  /[\0-\x08\v\f\r\x0e-\x1f\ud800-\udfff\ufffe\uffff]|\]\]>|&(?!(?:amp|lt|gt|quot|apos);)/;

const NAME = '[A-Za-z][\\w:-]*';
const TAG = new RegExp(
  String.raw`<(?:(${NAME})((?:[ \t\n]+${NAME}="[^"<\t\n]*"){0,50})[ \t\n]*(/?)|/(${NAME})|!--(?:[^-]|-(?!-)){0,9000}--)>`,
  'y',
);
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
const REFERENCES = new Map(
  Object.entries({ '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" }),
);
const DEEPEST = 50;
const NO_ATTRIBUTES = {};

/** Resolves XML's five predefined entities, such as `&amp;`. */
export function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&\w+;/g, (reference) => REFERENCES.get(reference) ?? reference);
}

/** Interns names: V8 is slow to use a new string as a property key, and a file has few different names. */
const keyFor = remembering((name: string) => name);

/** The attributes of a plain tag, or nothing if one is given twice. */
export function plainAttributes(written: string): Record<string, string> | undefined {
  const attributes: Record<string, string> = {};
  ATTRIBUTE.lastIndex = 0;
  for (let pair; (pair = ATTRIBUTE.exec(written));) {
    const name = keyFor(pair[1] ?? '');
    if (attributes[name] !== undefined) return undefined;
    attributes[name] = unescaped(pair[2] ?? '');
  }
  return attributes;
}

/** Parses a text that is a single element in plain XML. Returns undefined for any other text. */
export function plainXmlTree(text: string): XmlElement | undefined {
  if (BEYOND_PLAIN_XML.test(text)) return undefined;
  const open: XmlElement[] = [];
  let current: XmlElement | undefined;
  for (let offset = 0; offset >= 0 && open.length < DEEPEST;) {
    TAG.lastIndex = offset;
    const tag = TAG.exec(text);
    if (!tag) break;
    const contentOffset = TAG.lastIndex;
    const name = tag[1];
    if (name !== undefined) {
      const attributes = tag[2] ? plainAttributes(tag[2]) : NO_ATTRIBUTES;
      if (!attributes) break;
      // V8 is slow to create an object literal that has another literal inside it, so the array is made first.
      const children: XmlElement[] = [];
      const element: XmlElement = { name, attributes, offset, contentOffset, children, text: '' };
      current?.children.push(element);
      open.push((current = element));
    }
    if (!current) break;
    if (tag[3] || tag[4]) {
      if (tag[4] && tag[4] !== current.name) break;
      if (open.length === 1) return /[^ \t\n]/.test(text.slice(contentOffset)) ? undefined : current;
      open.pop();
      current = open[open.length - 1] as XmlElement;
    }
    offset = text.indexOf('<', contentOffset);
    current.text += unescaped(text.slice(contentOffset, offset));
  }
  return undefined;
}
