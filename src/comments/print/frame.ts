import { INVISIBLE } from './examples';

const DELIMITER = /\/\*|\*\//;

/** Whether each comment that an example opens is closed again. Doxygen loses its way otherwise. */
function isBalanced(text: string): boolean {
  return !DELIMITER.test(text.replace(/\/\*(?:(?!\/\*|@endcode)[^])*?\*\//g, ''));
}

/**
 * Makes `lines` a doc comment that nothing in them can end. An example with comments of its own stays
 * byte for byte in a `///` comment, unless `blockOnly` rules that form out.
 */
export function frame(lines: readonly string[], blockOnly = false): string {
  if (lines.length === 0) return '';
  let text = lines.join('\n');
  // A backslash at the end of a line joins the next line to it, and compilers warn of that after `//`.
  if (DELIMITER.test(text) && !blockOnly && isBalanced(text) && !/(?:\\|\?\?\/)[ \t]*$/m.test(text))
    return text.replace(/^(?=.)/gm, ' ').replace(/^/gm, '///');
  if (text.includes('/')) text = text.replace(/\/(?=\*)|\*(?=\/)|\?(?=\?\/)/g, `$&${INVISIBLE}`);
  return `/** ${text.replace(/\n(?=.)/g, '\n ').replaceAll('\n', '\n *')}\n */`;
}
