/** Doxygen puts a colon after the heading of `@newin`, though nothing follows. */
const SINCE_COLON = /(<dl class="since_\w+"><dt><b><a [^<>]*>[^<>]*):(?=<\/a><\/b><\/dt><dd>\s*<\/dd>)/g;

/**
 * Doxygen guesses the anchor of a value in another library, and may be wrong. The first hash in the anchor is the
 * enum's own anchor.
 */
const FOREIGN_ENUM_VALUE = /( href="\w+:[^"#]*#g?)g?(a[0-9a-f]{32})a[0-9a-f]{32}(?=")/g;

/** The shortcuts under a title, and a short list's bar of letters, may name places that Doxygen then leaves out. */
const SHORTCUT =
  /<a (?:class="qindex" )?href="#([a-z]+-members|index_[^"]*)">[^<>]*<\/a>(?: &#124;\n|<div class="alphasepar"><\/div>)?/g;

/** A letter that has a page to itself needs no anchor, and the anchor for `~` is spelt differently on that page. */
const LETTER_PAGE = /(<a class="qindex" href="\w+_(.)\.html)#index_\2"/g;

export function fixDoxygenQuirks(page: string): string {
  return page
    .replace(SINCE_COLON, '$1')
    .replace(FOREIGN_ENUM_VALUE, '$1$2')
    .replace(LETTER_PAGE, '$1"')
    .replace(SHORTCUT, (link, id: string) => (page.includes(`="${id}"`) ? link : ''));
}
