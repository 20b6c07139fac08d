import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';

/** A markdown-it plugin for more of GitHub's and GitLab's syntax: math, `>>>` quotes, inline diffs and image sizes. */
export function forgeExtensions(markdown: MarkdownIt): void {
  const interrupts = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
  markdown.block.ruler.before('fence', 'math_block', mathBlock, interrupts);
  markdown.block.ruler.before('blockquote', 'fenced_quote', fencedQuote, interrupts);
  markdown.inline.ruler.after('escape', 'math', inlineMath);
  markdown.inline.ruler.after('escape', 'diff', inlineDiff);
  markdown.inline.ruler.after('escape', 'image_size', imageSize);
  markdown.renderer.rules.math = (tokens, index) => {
    const { markup = '', content = '' } = tokens[index] ?? {};
    const style = markup === '$$' ? 'display' : 'inline';
    return `<span data-math-style="${style}">${markdown.utils.escapeHtml(content)}</span>`;
  };
}

function lineAt({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]).trimEnd();
}

/** The line that closes a block which `fence` opens on the line `start`. */
function closingLine(state: StateBlock, fence: string, start: number, end: number): number | undefined {
  if (lineAt(state, start) !== fence) return undefined;
  for (let line = start + 1; line < end; line++) if (lineAt(state, line) === fence) return line;
  return undefined;
}

function mathBlock(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const last = closingLine(state, '$$', start, end);
  if (last === undefined || isProbe) return last !== undefined;
  const content = state.getLines(start + 1, last, state.blkIndent, true);
  Object.assign(state.push('fence', 'code', 0), { info: 'math', content, map: [start, last + 1] });
  state.line = last + 1;
  return true;
}

function fencedQuote(state: StateBlock, start: number, end: number, isProbe: boolean): boolean {
  const last = closingLine(state, '>>>', start, end);
  if (last === undefined || isProbe) return last !== undefined;
  const { lineMax } = state;
  state.push('blockquote_open', 'blockquote', 1).map = [start, last + 1];
  state.lineMax = last;
  state.md.block.tokenize(state, start + 1, last);
  state.lineMax = lineMax;
  state.push('blockquote_close', 'blockquote', -1);
  state.line = last + 1;
  return true;
}

/**
 * Makes a markdown-it inline rule that matches `pattern` at the current position, and calls `push` to add tokens. The
 * pattern must have the sticky (`y`) flag.
 */
function inlineRule(
  pattern: RegExp,
  push: (state: StateInline, match: RegExpExecArray) => void,
  applies: (state: StateInline) => boolean = () => true,
): (state: StateInline, isProbe: boolean) => boolean {
  return (state, isProbe) => {
    pattern.lastIndex = state.pos;
    const match = pattern.exec(state.src);
    if (!match || pattern.lastIndex > state.posMax || !applies(state)) return false;
    if (!isProbe) push(state, match);
    state.pos += match[0].length;
    return true;
  };
}

// In `$x$`, no space may be just inside the dollars and no word just outside, so that "$5 or $10" and "$A/$B" stay
// text.
const inlineMath = inlineRule(
  /\$\$([^$]+)\$\$|\$`([^`]+)`\$|(?<![\w$])\$(?!\s)((?:\\.|[^$\\`\n])+)(?<!\s)\$(?![\w({])/y,
  (state, [, display, quoted, plain]) =>
    Object.assign(state.push('math', '', 0), {
      markup: display ? '$$' : '$',
      content: display ?? quoted ?? plain,
    }),
);

const inlineDiff = inlineRule(/\{([+-]) ([^{}\n]+) \1\}|\[([+-]) ([^[\]\n]+) \3\]/y, (state, match) => {
  const tag = (match[1] ?? match[3]) === '+' ? 'ins' : 'del';
  state.push(`${tag}_open`, tag, 1);
  state.push('text', '', 0).content = match[2] ?? match[4] ?? '';
  state.push(`${tag}_close`, tag, -1);
});

const imageSize = inlineRule(
  /\{(?: *(?:width|height)="?\d+(?:px|%)?"?)+ *\}/y,
  ({ tokens }, [sizes]) => {
    for (const [, name = '', size = ''] of sizes.matchAll(/(\w+)="?(\d+%?)/g))
      tokens.at(-1)?.attrSet(name, size);
  },
  ({ tokens, pending }) => pending === '' && tokens.at(-1)?.type === 'image',
);
