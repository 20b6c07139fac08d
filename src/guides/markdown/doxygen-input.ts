import { classifyLines } from './parse';

const CODE_SPAN = /(`+).*?\1/;
const CODE_OR_MATH = /(`+)[^`]*\1|\$\$[^$]*\$\$|(?<![@\\]f)\$[^$\n]*\$/g;
/** Matches Doxygen markup: a command such as `@ref`, or a `%` that stops a name from becoming a link. */
const DOXYGEN_MARKUP = /(?<![\w\\/:.])[@\\][a-z]|(?<!\S)%[A-Z]/;
/** A code span, or the address in `[text](ADDRESS)`, `[label]: ADDRESS` or `href="ADDRESS"`. */
const LINK_ADDRESS = new RegExp(
  String.raw`${CODE_SPAN.source}|(?<=\]\( *|^ *\[[^\]]+\]: *|\bhref=")[^\s()"]+`,
  'g',
);

function editLines(
  text: string,
  edit: (line: string, kind: 'code' | 'heading' | undefined) => string,
): string {
  const kinds = classifyLines(text);
  return text
    .split('\n')
    .map((line, index) => edit(line, kinds[index]))
    .join('\n');
}

export function hasDoxygenCommands(text: string): boolean {
  return DOXYGEN_MARKUP.test(
    editLines(text, (line, kind) => (kind === 'code' ? '' : line)).replace(CODE_OR_MATH, ''),
  );
}

/** Replaces the address of each link for which `addressOf` has one. */
export function withLinks(text: string, addressOf: (url: string) => string | undefined): string {
  return editLines(text, (line, kind) =>
    kind === 'code'
      ? line
      : line.replace(LINK_ADDRESS, (found, ticks?: string) => (ticks ? found : (addressOf(found) ?? found))),
  );
}

/**
 * Reduces a Markdown file to its headings. That is enough for Doxygen to name the page and its anchors, and it avoids
 * Doxygen's warnings about the rest.
 */
export function headingsOnly(text: string): string {
  let isAtTop = true;
  return editLines(text, (line, kind) => {
    // Doxygen uses the first heading as the title only if no text precedes it, so keep a placeholder for such text.
    const placeholder = isAtTop && line.trim() !== '' ? 'Text.\n' : '';
    isAtTop &&= line.trim() === '';
    return kind === 'heading' ? line.replace(/!?\[([^\]]*)\]\([^)]*\)|<[^>]*>/g, '$1') : placeholder;
  });
}
