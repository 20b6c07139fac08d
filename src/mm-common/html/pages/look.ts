import path from 'node:path';
import { isFile, readBytes, writeFile } from '../../../base/files';
import { shippedPath } from '../../../base/shipped';

export const PAGE_STYLE = 'gmmdoc.css';
const BASE_STYLE = 'doxygen-extra.css';

/** What the style sheet needs from each page. */
export interface Look {
  readonly colorAttributes: string;
  /** Doxygen's copies of sheets that ours includes. */
  readonly replacedSheets: readonly string[];
}

const COLOR_STYLES: Readonly<Record<string, string>> = {
  LIGHT: ' class="light-mode"',
  DARK: ' class="dark-mode"',
  TOGGLE: ' data-color-toggle=""',
};

/** The attributes of `<html>` that make the style sheet follow HTML_COLORSTYLE. */
export function colorAttributes(colorStyle: string): string {
  return COLOR_STYLES[colorStyle.toUpperCase()] ?? '';
}

/** Writes the one style sheet of the pages. A Doxyfile need not name ours, or may name its own under that name. */
export function writeLook(html: string, colorStyle: string): Look {
  const base = readBytes(shippedPath('css', BASE_STYLE));
  const own = readBytes(shippedPath('css', 'pages.css'));
  writeFile(
    path.join(html, PAGE_STYLE),
    Buffer.concat([Buffer.from('/* Written by gmmdoc. */\n'), base, own]),
  );
  const copy = path.join(html, BASE_STYLE);
  return {
    colorAttributes: colorAttributes(colorStyle),
    replacedSheets: isFile(copy) && readBytes(copy).equals(base) ? [BASE_STYLE] : [],
  };
}
