import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';

/** A parenthesised list. Strings have lost their quotes, and keep their backslashes. */
export interface Form {
  readonly offset: number;
  readonly end: number;
  readonly items: readonly (string | Form)[];
}

// The scrapers escape little: a string may hold the C literal '"', and may end in a backslash.
const STRING = String.raw`"[^"\\]*(?:(?:\\(?!"\)[ \t]*\n)[^]|\\(?="\)[ \t]*\n)|(?<=')"(?='))[^"\\]*)*"(?!(?<='")')`;
const COMMENT = String.raw`;[^\n]*(?![^\n])`;
const TOKEN = new RegExp(String.raw`[\s']+|${COMMENT}|${STRING}|[^\s()";]+|[^]`, 'y');

function formPattern(depth: number): string {
  const inner = depth > 1 ? `|${formPattern(depth - 1)}` : '';
  return String.raw`\([^()";]*(?:(?:${STRING}${inner})[^()";]*)*\)`;
}

/** Finds the end of an ordinary definition without building it. */
const PLAIN_FORM = new RegExp(formPattern(3), 'y');
const BETWEEN_FORMS = /[^();]*/y;
/** A longer form is parsed token by token, which needs no stack. */
const LONGEST_PLAIN_FORM = 100_000;

/** Calls `visit` for each top-level form. `form` is given if it had to be parsed to find its end. */
export function forEachForm(source: Source, visit: (offset: number, end: number, form?: Form) => void): void {
  const { text } = source;
  for (let at = 0; ;) {
    BETWEEN_FORMS.lastIndex = at;
    BETWEEN_FORMS.test(text);
    at = BETWEEN_FORMS.lastIndex;
    if (at >= text.length) return;
    if (text[at] === ';') {
      at = text.indexOf('\n', at) + 1 || text.length;
      continue;
    }
    if (text[at] === ')') throw new Failure('bad-defs', source.locate(at), 'this ) closes nothing');
    PLAIN_FORM.lastIndex = 0;
    const form = PLAIN_FORM.test(text.slice(at, at + LONGEST_PLAIN_FORM)) ? undefined : parseForm(source, at);
    const end = form?.end ?? at + PLAIN_FORM.lastIndex;
    visit(at, end, form);
    at = end;
  }
}

/** Parses the form whose `(` is at `offset`. */
export function parseForm(source: Source, offset: number, depth = 0): Form {
  const fail = (at: number, message: string): Failure => new Failure('bad-defs', source.locate(at), message);
  if (depth > limits.nestingDepth)
    throw new Failure('limit-exceeded', source.locate(offset), 'parentheses nest too deep');
  const items: (string | Form)[] = [];
  for (let at = offset + 1; ;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(source.text)?.[0];
    if (token === undefined || (token === '(' && source.text.startsWith('\n(define-', at - 1)))
      throw fail(offset, 'this ( is never closed');
    if (token === ')') return { offset, end: at + 1, items };
    if (token === '"' || (token[0] === '"' && /\)[ \t]*\n\s*'?[()]/.test(token)))
      throw fail(at, 'this string has no closing "');
    if (token === '(') {
      const inner = parseForm(source, at, depth + 1);
      items.push(inner);
      at = inner.end;
      continue;
    }
    if (token[0] === '"') items.push(token.slice(1, -1).replace(/\s+/g, ' '));
    else if (!/^[\s';]/.test(token)) items.push(token);
    at += token.length;
  }
}

/** The `(name ...)` inside a definition. */
export function field(form: Form, name: string): Form | undefined {
  return form.items.find((item): item is Form => typeof item !== 'string' && item.items[0] === name);
}

export function fieldText(form: Form, name: string): string | undefined {
  const value = field(form, name)?.items[1];
  return typeof value === 'string' ? value : undefined;
}
