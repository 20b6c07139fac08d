import type { HeaderCode } from './model';

const NOT_CODE = /\.(dox|md|markdown|txt)$/i;
/**
 * Matches a C++ comment or literal. Literals are included so that a `//` inside a string is not taken for a comment.
 */
const COMMENT_OR_LITERAL =
  /\/\*[^]*?(?:\*\/|$)|\/\/.*|R"(\w{0,16})\([^]*?\)\1"|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/g;

/**
 * Strips the comments from a library's headers (given by `#include` name) to store them in the model. Only `gmmdoc
 * diff` parses the result.
 */
export function headerCodeOf(
  headers: Iterable<readonly [name: string, text: string]>,
  predefined: readonly string[] = [],
): HeaderCode {
  const code = (text: string): string =>
    text
      .replace(/\\\r?\n/g, '')
      .replace(COMMENT_OR_LITERAL, (found) => (found.startsWith('/') ? ' ' : found))
      .replace(/\s{2,}/g, (space) => (space.includes('\n') ? '\n' : ' '));
  const kept = [...headers].filter(([name]) => !NOT_CODE.test(name));
  return {
    headers: Object.fromEntries(kept.map(([name, text]) => [name, code(text).trim()])),
    predefined: [...predefined],
  };
}
