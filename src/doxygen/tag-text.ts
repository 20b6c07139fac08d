import type { Source } from '../base/source';
import { escapeXml } from '../base/xml';

/**
 * Placeholders for an imported tag file, which mark links to fix after Doxygen has run: a link to a compound that has
 * no page, and a link to an address that must not end in `.html`.
 */
export const NO_PAGE = 'gmmdoc-no-page.html';
export const NO_EXTENSION = '-gmmdoc-no-extension';

export interface ImportOptions {
  /** The labels that the project defines itself. */
  readonly ownLabels?: ReadonlySet<string> | undefined;
  /** False if the tag file's page names are complete addresses, to which `.html` must not be added. */
  readonly addExtension?: boolean | undefined;
}

export const COMPOUND = /<compound\b[^>]*?\bkind=["'](\w+)["'][^>]*>[^]*?<\/compound>/g;
/** Every project has pages of these names. */
const STOCK_PAGE = /^(?:index|deprecated|todo|test|bug|since_\w+|md_input_\w+)$/;
/** Doxygen takes some declarations for a function `decltype`, and 1.9.1 warns of each that it imports. */
const MISREAD_MEMBER = /<member [^>]*>\s*<type>[^<]*<\/type>\s*<name>decltype<\/name>[^]*?<\/member>/g;
const LABEL =
  /[@\\](?:page|defgroup|(?:sub)*section|(?:sub)*paragraph|anchor)[ \t]+([\w:.-]+)|\{#([\w-]+)\}/g;

const GROUP_MEMBER = /<anchorfile>((?:[^<]*\/)?group__[^<]*)<\/anchorfile>\s*<anchor>ga([0-9a-f]{32})</g;
/** An enum value's anchor is that of its enum, with a hash of its own after it. */
const GROUPED_VALUE_PAGE = /<anchorfile>([^<]*)(?=<\/anchorfile>\s*<anchor>g+a([0-9a-f]{32})a)/g;

/** The names of the pages, groups, sections and anchors that these texts define. */
export function labelsIn(texts: readonly string[]): Set<string> {
  return new Set(texts.flatMap((text) => [...text.matchAll(LABEL)].map(([, name, id]) => name ?? id ?? '')));
}

/** Another library's tag file, fit for Doxygen to read as UTF-8. */
export function importableTagText(source: Source, { ownLabels, addExtension }: ImportOptions = {}): string {
  // Doxygen would take another library's page or label for the project's own of that name, which then vanishes.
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

/** Readers of a tag file add `.html` to a bare name, so such names get a mark that `withBareNames` finds. */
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

/** Doxygen may list the values of a grouped enum under the namespace's page, which lacks their anchors. */
function withEnumValuesInGroups(text: string): string {
  const enumPages = new Map([...text.matchAll(GROUP_MEMBER)].map(([, page, hash]) => [hash, page]));
  return text.replace(
    GROUPED_VALUE_PAGE,
    (_, page: string, hash: string) => `<anchorfile>${enumPages.get(hash) ?? page}`,
  );
}

/** A tag file without the folders that it was built in, which Doxygen before 1.9.6 puts into each `<path>`. */
export function portableTagText(text: string, folders: readonly string[]): string {
  const starts = folders.map((folder) => `<path>${escapeXml(folder).replaceAll("'", '&apos;')}`);
  return starts.reduce((rest, start) => rest.replaceAll(start, '<path>'), text);
}

/** The address of a namespace's page, if the tag file of the site at `url` has one. */
export function namespacePage(tagText: string, namespace: string, url: string): string | undefined {
  const entry = new RegExp(
    `<compound kind="namespace">\\s*<name>${namespace}</name>\\s*<filename>([^<]+?)(?:\\.html)?<`,
  );
  const page = entry.exec(tagText)?.[1];
  return page && `${url.replace(/\/?$/, '/')}${page}.html`;
}

const TAG_ELEMENTS = /<anchorfile>([^<]*)<\/anchorfile>(\s*)<anchor>(\w+)<\/anchor>/g;
const TAG_ATTRIBUTES = / file="([^"]*)" anchor="(\w+)"/g;

/** A tag file in which each member is where `placeOf` says. */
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
