/** A token of C++. A preprocessor line is one token. */
export interface Token {
  readonly text: string;
  readonly offset: number;
  readonly startsLine: boolean;
  /** The width of the white space at the start of the token's line. */
  readonly indentation: number;
}

export interface Comment {
  readonly text: string;
  readonly offset: number;
}

const BLOCK_COMMENT = String.raw`/\*[^]*?(?:\*/|$(?![^]))`;
const LINE_COMMENT = String.raw`//(?:\\\r?\n|.)*`;
const LITERAL = String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\.[^'\n]{0,8}|[^'\\\n]{1,4})'`;
const TOKEN = new RegExp(
  [
    BLOCK_COMMENT,
    LINE_COMMENT,
    String.raw`^[ \t]*#(?:\\\r?\n|${LITERAL}|<[^>\n]*>|${BLOCK_COMMENT}|${LINE_COMMENT}|.)*`,
    String.raw`(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"`,
    LITERAL,
    String.raw`\d(?:'?[\w.])*|[\w$\u0080-\uffff]+|::|->|[^\s\\]`,
  ].join('|'),
  'gm',
);

/** Splits C++ into tokens, and returns its block comments separately. The last comment may be unterminated. */
export function tokenize(source: string): { tokens: Token[]; comments: Comment[] } {
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let [nextLine, indentation] = [0, 0];
  for (const { 0: found, index } of source.matchAll(TOKEN)) {
    if (found.startsWith('/*')) comments.push({ text: found, offset: index });
    if (found.startsWith('/*') || found.startsWith('//')) continue;
    const startsLine = index >= nextLine;
    if (startsLine) {
      const lineStart = index === 0 ? 0 : source.lastIndexOf('\n', index - 1) + 1;
      indentation = source.slice(lineStart, index + 1).search(/\S|$/);
      nextLine = source.indexOf('\n', index) + 1 || source.length;
    }
    tokens.push({ text: found.trimStart(), offset: index, startsLine, indentation });
  }
  return { tokens, comments };
}

export const isDirective = ({ text }: Token): boolean => text.length > 1 && text.startsWith('#');

/** Whether a word is spelled like a macro: in capitals, or like `_Name` or `__attribute__`. */
export const isMacroName = (text: string): boolean => /^(?:[A-Z][A-Z\d_]+|_[A-Z_]\w*)$/.test(text);

/** How many more brackets a text opens than it closes. */
export function bracketBalance(text: string): number {
  return (text.match(/[{([]/g)?.length ?? 0) - (text.match(/[})\]]/g)?.length ?? 0);
}
