import { indentedByBraces, indentedByTags, isFlushLeft } from './indent';

/** The languages that Doxygen can highlight, by the file extension that selects each. */
const EXTENSIONS = new Map(
  Object.entries({ c: 'c', cpp: 'cpp', 'c++': 'cpp', cxx: 'cpp', xml: 'xml', python: 'py', py: 'py' }),
);

/** Shows nothing, and keeps two characters from being read together. */
export const INVISIBLE = '\u2060';

/** gtk-doc's examples seldom name their language. */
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

export function printExample(tagged: string, text: string): string[] {
  if (text === '') return [];
  const language = tagged || (looksLikeC(text) ? 'c' : '');
  const extension = EXTENSIONS.get(language) ?? 'unparsed';
  const isC = extension === 'c' || extension === 'cpp';
  const indent =
    isC || language === 'css' ? indentedByBraces : text.startsWith('<') ? indentedByTags : String;
  const code = isC ? withLineComments(text) : text;
  const lines = (isFlushLeft(text) ? indent(code) : code)
    .replace(/[@\\](?=end(?:code|verbatim)|(?:end)?cond\b)/g, `$&${INVISIBLE}`)
    .split('\n');
  const label = language === 'c' ? ['<b>Example in C:</b>'] : [];
  return [...label, `@code{.${extension}}`, ...lines, '@endcode'];
}
