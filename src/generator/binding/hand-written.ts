import { closingParenthesis, stripComments } from './cpp-text';
import type { CppSignature } from './declarations';
import { parseSignature } from './signature';

const NOT_CPP = /#m4begin[^]*?#m4end|^[ \t]*#.*|\bdnl\b.*|\b(?:public|protected|private)\s*:(?!:)/gm;
const NOT_A_FUNCTION =
  /^(?:using|typedef|friend|static_assert|enum|class|struct|union)\b|^[^(]*(?<!operator\W{0,2})=|^[A-Z_]+\s*\(/;
const SLOT_ALIAS = /^using (\w+) = sigc::slot<([^()]+)\(([^]*)\)>$/;
const TEMPLATE_HEAD = /^template\s*<(?:[^<>]|<[^<>]*>)*>/;
const EXPORT_MACRO = /\b[A-Z][A-Z0-9_]*_(?:API|EXPORT)\b/g;
const LONGEST_DECLARATION = 4000;

/** The functions that a class body declares in plain C++, not through a macro. */
export function memberFunctions(body: string): CppSignature[] {
  return [...statements(body)].flatMap((statement) => (statement && functionOf(statement)) || []);
}

/** The signature of the function or `sigc::slot` alias that is declared at `offset`, if there is one. */
export function functionDeclaredAt(text: string, offset: number): CppSignature | undefined {
  const [first] = statements(text.slice(offset, offset + LONGEST_DECLARATION));
  return first ? (functionOf(first) ?? slotOf(first)) : undefined;
}

/**
 * Parses a `using Name = sigc::slot<...>` alias as a function signature. Undefined if a parameter has no name, since
 * docs could not refer to it.
 */
function slotOf(statement: string): CppSignature | undefined {
  const [, name, result, parameters] = SLOT_ALIAS.exec(statement) ?? [];
  const signature = name ? parseSignature(`static ${result} ${name}(${parameters})`) : undefined;
  return signature?.parameters.every((parameter) => parameter.name) ? signature : undefined;
}

function functionOf(statement: string): CppSignature | undefined {
  const text = statement.replace(TEMPLATE_HEAD, '').replace(EXPORT_MACRO, '').trim();
  return NOT_A_FUNCTION.test(text) ? undefined : parseSignature(text);
}

/** Yields each statement up to its `;` or its body, and `undefined` for each macro that declares something. */
function* statements(source: string): Generator<string | undefined> {
  const text = stripComments(source).replace(NOT_CPP, ' ');
  const token = /\b_[A-Z][A-Z_]+\b|[(;{}]/g;
  let start = 0;
  let depth = 0;
  for (let match; (match = token.exec(text));) {
    const [found] = match;
    const open = found === '(' ? match.index : token.lastIndex;
    if (found === '(' || (found.length > 1 && text[open] === '(')) {
      token.lastIndex = closingParenthesis(text, open) + 1 || text.length;
    }
    if (found === '(') continue;
    if (depth === 0 && (found === ';' || found === '{')) {
      const statement = text.slice(start, match.index).trim();
      if (statement) yield statement;
    }
    if (depth === 0 && /^_(?:WRAP|MEMBER|CTOR)_/.test(found)) yield undefined;
    if (found === '{') depth++;
    if (found === '}' && --depth < 0) return;
    start = token.lastIndex;
  }
}
