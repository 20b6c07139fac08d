/**
 * Matches the colon that Doxygen puts after a "Since 2.4" heading (from the `@newin` command) with no text under it.
 */
const SINCE_COLON = /(<dl class="since_\w+"><dt><b><a [^<>]*>[^<>]*):(?=<\/a><\/b><\/dt><dd>\s*<\/dd>)/g;

/**
 * Matches a link to an enum value in another library, whose anchor Doxygen guesses and may get wrong. The fix keeps
 * only the first hash, which is the enum's own anchor.
 */
const FOREIGN_ENUM_VALUE = /( href="\w+:[^"#]*#g?)g?(a[0-9a-f]{32})a[0-9a-f]{32}(?=")/g;

/**
 * Matches the quick links under a page's title and in an index's letter bar. Their targets may be missing from the
 * page.
 */
const SHORTCUT =
  /<a (?:class="qindex" )?href="#([a-z]+-members|index_[^"]*)">[^<>]*<\/a>(?: &#124;\n|<div class="alphasepar"><\/div>)?/g;

/**
 * Matches an index link to a letter with its own page. The anchor is dropped: it is not needed, and for `~` it is
 * wrong.
 */
const LETTER_PAGE = /(<a class="qindex" href="\w+_(.)\.html)#index_\2"/g;

export function fixDoxygenQuirks(page: string): string {
  return page
    .replace(SINCE_COLON, '$1')
    .replace(FOREIGN_ENUM_VALUE, '$1$2')
    .replace(LETTER_PAGE, '$1"')
    .replace(SHORTCUT, (link, id: string) => (page.includes(`="${id}"`) ? link : ''));
}
