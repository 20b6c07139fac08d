import { readBytes, writeFile } from '../base/files';
import { fillMainPage } from '../doxygen/main-page';
import { RESULTS_PAGE_STYLE, withoutForeignResults } from '../doxygen/search';
import type { TagFile } from '../doxygen/tagfile';
import { Source } from '../base/source';
import { toByteText } from './bytes';
import { filesBelow } from '../base/file-search';

/** Doxygen puts a colon after the heading of `@newin`, though nothing follows. */
const SINCE_COLON = /(<dl class="since_\w+"><dt><b><a [^<>]*>[^<>]*):(?=<\/a><\/b><\/dt><dd>\s*<\/dd>)/g;

/** Doxygen guesses the anchor of a value in another library, and may be wrong. That of its enum is the first hash. */
const FOREIGN_ENUM_VALUE = /( href="\w+:[^"#]*#g?)g?(a[0-9a-f]{32})a[0-9a-f]{32}(?=")/g;
const SHORTCUT = /<a href="#([a-z]+-members)">[^<>]*<\/a>(?: &#124;\n)?/g;

/** The row of shortcuts under a page's title may name a section that Doxygen then leaves out. */
function withoutDeadShortcuts(page: string): string {
  return page.replace(SHORTCUT, (link, id: string) => (page.includes(`="${id}"`) ? link : ''));
}

/** Makes the changes to Doxygen's output that no Doxyfile can ask for. Gives the number of pages. */
export function finishPages(html: string, tags: TagFile): number {
  let pages = 0;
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
      pages++;
      edit((text) =>
        withoutDeadShortcuts(text.replace(SINCE_COLON, '$1').replace(FOREIGN_ENUM_VALUE, '$1$2')),
      );
      if (name === 'index.html') writeFile(file, fillMainPage(Source.read(file).text, tags));
    }
  }
  return pages;
}
