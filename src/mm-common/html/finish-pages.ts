import { filesBelow } from '../../base/file-search';
import { readBytes, writeFile } from '../../base/files';
import { Source } from '../../base/source';
import { colorSchemeOf } from '../../doxygen/look';
import { fillMainPage } from '../../doxygen/main-page';
import { RESULTS_PAGE_STYLE, withoutForeignResults } from '../../doxygen/search';
import type { TagFile } from '../../doxygen/tagfile';
import { colorAttributes } from '../../output/html/frame';
import { toByteText } from './bytes';
import { fixDoxygenQuirks } from './doxygen-quirks';

/** Fixes known faults in the pages that Doxygen itself wrote, without changing their layout. */
export function finishPlainPages(html: string, tags: TagFile, colorStyle: string): void {
  for (const { file, name } of filesBelow(html, { followLinks: false })) {
    const edit = (change: (byteText: string) => string): void => {
      const before = toByteText(readBytes(file));
      const after = change(before);
      if (after !== before) writeFile(file, Buffer.from(after, 'latin1'));
    };
    if (name === 'search/search.css') {
      edit((text) => text + RESULTS_PAGE_STYLE);
    } else if (name.startsWith('search/')) {
      if (name.endsWith('.js')) edit(withoutForeignResults);
    } else if (name.endsWith('.html')) {
      edit((text) =>
        fixDoxygenQuirks(text).replace(/<html\b/, `<html${colorAttributes(colorSchemeOf(colorStyle)).text}`),
      );
      if (name === 'index.html') writeFile(file, fillMainPage(Source.read(file).text, tags));
    }
  }
}
