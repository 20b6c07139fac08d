import { refuse } from '../refusal';

export interface Token {
  readonly kind: 'comment' | 'string' | 'character' | 'number' | 'word' | 'symbol' | 'end';
  /** For a comment, the text without the comment markers. */
  readonly text: string;
  /** How many line ends lie between the previous token and this one. */
  readonly lineEnds: number;
}

const KINDS = ['comment', 'string', 'character', 'number', 'word', 'symbol'] as const;
const TOKEN = new RegExp(
  [
    // A line of dots stands for code that was left out, and becomes a comment.
    String.raw`(//.*|/\*[^]*?\*/|(?<=^[ \t]*)(?:\.\.\.|…)(?:[ \t]*$| .* \.\.\.$))`,
    String.raw`("(?:\\.|[^"\\\n])*")`,
    String.raw`('(?:\\.[^']*|[^'\\])')`,
    String.raw`(\.?\d(?:[eE][-+]|[\w.])*)`,
    // A word. Drop a leading `@`: gtk-doc, the C libraries' doc format, writes a parameter as `@name` even in code.
    String.raw`@?([A-Za-z_]\w*)`,
    String.raw`(->|\+\+|--|<<=?|>>=?|&&|\|\||[-+*/%&|^<>=!]=?|[(){}[\],;:?~.])`,
  ].join('|'),
  'ym',
);
const SPACE = /(?:\s|^#include\b.*)*/my;

/** Splits C code into tokens, ending with one of kind `end`. Skips `#include` lines, and refuses other directives. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; at = TOKEN.lastIndex) {
    SPACE.lastIndex = at;
    const lineEnds = (SPACE.exec(text)?.[0] ?? '').split('\n').length - 1;
    TOKEN.lastIndex = SPACE.lastIndex;
    if (SPACE.lastIndex === text.length) return [...tokens, { kind: 'end', text: '', lineEnds: 1 }];
    const groups = TOKEN.exec(text)?.slice(1) ?? refuse(`the character ${text[SPACE.lastIndex]}`);
    const index = groups.findIndex((group) => group !== undefined);
    const [kind = 'symbol', written = ''] = [KINDS[index], groups[index]];
    tokens.push({ kind, text: kind === 'comment' ? commentText(written) : written, lineEnds });
  }
}

function commentText(comment: string): string {
  if (comment.startsWith('//')) return comment.replace(/^\/+/, '').trimEnd();
  if (!comment.startsWith('/*')) return ` ${comment.trim()}`;
  const inside = comment.replace(/^\/\*+\s*|\s*\*+\/$/g, '');
  return ` ${inside.replace(/\n[ \t]*(?:\*|(?=\S))/g, (start) => (start.endsWith('*') ? '\n' : '\n '))}`;
}
