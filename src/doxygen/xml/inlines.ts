import type { Formula, Image, Inline, Styled } from '../../api/doc';
import { plainText } from '../../api/doc-walk';
import { decodeEntities } from '../entities';
import { plainTitle } from '../titles';
import { textOf, type Element } from './tree';

/** The text style for each element of Doxygen's XML, and for each HTML tag that Doxygen leaves in titles. */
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

/**
 * Doxygen writes an entity such as `&copy;` as an empty element, `<copy/>`. These elements are named differently from
 * their HTML entities.
 */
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

/** The character that an empty element such as `<copy/>` stands for, or undefined for any other element. */
export function characterOf(name: string): string | undefined {
  const entity = `&${ENTITY_NAMES.get(name) ?? name.replace(/(?<=^.)umlaut$/, 'uml')};`;
  const character = decodeEntities(entity);
  return character === entity ? undefined : character;
}

/**
 * Parses the HTML tags and backticks in a title. Doxygen leaves them unparsed in page titles, and before 1.9.5 in
 * section titles.
 */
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
  // What remains is Doxygen's `\f( … \f)`, whose content is in LaTeX's text mode, so wrap it in `\text`.
  return { kind: 'formula', latex: `\\text{${latex}}` };
}

/**
 * Reads an `<image>` element. With CREATE_SUBDIRS, Doxygen puts `../../` before the file name, which is removed here.
 */
export function readImage({ attributes }: Element, text: readonly Inline[], hasSubfolders: boolean): Image {
  const { name = '', width, height, alt = plainText(text).trim() } = attributes;
  const file = hasSubfolders ? name.replace(/^\.\.\/\.\.\//, '') : name;
  return { kind: 'image', file, ...(alt && { alt }), ...(width && { width }), ...(height && { height }) };
}

/**
 * Joins adjacent strings, and trims the spaces at both ends. Also drops the zero-width joiner that Doxygen 1.9.4 puts
 * at the start of a quotation.
 */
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
