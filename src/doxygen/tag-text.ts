import type { Source } from '../base/source';
import { escapeXml } from '../base/xml';

/**
 * Placeholders that are put into an imported tag file, so that links can be fixed after Doxygen has run. NO_PAGE marks
 * a link to a class or namespace with no page, and NO_EXTENSION an address that must not end in `.html`.
 */
export const NO_PAGE = 'gmmdoc-no-page.html';
export const NO_EXTENSION = '-gmmdoc-no-extension';

export interface ImportOptions {
  /** The names of the pages, groups, sections and anchors that the project defines itself. */
  readonly ownLabels?: ReadonlySet<string> | undefined;
  /** False if the tag file's page names are complete addresses, to which `.html` must not be added. */
  readonly addExtension?: boolean | undefined;
}

export const COMPOUND = /<compound\b[^>]*?\bkind=["'](\w+)["'][^>]*>[^]*?<\/compound>/g;
/** The names of the pages that Doxygen generates in any project, which would clash with the project's own. */
const STOCK_PAGE = /^(?:index|deprecated|todo|test|bug|since_\w+|md_input_\w+)$/;
/**
 * Matches a bogus function named `decltype`, which Doxygen makes of some declarations. Doxygen 1.9.1 warns about each
 * one that it imports.
 */
const MISREAD_MEMBER = /<member [^>]*>\s*<type>[^<]*<\/type>\s*<name>decltype<\/name>[^]*?<\/member>/g;
const LABEL =
  /[@\\](?:page|defgroup|(?:sub)*section|(?:sub)*paragraph|anchor)[ \t]+([\w:.-]+)|\{#([\w-]+)\}/g;

const GROUP_MEMBER = /<anchorfile>((?:[^<]*\/)?group__[^<]*)<\/anchorfile>\s*<anchor>ga([0-9a-f]{32})</g;
/**
 * Matches the page of a value whose enum is in a group. Captures the page and the enum's hash: a value's anchor is its
 * enum's anchor, followed by `a` and a second hash.
 */
const GROUPED_VALUE_PAGE = /<anchorfile>([^<]*)(?=<\/anchorfile>\s*<anchor>g+a([0-9a-f]{32})a)/g;

/** The names of the pages, groups, sections and anchors that these texts define. */
export function labelsIn(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => [...text.matchAll(LABEL)].map(([, name, id]) => name ?? id ?? '')));
}

/**
 * Prepares another library's tag file for Doxygen: declares it as UTF-8, and removes or fixes the entries that Doxygen
 * mishandles.
 */
export function importableTagText(source: Source, { ownLabels, addExtension }: ImportOptions = {}): string {
  // Remove the pages and labels that the project also defines, or Doxygen would use the other library's and drop the
  // project's.
  const text = withEnumValuesInGroups(source.text)
    .replace(/^<\?xml[^>]*>/, '<?xml version="1.0" encoding="UTF-8"?>')
    .replace(/<docanchor\b[^>]*>([^<]*)<\/docanchor>/g, (whole, label: string) =>
      ownLabels?.has(label) ? '' : whole,
    )
    .replace(MISREAD_MEMBER, '')
    .replace(COMPOUND, (compound, kind: string) => {
      const name = /<name>([^<]*)/.exec(compound)?.[1] ?? '';
      if (kind === 'page' && STOCK_PAGE.test(name)) return '';
      return (kind === 'page' || kind === 'group') && ownLabels?.has(name) ? '' : withFileName(compound);
    });
  return addExtension === false ? markingBareNames(text) : text;
}

const PAGE_NAME = /(?<=<(?:filename|anchorfile)>|<(?:docanchor|enumvalue) file=")[^<"]+/g;

/**
 * Appends a placeholder to each page name without `.html`, since Doxygen would add that extension. `withBareNames`
 * restores the names in the output.
 */
export function markingBareNames(tagText: string): string {
  return tagText.replace(PAGE_NAME, (page) =>
    page.endsWith('.html') ? page : `${page}${NO_EXTENSION}.html`,
  );
}

export function withBareNames(text: string): string {
  return text.replaceAll(`${NO_EXTENSION}.html`, '').replaceAll(NO_EXTENSION, '');
}

function withFileName(compound: string): string {
  if (/<filename>\s*[^<\s]/.test(compound)) return compound;
  const bare = compound.replace(/<filename\s*\/>|<filename>\s*<\/filename>/, '');
  return bare.replace(/<\/compound>$/, `<filename>${NO_PAGE}</filename>$&`);
}

/**
 * Moves the values of an enum that is in a group to the group's page. Doxygen may list them on the namespace's page,
 * which lacks their anchors.
 */
function withEnumValuesInGroups(text: string): string {
  const enumPages = new Map([...text.matchAll(GROUP_MEMBER)].map(([, page, hash]) => [hash, page]));
  return text.replace(
    GROUPED_VALUE_PAGE,
    (_, page: string, hash: string) => `<anchorfile>${enumPages.get(hash) ?? page}`,
  );
}

/** Strips the build folders from a tag file. Doxygen before 1.9.6 puts them into each `<path>`. */
export function portableTagText(text: string, folders: readonly string[]): string {
  const starts = folders.map((folder) => `<path>${escapeXml(folder).replaceAll("'", '&apos;')}`);
  return starts.reduce((rest, start) => rest.replaceAll(start, '<path>'), text);
}

/** The URL of a namespace's page in another library's docs at `url`, if its tag file lists one. */
export function namespacePage(tagText: string, namespace: string, url: string): string | undefined {
  const entry = new RegExp(
    `<compound kind="namespace">\\s*<name>${namespace}</name>\\s*<filename>([^<]+?)(?:\\.html)?<`,
  );
  const page = entry.exec(tagText)?.[1];
  return page && `${url.replace(/\/?$/, '/')}${page}.html`;
}

const TAG_ELEMENTS = /<anchorfile>([^<]*)<\/anchorfile>(\s*)<anchor>(\w+)<\/anchor>/g;
const TAG_ATTRIBUTES = / file="([^"]*)" anchor="(\w+)"/g;

/** Rewrites each member's page and anchor in a tag file to what `placeOf` returns. */
export function withMovedAnchors(
  text: string,
  placeOf: (page: string, anchor: string) => readonly [page: string, anchor: string],
): string {
  return text
    .replace(TAG_ELEMENTS, (_, named: string, space: string, written: string) => {
      const [page, anchor] = placeOf(named, written);
      return `<anchorfile>${page}</anchorfile>${space}<anchor>${anchor}</anchor>`;
    })
    .replace(TAG_ATTRIBUTES, (_, named: string, written: string) => {
      const [page, anchor] = placeOf(named, written);
      return ` file="${page}" anchor="${anchor}"`;
    });
}
