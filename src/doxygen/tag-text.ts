import type { Source } from '../base/source';
import { escapeXml } from '../base/xml';
import { parseTagFile } from './tagfile';

/** Every project has pages of these names. Doxygen would take another's for the project's own. */
const STOCK_PAGE =
  /<compound kind="page">\s*<name>(?:index|deprecated|todo|test|bug|since_\w+)<\/name>[^]*?<\/compound>/g;

const GROUP_MEMBER = /<anchorfile>((?:[^<]*\/)?group__[^<]*)<\/anchorfile>\s*<anchor>ga([0-9a-f]{32})</g;
/** An enum value's anchor is that of its enum, with a hash of its own after it. */
const GROUPED_VALUE_PAGE = /(?<=<anchorfile>)[^<]*(?=<\/anchorfile>\s*<anchor>g+a([0-9a-f]{32})a)/g;

/** Another library's tag file, checked and fit for Doxygen to read as UTF-8. */
export function importableTagText(source: Source): string {
  // Doxygen reads a broken file in part, and goes on.
  parseTagFile(source);
  const text = withEnumValuesInGroups(source.text);
  return text.replace(/^<\?xml[^>]*>/, '<?xml version="1.0" encoding="UTF-8"?>').replace(STOCK_PAGE, '');
}

/** Doxygen may list the values of a grouped enum under the namespace's page, which lacks their anchors. */
function withEnumValuesInGroups(text: string): string {
  const enumPages = new Map([...text.matchAll(GROUP_MEMBER)].map(([, page, hash]) => [hash, page]));
  return text.replace(GROUPED_VALUE_PAGE, (page, hash: string) => enumPages.get(hash) ?? page);
}

/** A tag file without the folders that it was built in, which Doxygen before 1.9.6 puts into each `<path>`. */
export function portableTagText(text: string, folders: readonly string[]): string {
  const starts = folders.map((folder) => `<path>${escapeXml(folder).replaceAll("'", '&apos;')}`);
  return starts.reduce((rest, start) => rest.replaceAll(start, '<path>'), text);
}
