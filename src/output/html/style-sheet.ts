import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';

export const PAGE_STYLE = 'gmmdoc.css';

const PALETTE = /\/\* Palette \*\/[^]*?(?=\/\* End of the palette)/;

/**
 * The style sheet for gmmdoc's pages. Its colours and fonts are copied from doxygen-extra.css, the sheet for Doxygen's
 * own pages.
 */
export function styleSheet(): string {
  const read = (name: string): string => Source.read(shippedPath('css', name)).text;
  return `/* Written by gmmdoc. */\n${PALETTE.exec(read('doxygen-extra.css'))?.[0]}${read('pages.css')}${read('site.css')}`;
}
