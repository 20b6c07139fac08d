const STEP = '  ';
const C_COMMENT_OR_LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|\/\/.*|\/\*.*?\*\//g;
/** A head whose body is the one statement on the next line. */
const BARE_HEAD = /^(?:\}\s*)?(?:(?:else\s+)?if|for|while)\b.*\)$|^else$/;
const DEEPEST = 20;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
const indentedBy = (depth: number, line: string): string =>
  line && STEP.repeat(Math.min(Math.max(depth, 0), DEEPEST)) + line;

/** Some scrapers strip each line of an example. One that has any indentation is left as it is. */
export function isFlushLeft(text: string): boolean {
  return !/^[ \t]+\S/m.test(text);
}

export function indentedByBraces(text: string): string {
  let [braces, parentheses, bareHeads] = [0, 0, 0];
  const lines = text.split('\n').map((line) => {
    const code = line.replace(C_COMMENT_OR_LITERAL, '').trim();
    if (code.startsWith('{')) bareHeads = 0;
    const depth = braces - Number(code.startsWith('}')) + bareHeads + (parentheses > 0 ? 2 : 0);
    braces += count(code, /\{/g) - count(code, /\}/g);
    parentheses = Math.max(0, parentheses + count(code, /\(/g) - count(code, /\)/g));
    if (code && parentheses === 0) bareHeads = BARE_HEAD.test(code) ? bareHeads + 1 : 0;
    return line.startsWith('#') ? line : indentedBy(depth, line);
  });
  return lines.join('\n');
}

export function indentedByTags(text: string): string {
  let open = 0;
  const lines = text.split('\n').map((line) => {
    const depth = open - Number(line.startsWith('</'));
    open += count(line, /<[A-Za-z]/g) - count(line, /<\/|\/>/g);
    return indentedBy(depth, line);
  });
  // What does not close all of its elements is a sketch, and no XML.
  return open === 0 ? lines.join('\n') : text;
}
