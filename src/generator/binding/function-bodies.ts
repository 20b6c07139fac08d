import { closingParenthesis, splitArguments, stripComments } from './cpp-text';

/** A function that is defined in plain C++ in a .hg or .ccg file. */
export interface FunctionBody {
  readonly qualifiedName: string;
  readonly parameterCount: number;
  /** The functions that this one calls by an unqualified name, in its body or initializers. Each is listed once. */
  readonly calls: readonly string[];
}

const NOT_CODE = /"(?:\\[^]|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|#m4begin[^]*?#m4end|^[ \t]*#.*|\bdnl\b.*/gm;
/**
 * Matches a binding macro such as `_WRAP_METHOD`. Its call is removed, since no `;` ends it and it would merge with the
 * next statement. `_CONSTRUCT` is not matched, because it stands for a constructor's member initializer.
 */
const MACRO_CALL = /\b_(?!CONSTRUCT)[A-Z][A-Z_]+\b\(?/g;
const SCOPE_HEAD = /\b(?:namespace|class|struct)\s+(?:[A-Z][A-Z\d_]*_API\s+)?([\w:]+)[^()]*$/;
const BLOCK_HEAD = /\b(?:namespace|extern)\s*$/;
const FUNCTION_NAME = /((?:\w+(?:<[^<>()]*>)?::)*(?:operator\b\s*(?:\(\)|[^(]*?)|~?\w+))\s*\(/;
const CALL = /(?<![\w.>]|\w::)([a-z]\w*)\s*\(/g;

/** Finds the function definitions in C++ text. It only matches braces and does not parse, so it never fails. */
export function functionBodies(source: string): FunctionBody[] {
  const text = withoutMacroCalls(stripComments(source).replace(NOT_CODE, ' '));
  const bodies: FunctionBody[] = [];
  const scopes: string[] = [];
  const marks = /[;{}]/g;
  for (let start = 0, mark; (mark = marks.exec(text)); start = marks.lastIndex) {
    if (mark[0] === '}') scopes.pop();
    if (mark[0] !== '{') continue;
    const head = text.slice(start, mark.index);
    const scope = SCOPE_HEAD.exec(head)?.[1] ?? (BLOCK_HEAD.test(head) ? '' : undefined);
    if (scope !== undefined) {
      scopes.push(scope);
      continue;
    }
    marks.lastIndex = endOfBlock(text, mark.index);
    const name = FUNCTION_NAME.exec(head);
    if (!name) continue;
    const open = name.index + name[0].length - 1;
    const close = closingParenthesis(head, open);
    const parameters = head.slice(open + 1, close).trim();
    const code = text.slice(start + close, marks.lastIndex);
    bodies.push({
      qualifiedName: [...scopes.filter(Boolean), name[1]].join('::'),
      parameterCount: parameters === '' ? 0 : splitArguments(parameters).length,
      calls: [...new Set(Array.from(code.matchAll(CALL), (call) => call[1]!))],
    });
  }
  return bodies;
}

function withoutMacroCalls(text: string): string {
  let rest = '';
  let start = 0;
  for (let macro; (macro = MACRO_CALL.exec(text)); MACRO_CALL.lastIndex = start) {
    rest += text.slice(start, macro.index);
    start = MACRO_CALL.lastIndex;
    if (macro[0].endsWith('(')) start = closingParenthesis(text, start - 1) + 1 || start;
  }
  return rest + text.slice(start);
}

/** The offset after the `}` that closes the `{` at `open`. */
function endOfBlock(text: string, open: number): number {
  const braces = /[{}]/g;
  braces.lastIndex = open;
  for (let depth = 0, brace; (brace = braces.exec(text));)
    if ((depth += brace[0] === '{' ? 1 : -1) === 0) return braces.lastIndex;
  return text.length;
}
