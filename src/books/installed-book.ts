import path from 'node:path';
import { Failure } from '../base/diagnostics';
import type { Source } from '../base/source';
import { parseXml } from '../base/xml';
import type { DeadLink, Destinations } from '../html/link-check';
import { xmlText } from './xml-text';

const TAG = /<!--[^]*?-->|<(book|sub|keyword|function)\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g;
const ATTRIBUTE = /\s([\w:]+)\s*=\s*(["'])(.*?)\2/gs;

/** Gives the book a new `base`, whether or not it had one. */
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

/** Drops `base`, and puts `prefix` before each link. */
export function withLinkPrefix(book: string, prefix: string): string {
  const written = xmlText(prefix).replaceAll("'", '&apos;');
  return editTags(book, (_element, tag) =>
    tag.replace(ATTRIBUTE, (whole, name: string, quote: string, value: string) => {
      if (name === 'base') return '';
      return name === 'link' ? ` link=${quote}${written}${value}${quote}` : whole;
    }),
  );
}

function editTags(book: string, edit: (element: string, tag: string) => string): string {
  // The text was decoded, and will be written as UTF-8.
  return book
    .replace(/^(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8)[^"']*/i, '$1UTF-8')
    .replace(TAG, (tag, element?: string) => (element ? edit(element, tag) : tag));
}

/** Follows each link as Devhelp does: as a path below `base`, or below the book's own folder. */
export function checkBook(source: Source, destinations: Destinations): { links: number; dead: DeadLink[] } {
  const dead: DeadLink[] = [];
  let links = 0;
  let root: string | undefined;
  parseXml(source, {
    open(element, { base = '', link }, offset) {
      if (root === undefined && element !== 'book') {
        throw new Failure('not-a-book', source.locate(offset), `expected <book>, but found <${element}>`);
      }
      root ??= path.resolve(path.dirname(source.file), base);
      if (link === undefined) return;
      links++;
      const [, page = link, anchor = ''] = /^(.*)#(.*)$/s.exec(link) ?? [];
      const destination = { target: path.join(root, page), anchor };
      const problem = destinations.problemOf(destination);
      if (problem) dead.push({ ...source.locate(offset), problem, link, ...destination });
    },
  });
  return { links, dead };
}
