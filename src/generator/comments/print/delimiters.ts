import { INVISIBLE } from './examples';

const DELIMITER = /\/(?=\*)|\*(?=\/)|\?(?=\?\/)/g;

/**
 * Makes `lines` a doc comment that nothing in them can end. Printed prose holds no delimiter, so this only
 * touches examples and authors' text. `///` would not help: Doxygen ends those comments at a delimiter too.
 */
export function docComment(lines: readonly string[]): string {
  if (lines.length === 0) return '';
  const text = lines.join('\n').replace(DELIMITER, `$&${INVISIBLE}`);
  return `/** ${text.replace(/\n(?=[^\n])/g, '\n ').replaceAll('\n', '\n *')}\n */`;
}

/** The text that replaces the closing delimiter of another comment, to append `comment` as a new paragraph. */
export function continuation(comment: string): string {
  return `\n *\n *${comment.slice('/**'.length)}`;
}

/** Joins two whole doc comments, of which the first may be empty. */
export function continued(first: string, second: string): string {
  return first ? first.slice(0, -'\n */'.length) + continuation(second) : second;
}
