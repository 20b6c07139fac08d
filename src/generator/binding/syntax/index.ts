import type { Diagnostics } from '../../../base/diagnostics';
import type { Source } from '../../../base/source';
import type { ParsedFile } from '../pieces';
import { unmatchedBracket } from './brackets';
import { configuration, type Configuration } from './branches';
import { unclosedComment } from './comments';
import type { SyntaxFault } from './fault';
import { missingSemicolon } from './semicolons';
import { tokenize } from './tokens';

// Doxygen reads on after a typo in C++, and leaves out classes and members without a word. These checks find such
// typos with no compiler. They never refuse valid C++: where a macro or an `#if` could explain it, code passes.

/** Doxygen's other inputs are prose and templates. */
export const isCppHeader = (file: string): boolean => /\.(?:h|hh|hpp|hxx|h\+\+)$/i.test(file);

/** Reports the first typo in a hand-written header. */
export function checkHeaderSyntax(source: Source, diagnostics: Diagnostics): void {
  report(source, faultIn(source.text), diagnostics);
}

/** Reports the first typo in the C++ of a .hg file. Says whether that is an error. */
export function checkBindingSyntax({ source, pieces }: ParsedFile, diagnostics: Diagnostics): boolean {
  let code = '';
  for (const piece of pieces)
    if (piece.kind === 'code' || piece.kind === 'verbatim')
      code +=
        source.text.slice(code.length, piece.start).replace(/[^\n]/g, ' ') +
        source.text.slice(piece.start, piece.end);
  return report(source, faultIn(code), diagnostics);
}

/** Reports a doc comment that runs into the next, which the parser would blame on later lines. Says if there is one. */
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
  // A header may be complete only when some macro is defined, because that macro's branch supplies a bracket.
  if (byDefault) return inFirstBranches || first.unbalanced.length === 0 ? byDefault : undefined;
  return inFirstBranches && first.unbalanced.length < 2
    ? { ...inFirstBranches, isConditional: true }
    : undefined;
}
