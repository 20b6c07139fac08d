import { escapeXml } from '../../base/xml';
import { decodeEntities } from '../entities';
import { NO_EXTENSION, NO_PAGE, withBareNames } from '../tag-text';
import { plainTitle } from '../titles';

/** A change to a page, a script or a picture that Doxygen wrote. */
export type OutputEdit = (text: string, name: string) => string;

const LINK =
  /<a\b[^<>]*?\bhref="([^"#]*)[^"]*"[^<>]*?(?:\/>|>([^]*?)<\/a>)|<area\b[^<>]*?\bhref="([^"#]*)[^<>]*>/g;

/** Turns each link to one of these pages into plain text, and drops the pages from Doxygen's search. */
export function unlink(pages: readonly string[]): OutputEdit {
  const isGone = (address: string): boolean => pages.some((page) => `/${address}`.endsWith(`/${page}`));
  return (text, name) => {
    if (!pages.some((page) => text.includes(page))) return text;
    if (!name.endsWith('.js'))
      return text.replace(LINK, (link, address?: string, label?: string, area?: string) =>
        isGone(address ?? area ?? '') ? (label ?? '') : link,
      );
    return text.replace(
      /^ *\['[^'\n]*',\['[^'\n]*',\['([^'\n]*)',\d,'[^'\n]*'\]\]\],?\n/gm,
      (entry, address: string) => (isGone(address) ? '' : entry),
    );
  };
}

/**
 * Returns the edits that undo the placeholders found in these tag files of other libraries: links to NO_PAGE become
 * plain text, and the NO_EXTENSION suffix is removed from addresses. `importableTagText` adds both placeholders before
 * Doxygen runs.
 */
export function fixMarkedLinks(tagTexts: readonly string[]): OutputEdit[] {
  const has = (mark: string): boolean => tagTexts.some((text) => text.includes(mark));
  return [...(has(NO_PAGE) ? [unlink([NO_PAGE])] : []), ...(has(NO_EXTENSION) ? [withBareNames] : [])];
}

/**
 * Returns the edits that strip markup from the titles of pages, groups and sections. Most versions of Doxygen show such
 * markup as literal text in lists, menus and the browser's tab.
 */
export function fixTitles(tagText: string): OutputEdit[] {
  const written = [...tagText.matchAll(/<title>([^<]*)|<docanchor [^>]*?title="([^"]*)/g)].map(
    ([, title, section]) => decodeEntities(title ?? section ?? ''),
  );
  // Doxygen's versions differ in which markup they resolve, so titles are compared by a normalized key.
  const keyOf = (title: string): string => decodeEntities(title).replace(/[\\%]/g, '').trim();
  const titles = new Map(
    written.filter((title) => plainTitle(title) !== title).map((title) => [keyOf(title), plainTitle(title)]),
  );
  if (titles.size === 0) return [];
  const fix = (shown: string): string => {
    const plain = titles.get(keyOf(shown));
    return plain === undefined ? shown : escapeXml(plain);
  };
  const edit: OutputEdit = (text, name) =>
    name.endsWith('.html')
      ? text
          .replace(
            /(<a\b[^<>]*>|<div class="title">)([^<]+)(?=<\/)/g,
            (_, tag: string, shown: string) => tag + fix(shown),
          )
          .replace(/(?<=<title>)[^<]+/, (shown) => {
            const starts = [0, ...[...shown.matchAll(/: /g)].map(({ index }) => index + 2)];
            const start = starts.find((at) => fix(shown.slice(at)) !== shown.slice(at));
            return start === undefined ? shown : shown.slice(0, start) + fix(shown.slice(start));
          })
      : text;
  return [edit];
}

/** Removes `folder` from each class's `#include`, for a run in which STRIP_FROM_INC_PATH could not strip it. */
export function stripFromIncludes(folder: string): OutputEdit {
  const start = new RegExp(
    `(<(?:code|span class="tt")>#include (?:&lt;|&quot;|")(?:<a [^<>]*>)?)${folder}/`,
    'g',
  );
  return (text) => text.replace(start, '$1');
}
