import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';

/** A parenthesised list in a .defs file. Its strings are stored without their quotes, but with their backslashes. */
export interface Form {
  readonly offset: number;
  readonly end: number;
  readonly items: readonly (string | Form)[];
}

// The scripts that write .defs files escape little: a string may hold the C literal '"', and may end in a backslash.
const STRING = String.raw`"[^"\\]*(?:(?:\\(?!"\)[ \t]*\n)[^]|\\(?="\)[ \t]*\n)|(?<=')"(?='))[^"\\]*)*"(?!(?<='")')`;
const TOKEN = new RegExp(String.raw`;.*|${STRING}|[^\s()";]+|[^]`, 'y');
const [SPACE, QUOTE, APOSTROPHE, OPEN, CLOSE, SEMICOLON] = [32, 34, 39, 40, 41, 59];

/** Receives the position of a top-level form, and the fields by which it is indexed. */
export type FormVisitor = (
  offset: number,
  kind: string,
  name: string,
  owner: string | undefined,
  cName: string | undefined,
) => void;

function contentPattern(depth: number): string {
  const inner = depth > 0 ? String.raw`|\((?!\s*(?:of-object|c-name))${contentPattern(depth - 1)}\)` : '';
  return String.raw`[^()";]*(?:(?:"[^"\\\n]*"(?!')${inner})[^()";]*){0,1000}`;
}

/**
 * The fast path: matches a whole definition in the usual layout of the .defs generators (h2def.py, enum.pl). That is
 * many times quicker than parsing it.
 */
const USUAL_FORM = new RegExp(
  String.raw`\((define-[\w-]+) ([\w-]+)\s+(?!\s)(?:\(of-object "(\w+)"\)\s*(?!\s))?` +
    String.raw`(?:\((?:in-module|parent) "\w+"\)\s*(?!\s)){0,2}(?:\(c-name "(\w+)"\))?${contentPattern(2)}\)\s*`,
  'y',
);
const BETWEEN_FORMS = /;.*|[^();]+/y;

export function forEachForm(source: Source, visit: FormVisitor): void {
  const { text } = source;
  for (let at = 0; at < text.length;) {
    USUAL_FORM.lastIndex = at;
    const usual = USUAL_FORM.exec(text);
    if (usual) {
      at = USUAL_FORM.lastIndex;
      visit(usual.index, usual[1] ?? '', usual[2] ?? '', usual[3], usual[4]);
    } else if (text[at] === '(') {
      const form = parseForm(source, at);
      const [kind = '', name = ''] = form.items.map((item) => (typeof item === 'string' ? item : ''));
      visit(at, kind, name, fieldText(form, 'of-object'), fieldText(form, 'c-name'));
      at = form.end;
    } else {
      BETWEEN_FORMS.lastIndex = at;
      if (!BETWEEN_FORMS.test(text))
        throw new Failure('bad-defs', source.locate(at), 'this ) closes nothing');
      at = BETWEEN_FORMS.lastIndex;
    }
  }
}

/** Parses the form whose `(` is at `offset`. */
export function parseForm(source: Source, offset: number, depth = 0): Form {
  const { text } = source;
  if (depth > limits.nestingDepth)
    throw new Failure('limit-exceeded', source.locate(offset), 'parentheses nest too deep');
  const items: (string | Form)[] = [];
  for (let at = offset + 1; at < text.length;) {
    const first = text.charCodeAt(at);
    if (first === CLOSE) return { offset, end: at + 1, items };
    if (first <= SPACE || first === APOSTROPHE) at++;
    else if (first === OPEN) {
      if (text.startsWith('\n(define-', at - 1)) break;
      const inner = parseForm(source, at, depth + 1);
      items.push(inner);
      at = inner.end;
    } else {
      TOKEN.lastIndex = at;
      TOKEN.test(text);
      const token = text.slice(at, TOKEN.lastIndex);
      if (first === QUOTE) items.push(stringValue(token, source, at));
      else if (first !== SEMICOLON && token.trim()) items.push(token);
      at += token.length;
    }
  }
  throw new Failure('bad-defs', source.locate(offset), 'this ( is never closed');
}

function stringValue(token: string, source: Source, at: number): string {
  if (token.length > 1 && !/[^\S ]| {2}/.test(token)) return token.slice(1, -1);
  if (token.length === 1 || /\)[ \t]*\n\s*'?[()]/.test(token))
    throw new Failure('bad-defs', source.locate(at), 'this string has no closing "');
  return token.slice(1, -1).replace(/\s+/g, ' ');
}

/** Finds the field `(name ...)` inside a definition. */
export function field(form: Form, name: string): Form | undefined {
  for (const item of form.items) if (typeof item !== 'string' && item.items[0] === name) return item;
  return undefined;
}

export function fieldText(form: Form, name: string): string | undefined {
  const value = field(form, name)?.items[1];
  return typeof value === 'string' ? value : undefined;
}
