/** Doxygen puts a colon after the heading of `@newin`, though nothing follows. */
const SINCE_COLON = /(<dl class="since_\w+"><dt><b><a [^<>]*>[^<>]*):(?=<\/a><\/b><\/dt><dd>\s*<\/dd>)/g;

/** Doxygen guesses the anchor of a value in another library, and may be wrong. That of its enum is the first hash. */
const FOREIGN_ENUM_VALUE = /( href="\w+:[^"#]*#g?)g?(a[0-9a-f]{32})a[0-9a-f]{32}(?=")/g;

export function mendDoxygenSlips(page: string): string {
  return page.replace(SINCE_COLON, '$1').replace(FOREIGN_ENUM_VALUE, '$1$2');
}
