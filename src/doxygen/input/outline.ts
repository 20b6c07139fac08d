/** A part of a header that Doxygen will see. */
export interface Piece {
  /**
   * A doc comment, a preprocessor directive, or code. A piece of code runs up to and including the next `{`, `}` or
   * `;`, or up to the next piece of another kind.
   */
  readonly kind: 'doc' | 'directive' | 'code';
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * Matches a comment, a directive, a literal or other code. For speed, a run of words and simple punctuation is a single
 * token.
 */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/[/!].*(?:\n[ \t]*\/\/[/!].*)*|\/\/.*|#(?:\\\n|"(?:\\.|[^"\\\n])*"|(?!\/[*/]).)*|R"(\w{0,16})\([^]*?(?:\)\1"|$(?![^]))|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n]){1,4}'|\w+(?:'\w+)*(?:(?:[()*&,:<>=]| (?! )){1,4}(?!R")\w+(?:'\w+)*){0,99}|\S/g;
const INCLUDE_GUARD = /^#[ \t]*ifndef[ \t]+(\w+)\s+(#[ \t]*define[ \t]+\1)[ \t]*$/m;
const DOC_COMMENT = /^(?:\/\*[*!](?![*/])|\/\/[/!](?!\/))/;

/**
 * Splits a header into statements, directives and doc comments, leaving out what `#if` or `@cond` hides from Doxygen.
 */
export function outline(header: string, isDefined: (macro: string) => boolean): Piece[] {
  const pieces: Piece[] = [];
  const hiding: boolean[] = [];
  const sections: boolean[] = [];
  let isOpen = false;
  const guard = INCLUDE_GUARD.exec(header)?.[2];
  TOKEN.lastIndex = 0;
  for (let token; (token = TOKEN.exec(header));) {
    const { 0: text, index: start } = token;
    if (text[0] === '#' && text.trimEnd() === guard) continue;
    const end = start + text.length;
    const isComment = text[0] === '/' && (text[1] === '*' || text[1] === '/');
    const kind = text[0] === '#' ? 'directive' : isComment && DOC_COMMENT.test(text) ? 'doc' : 'code';
    if (kind === 'directive' && followCondition(text, hiding, isDefined)) isOpen = false;
    else if (hiding.at(-1) || (kind === 'code' && isComment)) continue;
    else if (kind === 'doc' && followSections(text, sections, isDefined)) continue;
    else if (!sections.at(-1)) {
      const last = isOpen && kind === 'code' ? pieces.pop() : undefined;
      const joined = last ? `${last.text}${last.end < start ? ' ' : ''}${text}` : text;
      pieces.push({ kind, text: joined, start: last?.start ?? start, end });
      isOpen = kind === 'code' && !'{};'.includes(text);
    }
  }
  return pieces;
}

/**
 * Updates `hiding`, which says, for each open `#if`, whether the text is hidden. Returns whether the directive is a
 * condition.
 */
function followCondition(
  directive: string,
  hiding: boolean[],
  isDefined: (macro: string) => boolean,
): boolean {
  const [, name = '', rest = ''] = /^#\s*(\w*)\s*([^]*)/.exec(directive) ?? [];
  if (!/^(if|el|endif)/.test(name)) return false;
  if (!name.startsWith('if')) hiding.pop();
  const unless = (name === 'ifndef' ? /^(\w+)/ : /^!\s*defined[\s(]+(\w+)[^|]*$/).exec(rest)?.[1];
  const hides = rest.trim() === '0' || (unless !== undefined && isDefined(unless));
  if (name !== 'endif') hiding.push(hides || (hiding.at(-1) ?? false));
  return true;
}

/**
 * Updates `hiding`, which says, for each open `@cond`, whether the text is hidden. Returns whether the comment has
 * `@cond` or `@endcond`.
 */
function followSections(comment: string, hiding: boolean[], isDefined: (label: string) => boolean): boolean {
  if (!comment.includes('cond')) return false;
  const commands = [...comment.matchAll(/[@\\](end)?cond\b([^@\\\n]*)/g)];
  for (const [, isEnd, labels = ''] of commands) {
    const mayShow = labels.includes('!') || labels.match(/\w+/g)?.some(isDefined);
    if (isEnd) hiding.pop();
    else hiding.push(!mayShow || (hiding.at(-1) ?? false));
  }
  return commands.length > 0;
}

/**
 * Whether a header's braces pair up. They may not if, say, an `#if` branch and its `#else` each open a brace that one
 * `}` closes.
 */
export function isBalanced(pieces: readonly Piece[]): boolean {
  let depth = 0;
  return pieces.every((piece) => (depth += depthChange(piece)) >= 0) && depth === 0;
}

export function depthChange({ kind, text }: Piece): number {
  return kind === 'code' ? Number(text.endsWith('{')) - Number(text.endsWith('}')) : 0;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies edits, which may be in any order but must not overlap. */
export function applyEdits(header: string, edits: readonly Edit[]): string {
  let done = 0;
  const parts = edits
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end, text }) => {
      const before = header.slice(done, start);
      done = end;
      return before + text;
    });
  return parts.join('') + header.slice(done);
}
