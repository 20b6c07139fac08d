import type { Parameter } from './model';
import type { Type, TypeName } from './type';

const NAME = String.raw`(?:::)?[\p{L}_][\p{L}\p{N}_]*(?:::[\p{L}_][\p{L}\p{N}_]*)*`;
const LITERAL = String.raw`(?:u8|[uUL])?(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+')|\d[\w.']*`;
const TOKEN = new RegExp(String.raw`(${LITERAL}|(?:->|\.)\w+)|(${NAME})|<<|<=|>=|->|[^]`, 'gu');
const KEYWORDS = new Set(
  `alignof auto bool char char8_t char16_t char32_t class const const_cast constexpr decltype delete double dynamic_cast
  enum false float int long new noexcept nullptr operator reinterpret_cast requires short signed sizeof static_cast
  struct template this throw true typename union unsigned void volatile wchar_t`.split(/\s+/),
);
const CLOSERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };
/** The deepest nesting of template arguments that is parsed, to bound the recursion. Deeper ones stay plain text. */
const DEEPEST = 64;

const MOST_REMEMBERED = 20_000;
const parsedTypes = new Map<string, Type>();

interface Token {
  readonly text: string;
  readonly isName: boolean;
  /** For an opening bracket: the index of its closing token. Absent for a `<` that is a less-than operator. */
  end?: number;
}

/** Parses a type, and spaces it as gtkmm does: `const T&`, `A<B>`. */
export function parseType(text: string): Type {
  // Cache the result, since the same few types occur many times. Callers get a copy, because they edit types in place.
  if (parsedTypes.size > MOST_REMEMBERED) parsedTypes.clear();
  const type = parsedTypes.get(text) ?? parseNewType(text);
  parsedTypes.set(text, type);
  return copyOf(type);
}

function copyOf(type: Type): Type {
  return type.map((part) =>
    typeof part === 'string'
      ? part
      : part.arguments
        ? { text: part.text, arguments: part.arguments.map(copyOf) }
        : { text: part.text },
  );
}

function parseNewType(text: string): Type {
  const spaced = text
    .replace(/\s+/g, ' ')
    .replace(/(?<=[\w>.)*&]) (?=[*&])/g, '')
    .replace(/(?<=[\w>][*&]+)(?=\w)/g, ' ')
    .replace(/(?<=\() | (?=[),]|\.\.\.)/g, '')
    .replace(/,(?! )/g, ', ');
  return parseExpression(spaced);
}

/** Parses a C++ expression into names and the text between them. Unlike `parseType`, it keeps the spacing. */
export function parseExpression(text: string): Type {
  const tokens = tokenize(text.trim());
  return partsOf(tokens, 0, tokens.length, 0);
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  for (const [token, , name] of text.matchAll(TOKEN)) {
    // In `A<B>::type`, do not treat `::type` as a name: it cannot be looked up without the part before it.
    const isMember = token.startsWith('::') && tokens.at(-1)?.text === '>';
    const each: Token = { text: token, isName: name !== undefined && !isMember && !KEYWORDS.has(name) };
    const opener = token === '>' ? '<' : CLOSERS[token];
    if (opener) {
      while (opener !== '<' && open.at(-1)?.text === '<') open.pop();
      const partner = open.at(-1)?.text === opener ? open.pop() : undefined;
      if (partner) partner.end = tokens.length;
    } else if (token.length === 1 && '<([{'.includes(token)) open.push(each);
    tokens.push(each);
  }
  return tokens;
}

function partsOf(tokens: readonly Token[], start: number, end: number, depth: number): Type {
  const parts: Type = [];
  const isSpace = (at: number): boolean => tokens[at]?.text === ' ';
  while (start < end && isSpace(start)) start++;
  while (start < end && isSpace(end - 1)) end--;
  for (let at = start; at < end; at++) {
    const { text, isName } = tokens[at] as Token;
    const last = parts.at(-1);
    if (isName) {
      const name: TypeName = { text };
      const close = tokens[at + 1]?.text === '<' && depth < DEEPEST ? tokens[at + 1]?.end : undefined;
      if (close !== undefined) {
        name.arguments = itemsOf(tokens, at + 2, close).map(([from, to]) =>
          partsOf(tokens, from, to, depth + 1),
        );
        at = close;
      }
      parts.push(name);
    } else if (typeof last === 'string') parts[parts.length - 1] = last + text;
    else parts.push(text);
  }
  return parts;
}

/** Splits a range of tokens at the commas that are outside brackets. */
function itemsOf(tokens: readonly Token[], start: number, end: number): [from: number, to: number][] {
  const items: [number, number][] = [];
  let from = start;
  for (let at = start; at < end; at = (tokens[at]?.end ?? at) + 1) {
    if (tokens[at]?.text !== ',') continue;
    items.push([from, at]);
    from = at + 1;
  }
  return from < end ? [...items, [from, end]] : items;
}

/** Splits `R name(A a, B b) const` at its first parentheses outside template arguments. */
export function splitCall(text: string): { before: string; items: string[]; after: string } | undefined {
  const tokens = tokenize(text);
  const textOf = (from: number, to?: number): string =>
    tokens
      .slice(from, to)
      .map((token) => token.text)
      .join('')
      .trim();
  for (let at = 0; at < tokens.length; at = (tokens[at]?.end ?? at) + 1) {
    const { text: bracket, end } = tokens[at] as Token;
    if (bracket !== '(' || end === undefined) continue;
    const items = itemsOf(tokens, at + 1, end).map(([from, to]) => textOf(from, to));
    return {
      before: textOf(0, at),
      items: items.filter((item) => item !== '' && item !== 'void'),
      after: textOf(end + 1),
    };
  }
  return undefined;
}

/** Parses `const T& name`. The name may be missing. */
export function parseParameter(text: string): Parameter {
  const [, type = '', name = ''] = /^(.*[\s*&.>])(\w+)$/s.exec(text.trim()) ?? [];
  const hasName =
    name !== '' && !KEYWORDS.has(name) && !/^\s*(const|volatile|struct|typename)\s*$/.test(type);
  return hasName ? { type: parseType(type), name } : { type: parseType(text), name: '' };
}
