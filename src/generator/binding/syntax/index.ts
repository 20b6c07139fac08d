import type { Diagnostics } from '../../../base/diagnostics';
import type { Source } from '../../../base/source';
import type { ParsedFile } from '../pieces';
import { unmatchedBracket } from './brackets';
import { configuration, type Configuration } from './branches';
import { unclosedComment } from './comments';
import type { SyntaxFault } from './fault';
import { missingSemicolon } from './semicolons';
import { tokenize } from './tokens';

// After a syntax error in C++, Doxygen silently leaves out classes and members. These checks find such errors without a
// compiler. They never reject valid C++: if a macro or an `#if` could explain the code, it passes.

/** Whether a Doxygen input is a C++ header. Other inputs are prose or templates, and are not checked. */
export const isCppHeader = (file: string): boolean => /\.(?:h|hh|hpp|hxx|h\+\+)$/i.test(file);

/** Reports the first syntax error in a hand-written header. */
export function checkHeaderSyntax(source: Source, diagnostics: Diagnostics): void {
  report(source, faultIn(source.text), diagnostics);
}

/**
 * Reports the first syntax error in the C++ of a .hg file. Returns true if there is one outside optional `#if`
 * branches.
 */
export function checkBindingSyntax({ source, pieces }: ParsedFile, diagnostics: Diagnostics): boolean {
  let code = '';
  for (const piece of pieces)
    if (piece.kind === 'code' || piece.kind === 'verbatim')
      code +=
        source.text.slice(code.length, piece.start).replace(/[^\n]/g, ' ') +
        source.text.slice(piece.start, piece.end);
  return report(source, faultIn(code), diagnostics);
}

/**
 * Reports a doc comment that lacks its end and runs into the next comment, and returns true if there is one. Without
 * this check, the mistake would only show as misleading parse errors on later lines.
 */
export function checkComments(source: Source, diagnostics: Diagnostics): boolean {
  const comments = [...source.text.matchAll(/\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:\\.|[^"\\\n])*"/g)].flatMap(
    ({ 0: text, index: offset }) => (text.startsWith('/*') && text.endsWith('*/') ? { text, offset } : []),
  );
  return report(source, unclosedComment(comments), diagnostics);
}

function report(source: Source, fault: SyntaxFault | undefined, diagnostics: Diagnostics): boolean {
  if (!fault) return false;
  const { offset, message, hint, isConditional } = fault;
  diagnostics.report(
    isConditional ? 'bad-syntax-in-branch' : 'bad-syntax',
    source.locate(offset),
    message,
    hint,
  );
  return !isConditional;
}

function faultIn(text: string): SyntaxFault | undefined {
  const { tokens, comments } = tokenize(text);
  const faultOf = (chosen: Configuration): SyntaxFault | undefined =>
    unmatchedBracket(chosen) ?? missingSemicolon(chosen.tokens);
  const inComment = unclosedComment(comments);
  if (inComment) return inComment;
  const [usual, first] = [configuration(tokens, 'default'), configuration(tokens, 'first')];
  const byDefault = faultOf(usual);
  if (usual.tokens.length === tokens.length) return byDefault;
  const inFirstBranches = faultOf(first);
  // Excuse a fault in the default branches if the first branches have none and one of them supplies a bracket: the
  // header may be meant to compile only when some macro is defined.
  if (byDefault) return inFirstBranches || first.unbalanced.length === 0 ? byDefault : undefined;
  return inFirstBranches && first.unbalanced.length < 2
    ? { ...inFirstBranches, isConditional: true }
    : undefined;
}
