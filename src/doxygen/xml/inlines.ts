import type { Formula, Image, Inline, Styled } from '../../api/doc';
import { plainText } from '../../api/doc-walk';
import { decodeEntities } from '../entities';
import { plainTitle } from '../titles';
import { textOf, type Element } from './tree';

/** By the element's name in Doxygen's XML, or in the HTML that Doxygen leaves in titles. */
export const STYLES = new Map<string, Styled['kind']>(
  Object.entries({
    computeroutput: 'code',
    tt: 'code',
    code: 'code',
    javadoccode: 'code',
    bold: 'strong',
    b: 'strong',
    strong: 'strong',
    emphasis: 'emphasis',
    em: 'emphasis',
    i: 'emphasis',
    s: 'strike',
    strike: 'strike',
    del: 'strike',
    underline: 'underline',
    ins: 'inserted',
    subscript: 'subscript',
    superscript: 'superscript',
    small: 'small',
    cite: 'citation',
  } as const),
);

/** Doxygen writes a character such as `&copy;` as an empty element. These have another name than in HTML. */
const ENTITY_NAMES = new Map(
  Object.entries({
    nonbreakablespace: 'nbsp',
    umlaut: 'uml',
    registered: 'reg',
    trademark: 'trade',
    tm: 'trade',
    imaginary: 'image',
  }),
);
const TITLE_TAG = /<(tt|code|b|strong|em|i)>(.*?)<\/\1>|`([^`]+)`/;

/** The character that an empty element stands for, if it does. */
export function characterOf(name: string): string | undefined {
  const entity = `&${ENTITY_NAMES.get(name) ?? name.replace(/(?<=^.)umlaut$/, 'uml')};`;
  const character = decodeEntities(entity);
  return character === entity ? undefined : character;
}

/** Doxygen gives the title of a page, and before 1.9.5 that of a section, as text with the markup in it. */
export function parseTitle(title: string): Inline[] {
  const match = TITLE_TAG.exec(title);
  if (!match) return title === '' ? [] : [plainTitle(title)];
  const [whole, tag = 'code', inner, code = ''] = match;
  return [
    ...parseTitle(title.slice(0, match.index)),
    { kind: STYLES.get(tag) ?? 'code', children: inner === undefined ? [code] : parseTitle(inner) },
    ...parseTitle(title.slice(match.index + whole.length)),
  ];
}

export function readFormula(element: Element): Formula {
  const latex = textOf(element).trim();
  const [, inline, display] = /^(?:\$([^]*)\$|\\\[([^]*)\\\])$/.exec(latex) ?? [];
  if (inline !== undefined) return { kind: 'formula', latex: inline.trim() };
  if (display !== undefined || latex.startsWith('\\begin'))
    return { kind: 'formula', latex: (display ?? latex).trim(), isDisplay: true };
  // `\f( … \f)` is in LaTeX's text mode.
  return { kind: 'formula', latex: `\\text{${latex}}` };
}

/** Under CREATE_SUBDIRS, Doxygen starts each name with the way to the top folder. */
export function readImage({ attributes }: Element, text: readonly Inline[], hasSubfolders: boolean): Image {
  const { name = '', width, height, alt = plainText(text).trim() } = attributes;
  const file = hasSubfolders ? name.replace(/^\.\.\/\.\.\//, '') : name;
  return { kind: 'image', file, ...(alt && { alt }), ...(width && { width }), ...(height && { height }) };
}

/** Joins neighbouring strings, and drops the space at both ends. Doxygen 1.9.4 starts a quotation with an invisible joiner. */
export function trimmed(inlines: readonly Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const inline of inlines) {
    const last = joined.at(-1);
    if (typeof inline !== 'string' || typeof last !== 'string') joined.push(inline);
    else
      joined[joined.length - 1] =
        last + (last.endsWith(' ') && inline.startsWith(' ') ? inline.slice(1) : inline);
  }
  const [first, end] = [joined[0], joined.length - 1];
  if (typeof first === 'string') joined[0] = first.replace(/^(?: |\u200d)+/, '');
  const last = joined[end];
  if (typeof last === 'string') joined[end] = last.replace(/ +$/, '');
  return joined.filter((inline) => inline !== '');
}
