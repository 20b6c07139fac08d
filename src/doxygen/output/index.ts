import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import { discard } from '../../base/disk/scratch';
import { filesBelow } from '../../base/file-search';
import { readBriefly, writeFile } from '../../base/files';
import { decodeText } from '../../base/text';
import { fixTitles, unlink, type OutputEdit } from './edits';

const FILE_COMPOUND =
  / *<compound kind="file">\s*<name>[^<]*\.(?:dox|md|markdown)<\/name>[^]*?<\/compound>\n?/gi;

/**
 * Removes the entries of blank pages from a tag file, and also returns the pages' names. For each .dox or Markdown
 * file, Doxygen writes a blank page about the file itself, in addition to the page with the file's text.
 */
export function withoutBlankPages(tagText: string): { tags: string; blankPages: string[] } {
  const blankPages: string[] = [];
  const tags = tagText.replace(FILE_COMPOUND, (compound) => {
    const page = /<filename>([^<]+?)(?:\.html)?<\/filename>/.exec(compound)?.[1];
    if (page === undefined || compound.includes('<member')) return compound;
    blankPages.push(`${page}.html`);
    return '';
  });
  return { tags, blankPages };
}

/**
 * Corrects the HTML pages that Doxygen has just written into `html`, a scratch folder. Returns the corrected tag file.
 */
export function fixOutput(html: string, tagText: string, moreEdits: readonly OutputEdit[] = []): string {
  const { tags, blankPages } = withoutBlankPages(tagText);
  const edits = [...(blankPages.length > 0 ? [unlink(blankPages)] : []), ...fixTitles(tags), ...moreEdits];
  const files = filesBelow(html, { followLinks: false });
  const names = new Set(files.map(({ name }) => name));
  for (const { file, name } of files) {
    // Remove the blank pages, and dot's .map and .md5 files: the pages hold their image maps inline, and the checksums
    // vary with the build folder.
    if (blankPages.includes(name) || (/\.(map|md5)$/.test(name) && names.has(name.replace(/map$/, 'md5'))))
      discard(file);
    else if (/\.(html|js|svg)$/.test(name)) fixFile(file, name, edits);
  }
  return tags;
}

/**
 * Applies the edits to a file, and converts a page to UTF-8 if need be. Doxygen copies invalid bytes unchanged from the
 * files that it includes.
 */
function fixFile(file: string, name: string, edits: readonly OutputEdit[]): void {
  const bytes = readBriefly(file);
  const isEncodedWell = !name.endsWith('.html') || isUtf8(bytes);
  if (isEncodedWell && edits.length === 0) return;
  const before = decodeText(bytes, file);
  const after = edits.reduce((text, edit) => edit(text, name), before);
  if (after !== before || !isEncodedWell) writeFile(file, after);
}

/** Warns of pages whose names differ only in case, since macOS and Windows treat them as one file. */
export function reportClashingPages(tagText: string, diagnostics: Diagnostics): void {
  const seen = new Map<string, string>();
  for (const [, page = ''] of tagText.matchAll(/<filename>([^<]+?)(?:\.html)?<\/filename>/g)) {
    const other = seen.get(page.toLowerCase()) ?? page;
    seen.set(page.toLowerCase(), other);
    if (other === page) continue;
    diagnostics.report(
      'page-name-clash',
      undefined,
      `${path.basename(other)}.html and ${path.basename(page)}.html are one file on macOS and Windows`,
      'Put CASE_SENSE_NAMES = NO in a Doxyfile, and name that as "doxyfile" in gmmdoc.json. This renames most pages.',
    );
  }
}
