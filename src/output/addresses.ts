import type { Link } from '../api/link';

/** The file names of the index pages. Those that Doxygen also has keep Doxygen's names, so that authors' links work. */
export const INDEX_PAGES = {
  topics: 'topics.html',
  namespaces: 'namespaces.html',
  classes: 'classes.html',
  hierarchy: 'hierarchy.html',
  files: 'files.html',
  pages: 'pages.html',
  examples: 'examples.html',
  names: 'names.html',
  newApi: 'new-api.html',
  deprecated: 'deprecated.html',
} as const;

export const MAIN_PAGE = 'index.html';

const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/)/i;

export function isAbsoluteAddress(address: string): boolean {
  return ABSOLUTE.test(address);
}

/** The relative path from a page to the site's top folder: `../` for `a/b.html`. */
export function rootFrom(page: string): string {
  return page.includes('/') ? '../'.repeat(page.split('/').length - 1) : '';
}

/** The anchor of a version's section on the "New API" page, which lists the symbols that each version added. */
export function versionAnchor(version: string): string {
  return `v${version}`;
}

export function newApiLink(version: string): Link {
  return { address: `${INDEX_PAGES.newApi}#${versionAnchor(version)}` };
}

/** The page that shows a header or a `.hg` file. */
export function sourcePage(file: string): string {
  return pageForFile('source', file);
}

/** The page that shows a file of a demo or an example. */
export function programPage(file: string): string {
  return pageForFile('example', file);
}

/** The page name for a file path. The escaping is reversible, so two paths never get the same name. */
function pageForFile(prefix: string, file: string): string {
  const escaped = file.replace(/[^a-z\d.-]/giu, (character) =>
    character === '_' ? '__' : character === '/' ? '_2' : `_x${character.codePointAt(0)?.toString(16)}_`,
  );
  return `${prefix}-${escaped}.html`;
}

/** Doxygen's name for the page of a namespace. */
export function namespacePage(name: string): string {
  return `namespace${name.replaceAll('_', '__').replaceAll('::', '_1_1')}.html`;
}
