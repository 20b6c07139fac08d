import { Failure } from '../../../base/diagnostics';
import { limits } from '../../../base/limits';
import { withinTime } from '../../../base/timeout';
import type { Call, Machine } from '../machine';

const ESCAPES: Readonly<Record<string, string>> = {
  '<': '\\b(?=\\w)',
  '>': '\\b(?<=\\w)',
  b: '\\b',
  B: '\\B',
  '`': '^',
  "'": '$',
};
const TOKEN = /\[\^?\]?[^\]]*\]?|\\[^]?|[^]/g;
const CACHED_PATTERNS = 500;
const cache = new Map<string, Pattern | string>();

/** A compiled m4 regular expression. m4 uses the syntax of GNU Emacs. */
export class Pattern {
  private readonly regex: RegExp;

  constructor(
    private readonly source: string,
    /** Whether the pattern has alternatives. JavaScript then takes the first that matches, but m4 takes the longest. */
    private readonly hasChoice: boolean,
    private readonly mayBacktrackLong: boolean,
  ) {
    this.regex = new RegExp(source, 'g');
  }

  matches(text: string, most: number): RegExpExecArray[] {
    if (!this.mayBacktrackLong && text.length < 1000) return this.search(text, most);
    const found = withinTime(limits.regexMilliseconds, () => this.search(text, most));
    if (found) return found;
    const hint = 'Avoid a repeated group whose parts can match the same text.';
    throw new Failure('limit-exceeded', undefined, 'a regular expression takes too long to match', hint);
  }

  private search(text: string, most: number): RegExpExecArray[] {
    const found: RegExpExecArray[] = [];
    for (let from = 0; from <= text.length && found.length < most;) {
      this.regex.lastIndex = from;
      const first = this.regex.exec(text);
      if (!first) break;
      const match = this.hasChoice ? this.longest(first, text) : first;
      found.push(match);
      from = match.index + Math.max(match[0].length, 1);
    }
    return found;
  }

  private longest(match: RegExpExecArray, text: string): RegExpExecArray {
    for (;;) {
      const left = text.length - match.index - match[0].length;
      if (left === 0) return match;
      const further = new RegExp(`(?:${this.source})(?![^]{${left}})`, 'y');
      further.lastIndex = match.index;
      const longer = further.exec(text);
      if (!longer) return match;
      match = longer;
    }
  }
}

/** Compiles an Emacs regular expression. Returns an error message if it is invalid. */
export function compilePattern(source: string): Pattern | string {
  let pattern = cache.get(source);
  if (pattern === undefined) {
    if (source.length > limits.regexLength)
      throw new Failure(
        'limit-exceeded',
        undefined,
        `a regular expression is longer than ${limits.regexLength} characters`,
      );
    if (cache.size >= CACHED_PATTERNS) cache.clear();
    try {
      pattern = translate(source.match(TOKEN) ?? []);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      pattern = `"${source}" is not a regular expression`;
    }
    cache.set(source, pattern);
  }
  return pattern;
}

function translate(tokens: readonly string[]): Pattern {
  let source = '';
  /** The offset in `source` of the item that a `*`, `+` or `?` would repeat. If -1, those characters are literal. */
  let item = -1;
  const groups: number[] = [];
  let closedGroups = 0;
  let repeats = 0;
  let repeatsGroup = false;
  tokens.forEach((token, index) => {
    const start = source.length;
    const [before = '\\(', after = '\\)'] = [tokens[index - 1], tokens[index + 1]];
    const anchor =
      token === '^' && ['\\(', '\\|', '\n'].includes(before)
        ? '(?<![^\\n])'
        : token === '$' && ['\\)', '\\|'].includes(after)
          ? '(?![^\\n])'
          : token[0] === '\\' && ESCAPES[token.slice(1)];
    if (item >= 0 && '*+?'.includes(token)) {
      const repeated = source.slice(item);
      const nested = /[*+?]/.test(before) && before.length === 1 && repeated.length > 1;
      source = `${source.slice(0, item)}${nested ? `(?:${repeated})` : repeated}${token}`;
      repeats++;
      repeatsGroup ||= nested || before === '\\)';
    } else if (anchor || token === '\\|' || token === '\\(') {
      if (token === '\\(') groups.push(start);
      source += anchor || token.slice(1);
      item = -1;
    } else if (token === '\\)') {
      source += ')';
      item = groups.pop() ?? -1;
      closedGroups++;
    } else {
      source += translateItem(token, closedGroups + groups.length);
      item = start;
    }
  });
  const hasChoice = tokens.includes('\\|');
  return new Pattern(
    source,
    hasChoice,
    repeatsGroup || repeats > 2 || (hasChoice && groups.length + closedGroups > 8),
  );
}

function translateItem(token: string, groups: number): string {
  if (token === '.') return '[^\\n]';
  if (/^\\[wWsS]$/.test(token)) return token;
  if (/^\\[1-9]$/.test(token) && Number(token[1]) <= groups) return `(?:${token})`;
  if (/^\\[1-9]?$/.test(token)) throw new SyntaxError();
  if (token[0] !== '[') return literal(token.slice(-1));
  const [, negation, members] = /^\[(\^?)(?<!\[(?=\^))([^]+)\]$/.exec(token) ?? [];
  if (members === undefined) throw new SyntaxError();
  const ranges = members.replace(/([^])(?:-([^]))?/g, (_, from: string, to: string = from) =>
    to < from ? '' : `${literal(from)}-${literal(to)}`,
  );
  return `[${negation}${ranges}]`;
}

function literal(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Replaces `\&` in `replacement` by the whole match, and `\1` to `\9` by its groups. */
export function fillReplacement(
  replacement: string,
  match: RegExpExecArray,
  m4: Machine,
  call: Call,
): string {
  if (!replacement.includes('\\')) return replacement;
  let length = 0;
  return replacement.replace(/\\([^]?)/g, (_, char: string) => {
    if (!/[&\d]/.test(char)) return char;
    const group = char === '&' ? 0 : Number(char);
    if (group >= match.length) m4.warn(call, `the expression has no group ${group}`);
    m4.guard.reserve(call, (length += match[group]?.length ?? 0));
    return match[group] ?? '';
  });
}
