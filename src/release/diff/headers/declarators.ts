// Reads single declarations: functions, variables and parameters.
import type { Parameter } from '../../../api/model';
import { parseExpression, parseType } from '../../../api/parse-type';
import { qualifiersIn } from '../../../doxygen/xml/declarations';
import { isMacroName } from '../../../generator/binding/syntax/tokens';
import {
  afterGroup,
  afterBaseType,
  afterQualifiedName,
  find,
  groupsDeclarator,
  inside,
  isName,
  splitAtCommas,
  textOf,
  type Tokens,
} from './tokens';

const SPECIFIERS = new Set(
  'friend extern static thread_local mutable virtual explicit constexpr consteval constinit inline typedef'.split(
    ' ',
  ),
);
const ATTRIBUTE_CALLS = new Set(['__attribute__', '__declspec', 'alignas', '_Pragma']);
const QUALIFIER = /^(const|volatile|&&?|noexcept.*|throw ?\(\)|override|final|= (0|delete|default))$/;

/** Takes attributes and specifiers out of a declaration. */
export function withoutDecorations(all: Tokens): {
  tokens: string[];
  specifiers: string[];
  attributes: string;
} {
  const [tokens, specifiers]: [string[], string[]] = [[], []];
  let attributes = '';
  for (let at = 0; at < all.length;) {
    const token = all[at] ?? '';
    const end = afterAttribute(all, at);
    if (end > at) attributes += textOf(all.slice(at, end));
    else if (SPECIFIERS.has(token)) specifiers.push(token);
    else tokens.push(token);
    at = token === 'explicit' && all[at + 1] === '(' ? afterGroup(all, at + 1) : Math.max(end, at + 1);
  }
  return { tokens, specifiers, attributes };
}

/** The index after the attribute that starts at `at`, or `at` itself if none starts there. */
export function afterAttribute(tokens: Tokens, at: number): number {
  if (tokens[at] === '[' && tokens[at + 1] === '[') return afterGroup(tokens, at);
  return ATTRIBUTE_CALLS.has(tokens[at] ?? '') ? afterGroup(tokens, at + 1) : at;
}

/** The index of the `(` before a function's parameters, if the declaration at `from` is a function's. */
export function parametersAt(tokens: Tokens, from = 0): number | undefined {
  for (let at = from; at < tokens.length; at = Math.max(afterAttribute(tokens, at), afterGroup(tokens, at))) {
    const token = tokens[at] ?? '';
    if (token === 'operator') {
      const open = tokens[at + 1] === '(' ? at + 3 : find(tokens, ['(', ';'], at + 2);
      return tokens[open] === '(' ? open : undefined;
    }
    if (/^[;={}:]$/.test(token)) break;
    if (token !== '(' || ['decltype', 'explicit', 'requires'].includes(tokens[at - 1] ?? '')) continue;
    // `Size size(1, 2)` is a variable.
    return groupsDeclarator(tokens, at) || /^["'\d]/.test(tokens[at + 1] ?? '') ? undefined : at;
  }
  return undefined;
}

/** Reads `const T* name[4] = value`. Any part but the type may be missing. */
export function readParameter(tokens: Tokens): Parameter {
  const base = afterBaseType(tokens);
  const equals = find(tokens, ['=', '{'], base);
  let at = base;
  while (at < equals) {
    const token = tokens[at] ?? '';
    if (isName(token) && tokens[afterQualifiedName(tokens, at)] === '::')
      at = afterQualifiedName(tokens, at) + 1;
    else if (/^([*&.]|const|volatile)$/.test(token) || (token === '(' && groupsDeclarator(tokens, at))) at++;
    else break;
  }
  const end = at < equals && isName(tokens[at]) ? afterQualifiedName(tokens, at) : at;
  const value = tokens.slice(tokens[equals] === '=' ? equals + 1 : equals);
  return {
    type: parseType(textOf(tokens.slice(0, at))),
    name: textOf(tokens.slice(at, end)),
    ...(end < equals && { suffix: textOf(tokens.slice(end, equals)) }),
    ...(value.length > 0 && { defaultValue: parseExpression(textOf(value)) }),
  };
}

/** Reads `int a, *b = 0`. */
export function readVariables(tokens: Tokens): Parameter[] {
  const base = tokens.slice(0, afterBaseType(tokens));
  return splitAtCommas(tokens.slice(base.length)).map((each) => readParameter([...base, ...each]));
}

export function readTemplateParameters(tokens: Tokens): Parameter[] {
  return splitAtCommas(tokens).map((each) => {
    // A type parameter, such as `class T` or `template <class> class T`, has a keyword in place of a type. Find that
    // keyword, and put a dummy `int` there so that `readParameter` can read the name and the default.
    const start = each[0] === 'template' ? afterGroup(each, 1) : 0;
    const isType =
      /^(class|typename)$/.test(each[start] ?? '') && !['::', '<'].includes(each[start + 2] ?? '');
    if (!isType) return readParameter(each);
    const parameter = readParameter(['int', ...each.slice(start + 1)]);
    return { ...parameter, type: [each[start + 1] === '.' ? 'typename...' : 'typename'] };
  });
}

export interface FunctionParts {
  /** `A<T>` in `void A<T>::f()`. */
  readonly owner: string;
  readonly name: string;
  readonly result: string;
  readonly parameters: Parameter[];
  readonly qualifiers: string[];
}

/**
 * Parses a function declaration. `open` is the index from `parametersAt`. The tokens must have no attributes,
 * specifiers or body.
 */
export function readFunction(tokens: Tokens, open: number): FunctionParts {
  const head = tokens.slice(0, open);
  // The start index of each top-level token or bracketed group before the parameters. The last is the function's name.
  const starts: number[] = [];
  for (let at = 0; at < open; at = afterGroup(head, at)) {
    if (head[at] !== '<') starts.push(at);
    if (head[at] === 'operator') break;
  }
  let nameStart = starts.pop() ?? 0;
  if (head[nameStart - 1] === '~') nameStart = starts.pop() ?? 0;
  let ownerStart = nameStart;
  while (head[ownerStart - 1] === '::' && isName(head[starts.at(-2) ?? -1]))
    ownerStart = starts.splice(-2)[0] ?? 0;

  const tail = tokens.slice(afterGroup(tokens, open));
  const [arrow, constraint] = [find(tail, ['->']), find(tail, ['requires'])];
  const arrowEnd = find(tail, ['override', 'final', '=', 'requires'], arrow);
  const words = [...tail.slice(0, Math.min(arrow, constraint)), ...tail.slice(arrowEnd, constraint)];
  const written = head.slice(0, ownerStart);
  // Drop an undefined macro before the return type, such as `FOO_API` in `FOO_API int f()`.
  while (isMacroName(written[0] ?? '') && afterBaseType(written) === 1 && isName(written[1])) written.shift();
  const list = inside(tokens, open);
  return {
    owner: textOf(head.slice(ownerStart, Math.max(ownerStart, nameStart - 1))),
    name: textOf(head.slice(nameStart)),
    result: textOf(arrow < tail.length ? tail.slice(arrow + 1, arrowEnd) : written),
    parameters: textOf(list) === 'void' ? [] : splitAtCommas(list).map(readParameter),
    qualifiers: qualifiersIn(textOf(words)).filter((word) => QUALIFIER.test(word)),
  };
}
