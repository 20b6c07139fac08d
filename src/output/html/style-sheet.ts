import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';

export const PAGE_STYLE = 'gmmdoc.css';

const PALETTE = /\/\* Palette \*\/[^]*?(?=\/\* End of the palette)/;

/** The pages' style sheet. It shares its colours and fonts with the sheet for Doxygen's plain pages. */
export function styleSheet(): string {
  const read = (name: string): string => Source.read(shippedPath('css', name)).text;
  return `/* Written by gmmdoc. */\n${PALETTE.exec(read('doxygen-extra.css'))?.[0]}${read('pages.css')}${read('site.css')}`;
}
