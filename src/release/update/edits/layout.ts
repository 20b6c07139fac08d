import { closingParenthesis } from '../../../generator/binding/cpp-text';
import type { ClassDeclaration, Declaration } from '../../../generator/binding/declarations';
import type { ParsedFile } from '../../../generator/binding/pieces';

// Finds positions in the text of a .hg or .ccg file.

export type Access = 'public' | 'protected' | 'private';

/** A run of a class body that has one access level, and is outside any `#if` or deprecation guard. */
export interface Section {
  readonly access: Access;
  readonly start: number;
  readonly end: number;
}

const NOT_CODE = /\/\*[^]*?\*\/|\/\/.*|\bdnl\b.*|#m4begin[^]*?#m4end|#m4\b.*|"(?:\\[^]|[^"\\\n])*"/g;
const OPENS_CONDITIONAL = String.raw`#[ \t]*if|_DEPRECATE_IFDEF_START`;
const CLOSES_CONDITIONAL = String.raw`#[ \t]*endif|_DEPRECATE_IFDEF_END`;

/** The text with comments, strings and m4 blanked out, so that offsets stay the same. */
export function codeOf(text: string): string {
  return text.replace(NOT_CODE, (skipped) => skipped.replace(/[^\n]/g, ' '));
}

export function startOfLine(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The start of the next line. If a block comment opens on this line, the start of the line after that comment. */
export function afterLine(text: string, offset: number): number {
  const line = /(?:\/\/.*|\/\*[^]*?\*\/|.)*\n?/y;
  line.lastIndex = offset;
  line.test(text);
  return line.lastIndex;
}

export function offsetOf({ source: { text } }: ParsedFile, { at }: Declaration): number {
  let start = 0;
  for (let line = 1; line < (at.line ?? 1); line++) start = text.indexOf('\n', start) + 1;
  return start + (at.column ?? 1) - 1;
}

/** The offset of the `)` that ends a declaration's macro. */
export function closeOf(file: ParsedFile, declaration: Declaration): number {
  const { text } = file.source;
  return closingParenthesis(text, text.indexOf('(', offsetOf(file, declaration)));
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '';
}

export function isConditional(text: string, offset: number): boolean {
  const before = codeOf(text).slice(0, offset);
  const count = (pattern: string): number => before.match(new RegExp(pattern, 'g'))?.length ?? 0;
  return count(OPENS_CONDITIONAL) > count(CLOSES_CONDITIONAL);
}

/** The sections of a class body after its `_CLASS_*` macro. The last one ends at the class's closing brace. */
export function sectionsOf(file: ParsedFile, owner: ClassDeclaration): Section[] {
  const { text } = file.source;
  const code = codeOf(text);
  const marks = new RegExp(
    String.raw`\b(public|protected|private)\s*:(?!:)|(\{|${OPENS_CONDITIONAL})|\}|${CLOSES_CONDITIONAL}`,
    'g',
  );
  const sections: Section[] = [];
  // The scan starts after the `_CLASS_*` macro, and the code that any such macro generates leaves the access private.
  let access: Access = 'private';
  let start = (marks.lastIndex = afterLine(text, closeOf(file, owner)));
  let [braces, conditionals] = [0, 0];
  for (let mark; braces >= 0 && (mark = marks.exec(code));) {
    const [found, label, opening] = mark;
    const isInside = braces > 0 || conditionals > 0;
    // Nested braces do not start or end a section, and access labels inside them belong to a nested class.
    const isBlockMark = found === '{' || (found === '}' && braces > 0);
    if (!isInside && !isBlockMark) sections.push({ access, start, end: mark.index });
    if (label && braces === 0) access = label as Access;
    if (found === '{' || found === '}') braces += opening ? 1 : -1;
    else if (!label) conditionals = Math.max(0, conditionals + (opening ? 1 : -1));
    if (!isBlockMark && braces === 0 && conditionals === 0) start = afterLine(text, mark.index);
  }
  return sections;
}
