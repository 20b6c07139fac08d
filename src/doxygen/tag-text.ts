import type { Source } from '../base/source';
import { escapeXml } from '../base/xml';
import { parseTagFile } from './tagfile';

/** Every project has pages of these names. Doxygen would take another's for the project's own. */
const STOCK_PAGE =
  /<compound kind="page">\s*<name>(?:index|deprecated|todo|test|bug|since_\w+)<\/name>[^]*?<\/compound>/g;

/** Another library's tag file, checked and fit for Doxygen to read as UTF-8. */
export function importableTagText(source: Source): string {
  // Doxygen reads a broken file in part, and goes on.
  parseTagFile(source);
  return source.text
    .replace(/^<\?xml[^>]*>/, '<?xml version="1.0" encoding="UTF-8"?>')
    .replace(STOCK_PAGE, '');
}

/** A tag file without the folders that it was built in, which Doxygen before 1.9.6 puts into each `<path>`. */
export function portableTagText(text: string, folders: readonly string[]): string {
  const starts = folders.map((folder) => `<path>${escapeXml(folder).replaceAll("'", '&apos;')}`);
  return starts.reduce((rest, start) => rest.replaceAll(start, '<path>'), text);
}
