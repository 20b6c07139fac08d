import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';

export interface Token {
  readonly kind: 'word' | 'number' | 'string' | 'template' | 'sign' | 'newline' | 'end';
  /** The token's text. For a string or an f-string, its content without the quotes. */
  readonly text: string;
  readonly offset: number;
}

const TOKEN =
  /([ \t\f]+|#.*|\\[ \t]*(?:#.*)?\n)|(f?'''|f?')|(0[xob][\da-f]+|\d+)|([a-z_]\w*)|([+=!<>]=|[-+*/%=<>()[\]{},.:?\n])/iy;
const ESCAPE =
  /\\(?:([\\'abfnrtv])|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([0-7]{1,3}))/g;
const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Tokenizes a meson.build lazily. Inside brackets, a line break is only white space. */
export function* tokenize(source: Source): Generator<Token, Token> {
  const { text } = source;
  let brackets = 0;
  for (let offset = 0, end; offset < text.length; offset = end) {
    TOKEN.lastIndex = offset;
    const [whole, space, quote, number, word] = TOKEN.exec(text) ?? [];
    if (whole === undefined) throw syntaxFault(source, offset, `Meson has no ${text[offset]}`);
    end = offset + whole.length;
    if (quote) {
      const mark = quote.replace('f', '');
      const close = findClose(text, end, mark);
      if (close < 0) throw syntaxFault(source, offset, 'this string is not closed');
      const body = text.slice(end, close);
      end = close + mark.length;
      yield {
        kind: mark === quote ? 'string' : 'template',
        text: mark === "'" ? unescape(body) : body,
        offset,
      };
    } else if (whole === '\n') {
      if (brackets === 0) yield { kind: 'newline', text: whole, offset };
    } else if (!space) {
      brackets += Number('([{'.includes(whole)) - Number(')]}'.includes(whole));
      yield { kind: number ? 'number' : word ? 'word' : 'sign', text: whole, offset };
    }
  }
  return { kind: 'end', text: '', offset: text.length };
}

export function syntaxFault(source: Source, offset: number, message: string): Failure {
  return new Failure('unread-build-file', source.locate(offset), message);
}

function findClose(text: string, start: number, mark: string): number {
  if (mark !== "'") return text.indexOf(mark, start);
  for (let at = start; at < text.length; at += text[at] === '\\' ? 2 : 1) if (text[at] === mark) return at;
  return -1;
}

function unescape(body: string): string {
  return body.replace(ESCAPE, (_, letter?: string, x?: string, u?: string, wide?: string, octal?: string) =>
    letter
      ? (CONTROLS[letter] ?? letter)
      : String.fromCodePoint(octal ? parseInt(octal, 8) : parseInt(x ?? u ?? wide ?? '', 16)),
  );
}
