import { anchorsIn, replaceElements, withoutLinks } from '../elements';
import type { Doc } from '../model';
import { badge, type Canvas, type Pointer } from './canvas';

const NEEDS_WORK = /<(?:h\d|img |object |\w+ class="fragment")/;
const HEADING = /<h([1-6])\b([^>]*)>([^]*?)<\/h\1>/g;
const EXAMPLE = /<(?:div|pre) class="fragment">/g;
const LINK_TAG_OR_NAME = /<a [^>]*href[^]*?<\/a>|<[^>]*>|&\w+;|[A-Za-z_]\w*(?:::\w+)*/g;
const SVG_OBJECT = /<object type="image\/svg\+xml" data="([^"]*)"([^>]*)>([^<]*)<\/object>/g;

/** A comment's text, with its first rank of headings at `level`. Those are the pointers. */
export function prose(html: string, level: number, canvas: Canvas): { html: string; pointers: Pointer[] } {
  const pointers: Pointer[] = [];
  if (!NEEDS_WORK.test(html)) return { html, pointers };
  const withExamples = replaceElements(html, EXAMPLE, (example) =>
    // It may scroll, and so the keyboard has to reach it.
    linkNames(example.replace('>', ' tabindex="0">'), (name) =>
      canvas.link(canvas.site.wrapperOf(name), name),
    ),
  );
  const text = withExamples
    .replace(SVG_OBJECT, (_, file: string, more: string, alt: string) => {
      return `<img src="${file}"${more.replace(/ (?:style="pointer[^"]*|alt="[^"]*)"/g, '')} alt="${alt.trim()}"/>`;
    })
    .replace(/<img (?![^>]*\balt=)/g, '<img alt="" ');
  const ranks = [...new Set(Array.from(text.matchAll(HEADING), ([, rank = '']) => rank))].sort();
  const withHeadings = text.replace(HEADING, (_, rank: string, attributes: string, title: string) => {
    const tag = `h${Math.min(6, level + ranks.indexOf(rank))}`;
    const own = anchorsIn(`<a${attributes}>${title}`)[0];
    const anchor = own ?? canvas.newAnchor(title);
    if (rank === ranks[0])
      pointers.push({ label: withoutLinks(title).trim(), link: `${canvas.page}#${anchor}` });
    return `<${tag}${own ? attributes : ` id="${anchor}"${attributes}`}>${title}</${tag}>`;
  });
  return { html: withHeadings, pointers };
}

/** Passes each name that is not yet a link through `link`. */
export function linkNames(code: string, link: (name: string) => string): string {
  return code.replace(LINK_TAG_OR_NAME, (part) => (/^[<&]/.test(part) ? part : link(part)));
}

export function badgesOf({ since, isDeprecated }: Doc): string {
  return (since ? badge(since, 'since') : '') + (isDeprecated ? badge('Deprecated', 'deprecated') : '');
}

export function wrappedNames({ wrapped }: Doc): string {
  return wrapped.map(({ html }) => `<code>${html}</code>`).join(', ');
}
