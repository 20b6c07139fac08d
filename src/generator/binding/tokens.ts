import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';

/** The parts of a .hg or .ccg file that matter to the parser. Plain C++ lies between them. */
export interface Token {
  readonly kind: 'comment' | 'verbatim' | 'm4' | 'dnl' | 'macro' | 'scope-word' | '{' | '}';
  readonly start: number;
  readonly end: number;
  /** For `m4`: the text without `#m4`, `#m4begin` and `#m4end`. */
  readonly inner?: readonly [start: number, end: number];
}

const M4_BUILTINS =
  'changecom|changequote|debugfile|debugmode|define|defn|divert|divnum|dumpdef|ifdef|ifelse|include|m4exit|m4wrap|' +
  'patsubst|popdef|pushdef|regexp|shift|sinclude|traceoff|traceon|translit|undefine|undivert';
const TOKEN = new RegExp(
  [
    String.raw`/\*|//.*|[{}]|#m4(?:begin)?\b`,
    String.raw`\b(?:_[A-Z]\w*|__FILE__|__(?:file|line|program|gnu|unix)__|namespace|class|struct|dnl|${M4_BUILTINS})\b`,
    String.raw`\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?\)\1"`,
    String.raw`"(?:\\[^]|[^"\\\n])*"|'(?:\\[^'\n]*|\\'|[^'\\\n])'|['\`\x01]`,
  ].join('|'),
  'g',
);

/** The first token at or after `offset`. */
export function nextToken(source: Source, offset: number): Token | undefined {
  const { text } = source;
  TOKEN.lastIndex = offset;
  for (let match; (match = TOKEN.exec(text));) {
    const [found] = match;
    const start = match.index;
    const end = start + found.length;
    switch (found) {
      case '{':
      case '}':
        return { kind: found, start, end };
      case 'namespace':
      case 'class':
      case 'struct':
        return { kind: 'scope-word', start, end };
      case '/*':
        return { kind: 'comment', start, end: closer(source, start, found, '*/') + 2 };
      case '#m4begin': {
        const close = closer(source, start, found, '#m4end');
        return { kind: 'm4', start, end: close + '#m4end'.length, inner: [end, close] };
      }
      case '#m4':
        return { kind: 'm4', start, end: nextLine(text, end), inner: [end, nextLine(text, end)] };
      case 'dnl':
        return isCppName(text, start, end)
          ? { kind: 'verbatim', start, end }
          : { kind: 'dnl', start, end: nextLine(text, end) };
    }
    if (found.startsWith('//')) return { kind: 'comment', start, end };
    if (/^_[A-Z]/.test(found)) return { kind: 'macro', start, end };
    if (!isBuiltinCall(text, start, end)) return { kind: 'verbatim', start, end };
  }
  return undefined;
}

function closer(source: Source, start: number, opening: string, closing: string): number {
  const at = source.text.indexOf(closing, start + opening.length);
  if (at < 0) throw new Failure('bad-syntax', source.locate(start), `this ${opening} has no ${closing}`);
  return at;
}

function nextLine(text: string, offset: number): number {
  return text.indexOf('\n', offset) + 1 || text.length;
}

function lineAround(text: string, start: number, end: number): { before: string; after: string } {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
  return { before: text.slice(lineStart, start).trim(), after: text.slice(end, nextLine(text, end)).trim() };
}

/** Whether this `dnl` is a C++ identifier, and not the m4 builtin that starts a comment. */
function isCppName(text: string, start: number, end: number): boolean {
  const { before, after } = lineAround(text, start, end);
  if (/(?:\.|->|::|\breturn)$/.test(before)) return true;
  if (!/^(?:[-;,()[\]=.{+<>&|!?:%^]|[*/](?![*/]))/.test(after)) return false;
  return before === ''
    ? /^(?:[-+*/|&]?=(?!=)|[.([]|->|\+\+|--).*;/.test(after)
    : !/\b_[A-Z_]+(?:\(.*\))?$/.test(before);
}

/**
 * Whether a word outside `#m4` sections calls a builtin of the m4 macro processor, such as `include(...)`. The word
 * must start its line, and the line must not end like a C++ statement. Any other call, such as `shift(2)`, is C++.
 */
function isBuiltinCall(text: string, start: number, end: number): boolean {
  if (text[end] !== '(' || !/[a-z]/.test(text.charAt(start))) return false;
  const { before, after } = lineAround(text, start, end);
  return (
    before === '' &&
    /^(?:s?include|define|undefine|ifdef|ifelse|pushdef|popdef)$/.test(text.slice(start, end)) &&
    /\)(?:\s*dnl\b.*)?$/.test(after)
  );
}
