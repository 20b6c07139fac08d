import { SETUP_MARK } from '../translate/marks';
import { blanked } from './code-text';

/** A complete translation unit that wraps an example. */
export interface Unit {
  readonly text: string;
  /** For each line of `text`: the index of the example's line that it holds, if any. */
  readonly exampleLines: readonly (number | undefined)[];
}

/** A statement, a definition or a directive that stands at the top level of an example. */
interface Part {
  readonly text: string;
  /** `text`, with comments and literals blanked out. */
  readonly code: string;
  readonly firstLine: number;
}

const CONTROL = /^(?:if|else|for|while|do|switch|try|catch|return|throw|delete|case|default)\b/;
const TYPE_DEFINITION =
  /^(?:template\b|namespace\b|extern "|(?:typedef )?(?:class|struct|union|enum)\b[^(=]*[{;])/;
const FUNCTION_HEAD =
  /^(?:\[\[.*?\]\]\s*)?(?:[\w:<>,*&\s]+[\s*&](?:operator\W+|[\w:~]+)|[\w<>]+::[\w:~]+)\s*\(/;
/** An ellipsis that stands for omitted statements. */
const ELISION = /(?<=(?:^|[{;])[ \t]*)(?:\.\.\.|…)(?=[ \t]*(?:\}|$))/gm;
const ANY_RESULT = 'struct AnyResult { AnyResult(); template <typename T> AnyResult(T&&); };';

/**
 * Makes an example compilable: uncomments its `// [setup]` lines, and removes each `...` that stands for omitted code.
 */
export function exampleCode(text: string): string {
  const code = text
    .replaceAll('\u2060', '')
    .split('\n')
    .map((line) => (line.trimStart().startsWith(SETUP_MARK) ? line.replace(SETUP_MARK, '').trim() : line))
    .join('\n');
  let result = code;
  for (const { index, 0: dots } of blanked(code).matchAll(ELISION))
    result = result.slice(0, index) + ' '.repeat(dots.length) + result.slice(index + dots.length);
  return result;
}

/**
 * Builds a translation unit: the example's statements go into a function, and its definitions stay outside. The `head`
 * lines (includes) come first, then `supplied`, the declarations of names that the example leaves undeclared.
 */
export function buildUnit(head: readonly string[], code: string, supplied: readonly string[]): Unit {
  const parts = partsOf(code);
  const definitions = parts.filter(isDefinition);
  const isOutside = (part: Part): boolean => {
    if (isDefinition(part) || /^#\s*include/.test(part.code)) return true;
    const later = definitions.filter(({ firstLine }) => firstLine >= part.firstLine);
    if (later.length === 0 || CONTROL.test(part.code)) return false;
    const declared = /^[\w:<>,*&\s]+[\s*&](\w+)\s*[=;({[]/.exec(part.code)?.[1];
    const isNeeded =
      declared !== undefined && later.some((each) => new RegExp(`\\b${declared}\\b`).test(each.code));
    return isNeeded || /^(?:#|using\b|typedef\b|static\b|extern\b|[A-Z_]+\s*\()/.test(part.code);
  };
  // An `#if` may enclose both statements and definitions, so copy it both inside and outside the function.
  const isCondition = ({ code: directive }: Part): boolean => /^#\s*(?:if|el|endif)/.test(directive);
  const inside = parts.filter((part) => isCondition(part) || !isOutside(part));
  const hasStatements = inside.some((part) => part.code !== '' && !part.code.startsWith('#'));
  const outside = parts.filter((part) => isCondition(part) || isOutside(part) || !hasStatements);
  const statements = inside.map((part) => part.code).join(' ');
  const returnsValue = /\breturn\b\s*[^\s;]/.test(statements) && !/\breturn\s*;/.test(statements);
  const wrapper = returnsValue
    ? [ANY_RESULT, 'AnyResult example_statements()', '{']
    : ['void example_statements()', '{'];
  const rows = [
    ...head,
    ...supplied,
    ...outside,
    ...(hasStatements ? [...wrapper, ...inside, '}'] : []),
  ].flatMap((each) =>
    typeof each === 'string'
      ? [{ text: each, line: undefined as number | undefined }]
      : each.text.split('\n').map((text, offset) => ({ text, line: each.firstLine + offset })),
  );
  return { text: `${rows.map(({ text }) => text).join('\n')}\n`, exampleLines: rows.map(({ line }) => line) };
}

function isDefinition({ code }: Part): boolean {
  if (TYPE_DEFINITION.test(code)) return true;
  return !CONTROL.test(code) && FUNCTION_HEAD.test(code) && /\)[^;]*\{[^]*\}$/.test(code);
}

function partsOf(text: string): Part[] {
  const code = blanked(text);
  const parts: Part[] = [];
  let [start, depth] = [0, 0];
  const endAt = (end: number, completion = ''): void => {
    const skipped = /^(?:[ \t]*\n)*/.exec(text.slice(start, end))?.[0].length ?? 0;
    const firstLine = text.slice(0, start + skipped).split('\n').length - 1;
    parts.push({
      text: text.slice(start + skipped, end) + completion,
      code: (code.slice(start, end) + completion).trim(),
      firstLine,
    });
    start = end;
  };
  for (const { 0: mark, index } of code.matchAll(/^[ \t]*#(?:\\\n|.)*|[(){};]/gm)) {
    if (index < start) continue;
    const end = index + mark.length;
    if (mark === '(' || mark === '{') depth++;
    if (mark === ')' || mark === '}') depth--;
    if (depth !== 0 || mark === ')') continue;
    const isDirective = mark.includes('#');
    // A `}` does not end the part if `;` follows (a class), or `,` or `{` (a constructor's initializer list).
    const goesOn = isDirective
      ? code.slice(start, index).trim() !== ''
      : /^\s*(?:else\b|catch\b)/.test(code.slice(end)) ||
        (mark === '}' && /^\s*(?:[;,{(.]|\w+\s*;(?<!break;|return;))/.test(code.slice(end)));
    if (!goesOn) endAt(end + (/^[ \t]*(?=\n|$)/.exec(code.slice(end))?.[0].length ?? 0));
  }
  const rest = code.slice(start).trim();
  // Authors often omit the last semicolon, or the body after a constructor's initializers, so add it.
  const isHead =
    /^[\w<>]+::[\w:~]+\s*\([^;]*\)\s*:[^:]/.test(rest) ||
    /^[\w:<>*&]+[\s*&]+\w+::\w+\s*\([^;]*\)[\s\w]*$/.test(rest);
  if (rest !== '') endAt(text.length, depth > 0 ? '' : isHead ? '\n{}' : '\n;');
  return parts;
}
