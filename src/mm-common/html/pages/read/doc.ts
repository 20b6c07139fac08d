import { findElements, innerHtml, replaceElements, textOf, withoutLinks } from '../elements';
import type { Doc, Wrapped } from '../model';

const TITLED_PARAGRAPH = /<dl class="section user"[^>]*>\s*<dt>(.*?)<\/dt>/g;
const WRAPS = /^C (function|signal|property|virtual function|type|enumerator)s?$/;
const SINCE = /<dl class="(?:section )?since[^"]*"[^>]*>\s*<dt>(.*?)<\/dt>/g;
const LONGEST_VERSION = 24;
const LONGEST_BRIEF = 200;

export const NO_DOC: Doc = { html: '', brief: '', since: undefined, isDeprecated: false, wrapped: [] };

export function readDoc(printed: string): Doc {
  if (printed.trim() === '') return NO_DOC;
  const [unwrapped, wraps] = takeParagraphs(printed, WRAPS);
  const [html, since] = takeSince(unwrapped);
  return {
    html: html.replace(/<p ?>\s*<\/p>/g, '').trim(),
    brief: briefOf(html),
    since,
    isDeprecated: html.includes('<dl class="deprecated"'),
    wrapped: wraps.flatMap(readWrapped),
  };
}

/** Takes out each `@par` whose title matches, and gives their bodies. */
export function takeParagraphs(html: string, title: RegExp): [rest: string, bodies: string[]] {
  const bodies: string[] = [];
  const rest = replaceElements(html, TITLED_PARAGRAPH, (element, [, written = '']) => {
    if (!title.test(textOf(written).replace(/:$/, ''))) return element;
    bodies.push(bodyOf(element));
    return '';
  });
  return [rest, bodies];
}

function bodyOf(list: string): string {
  return findElements(list, /<dd>/g).map(innerHtml).join(' ').trim();
}

function readWrapped(body: string): Wrapped[] {
  const items = body.replace(/<\/?(?:p|code|tt|span)\b[^>]*>/g, '').split(/,\s+(?![^<]*>)/);
  return items.map((html) => ({ name: textOf(html), html: html.trim() })).filter(({ name }) => name !== '');
}

/** A comment with several versions speaks of its parts, so they stay where they are. */
function takeSince(html: string): [rest: string, since: string | undefined] {
  const found: string[] = [];
  const rest = replaceElements(html, SINCE, (element, [, title = '']) => {
    const body = bodyOf(element);
    const heading = title.replace(/<\/?b>|:(?=<|$)/g, '');
    // Of "Since gtkmm 4.2", the library's name stands at the top of the page.
    if (textOf(body) === '') found.push(heading.replace(/(?<=>\S+ )[^<]* (?=\S+<)/, ''));
    else if (textOf(body).length <= LONGEST_VERSION)
      found.push(`${heading} ${body.replace(/<\/?p ?>/g, '')}`);
    else return element;
    return '';
  });
  return found.length === 1 ? [rest, found[0]] : [html, undefined];
}

function briefOf(html: string): string {
  const paragraph = /^\s*(?:<div class="image">[^]*?<\/div>\s*)?<p ?>([^]*?)<\/p>/.exec(html)?.[1] ?? '';
  const brief = withoutLinks(paragraph)
    .replace(/<(?:img|br)\b[^>]*>/g, ' ')
    .trim();
  if (brief.length <= LONGEST_BRIEF) return brief;
  // Plain text can be cut anywhere.
  const text = brief.replace(/<[^>]*>/g, '');
  const sentence = /^.*?[a-z)][.!?](?= [A-Z])/s.exec(text)?.[0] ?? text;
  return sentence.length <= LONGEST_BRIEF
    ? sentence
    : `${sentence.slice(0, sentence.lastIndexOf(' ', LONGEST_BRIEF))}…`;
}
