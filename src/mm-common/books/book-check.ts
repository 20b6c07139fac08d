import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { parseXml, type Attributes } from '../../base/xml';
import type { DeadLink, Destinations } from '../html/link-check';
import { BOOK_NAMESPACE } from '../../output/books/devhelp';

/**
 * The required attributes of each element. If one is missing, Devhelp drops the whole book. `function` is what the
 * older `.devhelp` format has in place of `keyword`.
 */
const REQUIRED = new Map(
  Object.entries({
    book: ['name', 'title', 'link'],
    sub: ['name', 'link'],
    keyword: ['type', 'name', 'link'],
    function: ['name', 'link'],
  }),
);

/**
 * Checks a Devhelp book's structure and links. Links are resolved as Devhelp does: from `base`, or else from the book's
 * folder.
 */
export function checkBook(
  source: Source,
  destinations: Destinations,
  diagnostics: Diagnostics,
): { links: number; dead: DeadLink[] } {
  const children = new Map([
    ['chapters', 'sub'],
    ['sub', 'sub'],
    ['functions', source.file.endsWith('.devhelp') ? 'function' : 'keyword'],
  ]);
  const open: string[] = [];
  const dead: DeadLink[] = [];
  let links = 0;
  let root: string | undefined;
  parseXml(source, {
    open(element, attributes, offset) {
      if (root === undefined && element !== 'book') {
        throw new Failure('not-a-book', source.locate(offset), `expected <book>, but found <${element}>`);
      }
      for (const fault of faultsOf(element, attributes, children.get(open.at(-1) ?? ''), source.file))
        diagnostics.report('bad-book', source.locate(offset), `Devhelp cannot use this book: ${fault}`);
      open.push(element);
      const { base = '', link } = attributes;
      root ??= path.resolve(path.dirname(source.file), base);
      if (link === undefined) return;
      links++;
      const [, page = link, anchor = ''] = /^(.*)#(.*)$/s.exec(link) ?? [];
      const destination = { target: path.join(root, page), anchor };
      const problem = destinations.problemOf(destination);
      if (problem) dead.push({ ...source.locate(offset), problem, link, ...destination });
    },
    close: () => void open.pop(),
  });
  return { links, dead };
}

function faultsOf(
  element: string,
  attributes: Attributes,
  expected: string | undefined,
  book: string,
): string[] {
  if (expected !== undefined && element !== expected)
    return [`<${element}> stands where only <${expected}> may`];
  const lacking = (REQUIRED.get(element) ?? []).filter((name) => attributes[name] === undefined);
  const faults = lacking.map((name) => `<${element}> has no ${name}`);
  if (element !== 'book') return faults;
  const { base, xmlns = BOOK_NAMESPACE } = attributes;
  if (base !== undefined && !path.isAbsolute(base) && !isAwaitingInstall(book, base))
    faults.push(`its base, '${base}', is not an absolute path`);
  if (xmlns.toLowerCase() !== BOOK_NAMESPACE) faults.push(`its namespace is not ${BOOK_NAMESPACE}`);
  return faults;
}

/**
 * Whether a book's relative `base`, such as `html`, is acceptable because the book is not installed yet. Installing the
 * book replaces its `base`.
 */
function isAwaitingInstall(book: string, base: string): boolean {
  const isInstalled = /[\\/](?:devhelp[\\/]books|gtk-doc[\\/]html)[\\/][^\\/]+[\\/][^\\/]+$/.test(
    path.resolve(book),
  );
  return !isInstalled && /^\w/.test(base);
}
