import { decodeEntities } from '../../../doxygen/entities';

/**
 * Doxygen's markup is regular, and a comment's HTML passes through unread. So pages are cut at the ends of
 * elements, which takes a fraction of the time that a DOM would.
 */

/** A page is not as any known Doxygen writes it. */
export class NotUnderstood extends Error {}

/** The offset after the element that opens at `start`. */
export function elementEnd(html: string, start: number, name: string): number {
  const [opening, closing] = [`<${name}`, `</${name}>`];
  let nextOpening = html.indexOf(opening, start + 1);
  for (let depth = 1, at = start; ;) {
    const end = html.indexOf(closing, at);
    if (end < 0) throw new NotUnderstood(`a <${name}> element is not closed`);
    for (; nextOpening >= 0 && nextOpening < end; nextOpening = html.indexOf(opening, nextOpening + 1))
      if (/[\s>]/.test(html.charAt(nextOpening + opening.length))) depth++;
    at = end + closing.length;
    if (--depth === 0) return at;
  }
}

/** Puts what `replace` gives in the place of each outermost element whose start matches the global `opening`. */
export function replaceElements(
  html: string,
  opening: RegExp,
  replace: (element: string, match: RegExpExecArray) => string,
): string {
  let result = '';
  let copied = 0;
  for (;;) {
    opening.lastIndex = copied;
    const match = opening.exec(html);
    if (!match) return result + html.slice(copied);
    const end = elementEnd(html, match.index, /\w+/.exec(match[0])?.[0] ?? '');
    result += html.slice(copied, match.index) + replace(html.slice(match.index, end), match);
    copied = end;
  }
}

/** Takes the matching elements out. */
export function cutElements(html: string, opening: RegExp): [rest: string, elements: string[]] {
  const elements: string[] = [];
  const rest = replaceElements(html, opening, (element) => (elements.push(element), ''));
  return [rest, elements];
}

export function findElements(html: string, opening: RegExp): string[] {
  return cutElements(html, opening)[1];
}

export function innerHtml(element: string): string {
  return element.slice(element.indexOf('>') + 1, element.lastIndexOf('<'));
}

export function textOf(html: string): string {
  return decodeEntities(html.replace(/<[^>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}

export function withoutLinks(html: string): string {
  return html.replace(/<\/?a\b[^>]*>/g, '');
}

/** The anchors that links can name. In text, Doxygen writes a quote as an entity. */
export function anchorsIn(html: string): string[] {
  const attributes = html.match(/ (?:id|name)="[^"]*/g) ?? [];
  return [...new Set(attributes.map((attribute) => attribute.slice(attribute.indexOf('"') + 1)))];
}
