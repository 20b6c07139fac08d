// Helpers for C++ as a list of tokens.
import { tokenize } from '../../../generator/binding/syntax/tokens';

export type Tokens = readonly string[];

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export const BUILT_IN_TYPES: ReadonlySet<string> = new Set(
  'auto bool char char8_t char16_t char32_t double float int long short signed unsigned void wchar_t'.split(
    ' ',
  ),
);
/** Keywords that can precede a type's name. */
export const TYPE_PREFIXES: ReadonlySet<string> = new Set(
  'const volatile class struct union enum typename'.split(' '),
);

export const tokensOf = (code: string): string[] => tokenize(code).tokens.map(({ text }) => text);

export const isWord = (token = ''): boolean => /^[A-Za-z_$\u0080-\uffff][^"']*$/.test(token);

export const isName = (token = ''): boolean =>
  isWord(token) && !BUILT_IN_TYPES.has(token) && !TYPE_PREFIXES.has(token);

export function textOf(tokens: Tokens): string {
  let [text, last] = ['', ''];
  for (const token of tokens) {
    const isApart = isWord(token) ? isWord(last) : token === '::' && TYPE_PREFIXES.has(last);
    text += isApart || last === ',' ? ` ${token}` : token;
    last = token;
  }
  return text;
}

/** The index after the token at `at`, or after the whole group if that token opens a bracket or template arguments. */
export function afterGroup(tokens: Tokens, at: number): number {
  const opener = tokens[at] ?? '';
  if (opener === '<') return afterTemplateArguments(tokens, at);
  if (!Object.hasOwn(CLOSERS, opener)) return at + 1;
  for (let depth = 0; at < tokens.length; at++) {
    if (tokens[at] === opener) depth++;
    else if (tokens[at] === CLOSERS[opener] && --depth === 0) return at + 1;
  }
  return at;
}

/**
 * The index after the template arguments at `start`. A `<` that follows no name or has no `>` is an operator, and is
 * skipped alone.
 */
function afterTemplateArguments(tokens: Tokens, start: number): number {
  const opens = (at: number): boolean =>
    isWord(tokens[at - 1]) && tokens[at - 1] !== 'operator' && !['<', '='].includes(tokens[at + 1] ?? '');
  if (!opens(start)) return start + 1;
  for (let at = start + 1, depth = 1; at < tokens.length;) {
    const token = tokens[at] ?? '';
    if (/^[;)\]}]$/.test(token)) break;
    if (token === '<' && opens(at)) depth++;
    if (token === '>' && --depth === 0) return at + 1;
    at = token === '<' ? at + 1 : afterGroup(tokens, at);
  }
  return start + 1;
}

/** The tokens between the bracket at `at` and its partner. */
export const inside = (tokens: Tokens, at: number): string[] =>
  tokens.slice(at + 1, afterGroup(tokens, at) - 1);

/** The index of the first `wanted` token that is outside all brackets, or `tokens.length` if there is none. */
export function find(tokens: Tokens, wanted: Tokens, from = 0): number {
  let at = from;
  while (at < tokens.length && !wanted.includes(tokens[at] ?? '')) at = afterGroup(tokens, at);
  return at;
}

export function splitAtCommas(tokens: Tokens): string[][] {
  const items: string[][] = [];
  for (let at = 0, end; at < tokens.length; at = end + 1)
    items.push(tokens.slice(at, (end = find(tokens, [','], at))));
  return items;
}

/** The index after a name such as `::a::B<int>::c`. */
export function afterQualifiedName(tokens: Tokens, start: number): number {
  let at = tokens[start] === '::' ? start + 1 : start;
  while (isWord(tokens[at])) {
    at++;
    if (tokens[at] === '(' && tokens[at - 1] === 'decltype') at = afterGroup(tokens, at);
    else if (tokens[at] === '<' && afterGroup(tokens, at) > at + 1) at = afterGroup(tokens, at);
    if (tokens[at] !== '::' || !isWord(tokens[at + 1]) || tokens[at + 1] === 'operator') break;
    at += tokens[at + 1] === 'template' ? 2 : 1;
  }
  return at;
}

/** The index after the type that starts a declaration, where its `*`, `&` or name begins. */
export function afterBaseType(tokens: Tokens): number {
  let [at, hasType] = [0, false];
  for (let token; (token = tokens[at]) !== undefined;) {
    if (TYPE_PREFIXES.has(token)) at++;
    else if (BUILT_IN_TYPES.has(token)) [at, hasType] = [at + 1, true];
    else if (!hasType && (isWord(token) || token === '::'))
      [at, hasType] = [afterQualifiedName(tokens, at), true];
    else break;
  }
  return at;
}

/** Whether the `(` at `at` groups a declarator, as in `void (*name)(int)`, and so holds no parameters. */
export function groupsDeclarator(tokens: Tokens, at: number): boolean {
  const name = afterQualifiedName(tokens, at + 1);
  return ['*', '&'].includes(tokens[at + 1] ?? '') || (tokens[name] === '::' && tokens[name + 1] === '*');
}
