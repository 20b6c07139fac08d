import type { Source } from '../../base/source';

/** Matches a C++ string literal or comment. Only a doc comment is captured, in group 1. */
const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|(\/\*[*!][^]*?\*\/|\/\/[/!].*)|\/\*[^]*?\*\/|\/\/.*/g;
const EXAMPLE = /[@\\](code|verbatim)\b[^]*?[@\\]end\1|```[^]*?```/g;

/**
 * Whether a word occurs in the code of any source, or in a code example in its comments, which may declare its own
 * names.
 */
export function isInCode(word: string, sources: Iterable<Source>): boolean {
  const pattern = new RegExp(String.raw`\b${word}\b`);
  const codeOf = (text: string): string =>
    text.replace(STRING_OR_COMMENT, (found) => ` ${found.match(EXAMPLE)?.join(' ') ?? ''} `);
  for (const { text } of sources) if (text.includes(word) && pattern.test(codeOf(text))) return true;
  return false;
}

/**
 * The offset of `name` in the doc comment that is nearest to `line`. `undefined` if no comment has it, as when the text
 * came from the C docs.
 */
export function findInComments(source: Source, name: string, line: number): number | undefined {
  const word = new RegExp(String.raw`(?<![\w:])${name}\b`);
  const found = [...source.text.matchAll(STRING_OR_COMMENT)].flatMap(({ 1: comment = '', index }) => {
    const inside = comment.search(word);
    if (inside < 0) return [];
    return {
      offset: index + inside,
      distance: Math.abs((source.locate(index + comment.length).line ?? 1) - line),
    };
  });
  return found.sort((a, b) => a.distance - b.distance)[0]?.offset;
}
