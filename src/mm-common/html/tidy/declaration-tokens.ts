import type { ByteText } from '../bytes';

export interface Token {
  /** A word, a number, a literal or a piece of punctuation; `&amp;`, `&lt;` and `&gt;` are decoded. */
  readonly text: string;
  readonly isWord: boolean;
  readonly start: number;
  readonly end: number;
}

const TOKEN = new RegExp(
  [
    /\d[\w.']*|[\w\x80-\xff$#]+/,
    /&quot;(?:\\&quot;|\\.|[^\\])*?(?:&quot;|\\?$)|"(?:<[^<>]*>|\\.|[^"\\<])*"?/,
    /'(?:\\.|[^'\\]){0,12}'|&#39;(?:\\&#39;|\\.|[^\\]){0,12}?&#39;/,
    /::|-&gt;|&#?\w+;|./,
  ]
    .map(({ source }) => source)
    .join('|'),
  'ys',
);
const WORD_START = /^[\w\x80-\xff$#]/;
const SPACING = /(?:<[^<>]*>|[ \t\r\n]|&#160;|&nbsp;)*/y;
const DECODED = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['-&gt;', '->'],
]);

/** Splits C++ that Doxygen has marked up into tokens. */
export function tokenize(html: ByteText): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    SPACING.lastIndex = at;
    SPACING.test(html);
    const start = SPACING.lastIndex;
    if (start >= html.length) return tokens;
    TOKEN.lastIndex = start;
    TOKEN.test(html);
    at = TOKEN.lastIndex;
    const raw = html.slice(start, at);
    const isWord = WORD_START.test(raw);
    tokens.push({ text: isWord ? raw : (DECODED.get(raw) ?? raw), isWord, start, end: at });
  }
}
