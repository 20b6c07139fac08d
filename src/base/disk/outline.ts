import { decodeText } from '../text';
import { Source } from '../source';
import { observe } from './observer';
import { readUnobserved } from './read';

const M4 = String.raw`#m4begin[^]*?(?:#m4end|$)|#m4\b.*|\bdnl\b.*`;
/** Matches a C++ raw string. `\2` refers to its delimiter, which is group 2 once this is in `VERBATIM_OR_COMMENT`. */
const RAW_STRING = String.raw`\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\2"|$)`;
/** Text that is preserved whole, because `//` and `/*` start no comment inside it. */
const VERBATIM = String.raw`${M4}|${RAW_STRING}|"(?:\\.|[^"\\\n])*"?|'\\?.'`;
const VERBATIM_OR_COMMENT = new RegExp(String.raw`(${VERBATIM})|/\*[^]*?(?:\*/|$)|(?<!:)//.*`, 'g');

/** A .hg or .ccg file without its comments. The lines keep their numbers. */
export function outlineOf(text: string): string {
  return text.replace(VERBATIM_OR_COMMENT, (comment, kept?: string) => kept ?? ` ${lineEndsOf(comment)}`);
}

function lineEndsOf(text: string): string {
  let ends = '';
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) ends += '\n';
  return ends;
}

/**
 * Reads a source file without its comments (its "outline"). Only the outline is logged as an input of the build, so
 * editing a comment or adding an empty line does not invalidate cached output that was made from the outline.
 */
export function readOutline(file: string): Source {
  let outline: string | undefined;
  try {
    return new Source(file, (outline = outlineOf(decodeText(readUnobserved(file), file))));
  } finally {
    observe('outline', file, outline?.replace(/\n\s+/g, '\n'));
  }
}
