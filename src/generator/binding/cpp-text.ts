// Just enough of C++'s lexical rules to find where a bracket closes and which commas separate arguments.

const LITERAL = String.raw`"(?:\\[^]|[^"\\])*"|'(?:\\[^'\n]*|\\'|[^'\\\n])'`;
const COMMENT = String.raw`/\*[^]*?\*/|(?<!:)//.*`;
const LITERAL_OR_COMMENT = new RegExp(`(${LITERAL})|${COMMENT}`, 'g');
const PARENTHESIS = new RegExp(`${LITERAL}|${COMMENT}|[()]`, 'g');
const PUNCTUATION = new RegExp(`${LITERAL}|->|<<|<=|[()[\\]{}<>,]`, 'g');

export function stripComments(text: string): string {
  return text.includes('/')
    ? text.replace(LITERAL_OR_COMMENT, (_, literal?: string) => literal ?? ' ')
    : text;
}

/** The offset of the `)` that closes the `(` at `open`, or -1. */
export function closingParenthesis(text: string, open: number): number {
  let depth = 0;
  PARENTHESIS.lastIndex = open;
  for (let match; (match = PARENTHESIS.exec(text));) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')' && --depth === 0) return match.index;
  }
  return -1;
}

/** The offset of the first `(` that is nested more than `limit` deep, or -1. */
export function tooDeepAt(text: string, limit: number): number {
  let depth = 0;
  PARENTHESIS.lastIndex = 0;
  for (let match; (match = PARENTHESIS.exec(text));) {
    if (match[0] === '(' && ++depth > limit) return match.index;
    if (match[0] === ')' && depth > 0) depth--;
  }
  return -1;
}

/**
 * Detects a macro call whose last string lacks its closing quote: the `)` that should close the call ends a line, but
 * lies inside the string. Returns the offset of that `)`, or -1.
 */
export function endInsideString(text: string, open: number, close: number): number {
  const call = text.slice(open, close < 0 ? undefined : close + 1);
  if (/^[^"]*(?:"[^"\n]*"[^"]*){0,50}$/.test(call)) return -1;
  const marks = /\\[^]|'"'|\/\*|(?<!:)\/\/|[()"]/g;
  let depth = 0;
  let isInString = false;
  for (let match; (match = marks.exec(call));) {
    const mark = match[0];
    if (mark === '"') isInString = !isInString;
    else if (mark === '(') depth++;
    else if (mark[0] === '/' && !isInString)
      marks.lastIndex = call.indexOf(mark === '//' ? '\n' : '*/', marks.lastIndex) + 1 || call.length;
    else if (mark === ')' && --depth === 0)
      return isInString && /^\);?[ \t]*(?:\n|\/[/*]|$)/.test(call.slice(match.index))
        ? open + match.index
        : -1;
  }
  return -1;
}

/** Splits at the commas outside brackets and literals. A `<` that is never closed counts as an operator. */
export function splitArguments(text: string): string[] {
  if (!text.includes(',')) return [text.trim()];
  const commas: number[] = [];
  // For each open bracket: whether it is `<`, and how many commas came before it.
  const open: { angle: boolean; commasBefore: number }[] = [];
  PUNCTUATION.lastIndex = 0;
  for (let match; (match = PUNCTUATION.exec(text));) {
    const token = match[0];
    if (token === ',') commas.push(match.index);
    else if (token.length > 1) continue;
    else if ('([{<'.includes(token)) open.push({ angle: token === '<', commasBefore: commas.length });
    else if (token !== '>' || open.at(-1)?.angle) {
      while (token !== '>' && open.at(-1)?.angle) open.pop();
      commas.length = open.pop()?.commasBefore ?? commas.length;
    }
  }
  return [...commas, text.length].map((end, index) => text.slice((commas[index - 1] ?? -1) + 1, end).trim());
}

/** Removes one pair of surrounding C or m4 quotes. */
export function unquote(text: string): string {
  if (text.length > 1 && text.startsWith('"') && text.endsWith('"'))
    return text.slice(1, -1).replaceAll('\\"', '"');
  return text.startsWith('`') && text.endsWith("'") ? text.slice(1, -1) : text;
}
