import { depthChange, type Edit, type Piece } from './outline';

const GROUP = 'global_names';

/** The input file that defines the Doxygen group into which `groupGlobals` puts macros and global names. */
export const GLOBALS_INPUT = `/** @defgroup ${GROUP} Macros and global names\n * What the headers declare outside any namespace.\n */\n`;

const GROUP_COMMAND = /[@\\](?:(defgroup|addtogroup|weakgroup|name)\b|([{}]))/g;
/** Matches a comment that documents something other than the next declaration, or that already names a group. */
const PLACED =
  /[@\\](?:(?:(?:in|def|addto|weak)group|relate[sd](?:also)?|memberof|(?:main)?page|file|dir|namespace|class|struct|union|concept|example|name|internal)\b|[{}])/;
const OWN_DECLARATION = /[@\\](?:(def)|fn|var|typedef|enum)[ \t]+(.*)/;
const HAS_OWN_PAGE =
  /^(?:template\s*<[^]*>\s*)?(?:(?:class|struct|union)\b(?:[^()]*$|[^():]*:[^:])|concept\b)|^(?:inline\s+|using\s+)?namespace\b|^extern\s*"[^"]*"\s*\{|^(?:static_assert|export|import|module)\b|^[};]/;
const QUALIFIED_OR_HIDDEN = /^[^(=]*(?:::\s*(?:~?\w+|operator\b[^(]*)|(?<![\w"])_\w*)\s*[(=;]/;

/**
 * Returns edits that add `@ingroup` to the comment of each macro and global name that is in no group. With SHOW_FILES
 * off, Doxygen would otherwise show them nowhere. Line numbers do not change.
 */
export function groupGlobals(pieces: readonly Piece[]): Edit[] {
  const edits: Edit[] = [];
  /** For each open brace, whether it opens a scope. The brace of `extern "C"` does not. */
  const braces: boolean[] = [];
  /** For each open `@{`, whether it opens a group. The `@{` of `@name` does not. */
  const blocks: boolean[] = [];
  let opensGroup = false;
  pieces.forEach((piece, index) => {
    if (depthChange(piece) > 0) braces.push(!/^extern\s*"[^"]*"\s*\{$/.test(piece.text));
    if (depthChange(piece) < 0) braces.pop();
    if (piece.kind !== 'doc') return;
    for (const [, command, brace] of piece.text.matchAll(GROUP_COMMAND)) {
      if (brace === '{') blocks.push(opensGroup);
      if (brace === '}') blocks.pop();
      opensGroup = command !== undefined && command !== 'name';
    }
    if (blocks.includes(true) || PLACED.test(piece.text)) return;
    const subject = subjectOf(pieces, index);
    const isMacro = /^#\s*define\s+[a-z]/i.test(subject);
    if (isMacro || (!braces.includes(true) && isGlobalName(subject))) edits.push(addToGroup(piece));
  });
  return edits;
}

/**
 * Returns the code of the declaration that the doc comment at `index` documents. Returns '' if there is none, or if a
 * doc comment just before that comment already puts the declaration in a group or class.
 */
function subjectOf(pieces: readonly Piece[], index: number): string {
  const comment = pieces[index]?.text ?? '';
  const [, macro, declared] = OWN_DECLARATION.exec(comment) ?? [];
  if (declared !== undefined) return macro ? `#define ${declared}` : `${declared};`;
  const [before, after] = [pieces[index - 1], pieces[index + 1]];
  if (
    before?.kind === 'doc' &&
    /[@\\](ingroup|relate[sd]|memberof)\b/.test(before.text) &&
    !/[@\\](defgroup|addtogroup)\b/.test(before.text)
  )
    return '';
  const subject = comment[3] === '<' ? before : after;
  return subject && subject.kind !== 'doc' ? subject.text : '';
}

function isGlobalName(code: string): boolean {
  return /^[\w[]/.test(code) && !HAS_OWN_PAGE.test(code) && !QUALIFIED_OR_HIDDEN.test(code);
}

function addToGroup({ text, end }: Piece): Edit {
  const command = ` @ingroup ${GROUP} `;
  if (text.startsWith('/*')) return { start: end - 2, end: end - 2, text: command };
  // If the comment ends with a code fence, the command needs a line of its own.
  return { start: end, end, text: /(```|~~~)\s*$/.test(text) ? `\n${text.slice(0, 3)}${command}` : command };
}
