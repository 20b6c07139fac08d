/** A line of C++, which may be filled in later. One with no `text` is left out. */
export interface Line {
  text: string | undefined;
  depth: number;
  /** A comment to print at the end of the line. */
  comment?: string;
}

/** Private-use characters that enclose a comment on an argument, inside a line's text. */
export const [REMARK_START, REMARK_END] = ['\uE000', '\uE001'];
const WIDTH = 84;
const SHORTEST_ROW = 16;
const INDENT = '  ';
const LITERAL_OR_MARK =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<=\w)<[\w:<>, *]*>|[(){}]|, | (?:<<|&&|\|\|) /g;

export function line(text: string): Line {
  return { text, depth: 0 };
}

/**
 * Indents lines by changing them in place. They must not be copied: a `Line` may be the placeholder for a variable's
 * declaration, whose text is filled in later.
 */
export function indented(lines: readonly Line[]): readonly Line[] {
  for (const each of lines) each.depth++;
  return lines;
}

export function braced(lines: readonly Line[]): Line[] {
  return [line('{'), ...indented(lines), line('}')];
}

export function printLines(lines: readonly Line[]): string {
  const printed = lines.flatMap(({ text, depth, comment }) => {
    const remark = comment === undefined ? [] : [`//${comment}`];
    if (text === undefined && remark.length === 0) return [];
    const indent = INDENT.repeat(depth);
    const rows = withRemarks(text ?? '')
      .split('\n')
      .flatMap((row) => (row.startsWith('//') ? row : wrapped(row, WIDTH - indent.length)));
    const joined = [rows.join(`\n${indent}${INDENT}`), ...remark].filter(Boolean).join(' ');
    return joined === '' ? '' : indent + joined;
  });
  // Remove the extra blank lines that dropped statements leave behind: repeated ones, and those next to a brace.
  return printed
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^( *\{)\n\n/gm, '$1\n')
    .replace(/\n\n( *\})$/gm, '\n$1')
    .trim();
}

function withRemarks(text: string): string {
  const remark = new RegExp(`${REMARK_START}(.*?)${REMARK_END}(,|\\)*;)? ?`, 'g');
  return text.replace(remark, (_, words: string, after = '') => `${after} //${words}\n`).trimEnd();
}

/** Breaks a long line after a comma or a call's `(`, or before an operator. Prefers the least deeply nested place. */
function wrapped(text: string, width: number): string[] {
  if (text.length <= width) return [text];
  const code = text.replace(/ \/\/[^"]*$/, '');
  let best: { at: number; cost: number } | undefined;
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(LITERAL_OR_MARK)) {
    if (mark === '(' || mark === '{') depth++;
    else if (mark === ')' || mark === '}') depth--;
    const isOpening = mark === '(' && code[index + 1] !== ')' && /\w|>/.test(code[index - 1] ?? '');
    if (!isOpening && !/^[, ]/.test(mark)) continue;
    const cost = depth + (isOpening ? 0.5 : 0);
    const isBetter = best ? index < width && cost <= best.cost : index < width || !isOpening;
    if (isBetter && index > SHORTEST_ROW) best = { at: index + (mark.startsWith(' ') ? 0 : 1), cost };
  }
  return best
    ? [text.slice(0, best.at), ...wrapped(text.slice(best.at).trimStart(), width - INDENT.length)]
    : [text];
}
