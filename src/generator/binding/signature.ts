import { closingParenthesis, splitArguments, stripComments } from './cpp-text';
import type { CppParameter, CppSignature } from './declarations';

const SPECIFIERS = /^(?:(?:static|virtual|inline|explicit|constexpr|friend|\[\[[^\]]*\]\]) ?\b)+/;
const FUNCTION_NAME = /(?<![\w~])(?:operator\b.*|~?\w+)$/;
const TYPE_WORD = /^(?:void|bool|char|short|int|long|float|double|signed|unsigned|const|volatile)$/;
const ONLY_QUALIFIERS = /^(?:(?:const|volatile|struct|enum|class|typename) ?)*$/;

/** Parses a function declaration, including gmmproc's parameter marks such as `{?}`. `undefined` if it is not one. */
export function parseSignature(declaration: string): CppSignature | undefined {
  const text = collapseSpaces(stripComments(declaration));
  const open = parameterListStart(text);
  const close = open < 0 ? -1 : closingParenthesis(text, open);
  if (close < 0) return undefined;
  const specifiers = SPECIFIERS.exec(text)?.[0] ?? '';
  const head = text.slice(specifiers.length, open).trimEnd();
  const name = FUNCTION_NAME.exec(head);
  const parameters = parseParameters(text.slice(open + 1, close));
  if (!name || !parameters) return undefined;
  return {
    name: name[0],
    returnType: head.slice(0, name.index).trim(),
    parameters,
    isStatic: specifiers.includes('static'),
    isConst: /^ ?const\b/.test(text.slice(close + 1)),
  };
}

/** Collapses each run of white space to one space, except in string literals. */
function collapseSpaces(text: string): string {
  return text.trim().replace(/("(?:\\.|[^"\\])*")|\s{2,}|[^\S ]/g, (_, literal?: string) => literal ?? ' ');
}

/** The first `(` that is neither part of a template argument nor of the name `operator()`. */
function parameterListStart(text: string): number {
  const first = text.indexOf('(');
  const head = text.slice(0, Math.max(first, 0));
  if (!/\boperator\b|<[^>]*(?:<|$)/.test(head)) return first;
  let angles = 0;
  for (const match of text.matchAll(/\boperator\b ?(?:\(\)|[^(]*)|[<>(]/g)) {
    if (match[0] === '<') angles++;
    else if (match[0] === '>') angles--;
    else if (match[0] === '(' && angles <= 0) return match.index;
  }
  return -1;
}

function parseParameters(list: string): CppParameter[] | undefined {
  const texts = splitArguments(list);
  if (texts.at(-1) === '' || (texts.length === 1 && texts[0] === 'void')) texts.pop();
  const parameters = texts.map(parseParameter);
  return parameters.every((parameter) => parameter.type !== '') ? parameters : undefined;
}

function parseParameter(text: string, index: number): CppParameter {
  const equals = text.indexOf('=');
  let declared = equals < 0 ? text : text.slice(0, equals);
  let marks = '';
  if (declared.includes('{')) {
    declared = declared.replace(/\{([^{}]*)\}/g, (_, mark: string) => ((marks += ` ${mark}`), ''));
  }
  const { type, name = `p${index + 1}` } = splitTypeAndName(declared.trim());
  const nullMark = /!?\bNULL\b/.exec(marks)?.[0];
  const target = /\w+|\./.exec(nullMark ? marks.replace(nullMark, '') : marks)?.[0];
  const takesResult = target === 'OUT' || target === 'RET';
  return {
    type,
    name,
    defaultValue: equals < 0 ? undefined : text.slice(equals + 1).trim(),
    cName: takesResult ? undefined : target === '.' ? name : target,
    optional: marks.includes('?'),
    isOutput: marks.includes('>>'),
    takesResult,
    emptyIsNull: nullMark === undefined ? undefined : nullMark === 'NULL',
  };
}

function splitTypeAndName(declared: string): { type: string; name?: string } {
  const pointerToFunction = /^([^<(]*\(\*) ?(\w+)(\).*)$/.exec(declared);
  if (pointerToFunction)
    return { type: `${pointerToFunction[1]}${pointerToFunction[3]}`, name: pointerToFunction[2] };
  const match = /(?<![\w:])([A-Za-z_]\w*) ?(\[\w*\])?$/.exec(declared);
  const type = declared.slice(0, match?.index).trimEnd();
  if (!match?.[1] || TYPE_WORD.test(match[1]) || ONLY_QUALIFIERS.test(type)) return { type: declared };
  // An array parameter is a pointer.
  return { type: match[2] ? `${type}*` : type, name: match[1] };
}
