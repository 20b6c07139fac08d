const STEP = '  ';
const C_COMMENT_OR_LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'|\/\/.*|\/\*.*?\*\//g;
/** A line such as `if (x)`, whose body is the single statement on the next line. */
const BARE_HEAD = /^(?:\}\s*)?(?:(?:else\s+)?if|for|while)\b.*\)$|^else$/;
const DEEPEST = 20;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
const indentedBy = (depth: number, line: string): string =>
  line && STEP.repeat(Math.min(Math.max(depth, 0), DEEPEST)) + line;

/** Whether an example has no indentation at all, as happens when a doc extractor strips each line. */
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
  // Text that leaves an element open is not well-formed XML, so it is not indented.
  return open === 0 ? lines.join('\n') : text;
}
