import { C_LABEL, ORIGINAL_LABEL } from '../../../examples/translate/marks';
import type { Block } from '../tree';
import { indentedByBraces, indentedByTags, isFlushLeft } from './indent';

/** The languages that Doxygen can highlight, by the file extension that selects each. */
const EXTENSIONS = new Map(
  Object.entries({ c: 'c', cpp: 'cpp', 'c++': 'cpp', cxx: 'cpp', xml: 'xml', python: 'py', py: 'py' }),
);

/** An invisible character that keeps two others from being read as a comment delimiter. */
export const INVISIBLE = '\u2060';

/** Guesses whether an example is C, since examples in the C docs seldom name their language. */
function looksLikeC(text: string): boolean {
  return (
    /\w ?\([^]*\) *[;{]|\)\s*\n\s*\{|^#include\b|\b[a-z]+_\w+ \(/m.test(text) && !/^\s*<|::\w+\(/.test(text)
  );
}

/** A doc comment cannot hold a block comment, so those that end their line become line comments. */
function withLineComments(text: string): string {
  const literalOrComment = /"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*+((?:(?!\*\/)[^])*?)\*+\/(?=[ \t]*$)/gm;
  return text.replace(literalOrComment, (whole, words?: string) =>
    words === undefined ? whole : `//${words.trimEnd().replace(/\n([ \t]*?)(?: ?\*|(?=\S))/g, '\n$1//')}`,
  );
}

type Example = Extract<Block, { kind: 'example' }>;

export function languageOf({ language, text }: Example): string {
  return language || (looksLikeC(text) ? 'c' : '');
}

export function printExample(example: Example): string[] {
  const { text, cpp } = example;
  if (text === '') return [];
  const language = languageOf(example);
  const extension = EXTENSIONS.get(language) ?? 'unparsed';
  const isC = extension === 'c' || extension === 'cpp';
  const indent =
    isC || language === 'css' ? indentedByBraces : text.startsWith('<') ? indentedByTags : String;
  const code = isC ? withLineComments(text) : text;
  const written = codeBlock(extension, isFlushLeft(text) ? indent(code) : code);
  if (cpp !== undefined) return [...codeBlock('cpp', cpp), `<b>${ORIGINAL_LABEL}</b>`, ...written];
  return language === 'c' ? [`<b>${C_LABEL}</b>`, ...written] : written;
}

function codeBlock(extension: string, code: string): string[] {
  const lines = code.replace(/[@\\](?=end(?:code|verbatim)|(?:end)?cond\b)/g, `$&${INVISIBLE}`).split('\n');
  return [`@code{.${extension}}`, ...lines, '@endcode'];
}
