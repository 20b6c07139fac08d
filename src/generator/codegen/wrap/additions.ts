import { defaultConstructorOf } from '../../binding/analysis/wrapped-function';
import type { ClassDeclaration, ConstructorDeclaration } from '../../binding/declarations';
import { handWrittenMembers, type MemberInFile } from '../../binding/hand-written-members';
import type { DefaultConstructorPiece, ParsedFile, Piece, TextPiece } from '../../binding/pieces';
import { continuation, continued } from '../../comments/print/delimiters';
import type { WrittenComment } from '../../comments/writer';
import { held, type Context } from './context';

/** The doc comment of a hand-written member. If the member has none, an empty range where the comment would go. */
export interface MemberCommentPiece extends TextPiece {
  readonly member: MemberInFile;
}

/** The file's pieces, split so that each hand-written member's comment is a piece of its own. */
export function withMemberComments(file: ParsedFile): (Piece | MemberCommentPiece)[] {
  const members = handWrittenMembers(file);
  const pieces: (Piece | MemberCommentPiece)[] = [];
  let [next, taken] = [0, 0];
  for (const piece of file.pieces) {
    if (!('start' in piece)) {
      pieces.push(piece);
      continue;
    }
    let start = Math.max(piece.start, taken);
    for (let member; (member = members[next]) && member.start < piece.end; next++) {
      if (member.start > start) pieces.push({ ...piece, start, end: member.start });
      pieces.push({ kind: 'verbatim', start: member.start, end: member.end, member });
      start = taken = member.end;
    }
    if (start < piece.end) pieces.push(start === piece.start ? piece : { ...piece, start });
  }
  return pieces;
}

export function memberComment(context: Context, piece: MemberCommentPiece): string {
  const { member } = piece;
  const added = context.unit.diagnostics.attempt(() => context.comments.forHandWritten(member));
  if (member.authorComment !== undefined) return withAuthorComment(context, piece, added);
  const lineStart = context.file.source.text.lastIndexOf('\n', member.start) + 1;
  const margin = /^[ \t]*/.exec(context.file.source.text.slice(lineStart, member.start))?.[0];
  return added?.text ? `${held(context, added, member.at)}\n${margin}` : '';
}

export function classComment(context: Context, piece: TextPiece, declaration: ClassDeclaration): string {
  const added = context.unit.diagnostics.attempt(() => context.comments.forClass(declaration));
  return withAuthorComment(context, piece, added);
}

/**
 * The author's doc comment, followed by the text that gmmdoc adds. The author's part is copied byte for byte, unless
 * `added.authorText` has a corrected version.
 */
function withAuthorComment(
  context: Context,
  { start, end }: TextPiece,
  added: WrittenComment | undefined,
): string {
  const { unit } = context;
  const { source } = context.file;
  const at = source.locate(start);
  if (added?.authorText !== undefined) {
    const text = added.text ? continued(added.authorText, added.text) : added.authorText;
    return held(context, { text }, at);
  }
  if (!added?.text) return unit.held.source(source, start, end);
  if (!source.text.startsWith('/*', start)) {
    const text = continuation(added.text)
      .replace(/\n \*\/$/, '')
      .replaceAll('\n *', `\n${source.text.slice(start, start + 3)}`);
    return unit.held.source(source, start, end) + held(context, { ...added, text }, at);
  }
  let wordsEnd = end - '*/'.length;
  while (wordsEnd > start + '/**'.length && /[\s*]/.test(source.text.charAt(wordsEnd - 1))) wordsEnd--;
  const rest = held(context, { ...added, text: continuation(added.text) }, at);
  return unit.held.source(source, start, wordsEnd) + rest;
}

/** Writes the doc comment of a `_CTOR_DEFAULT`. The constructor itself is written when m4 expands that macro. */
export function writeDefaultConstructorComment(context: Context, piece: DefaultConstructorPiece): void {
  const { at, scope, authorComment: own } = piece;
  const name = scope.owner?.cppName ?? '';
  const signature = { name, returnType: '', parameters: [], isStatic: false, isConst: false };
  const cName = defaultConstructorOf(context.api, scope.owner?.cName ?? '');
  const declaration: ConstructorDeclaration = {
    kind: 'constructor',
    at,
    scope,
    authorComment: own,
    signature,
    cName,
  };
  context.unit.engine.write(
    `${held(context, context.comments.forConstructor(declaration, signature), at)}\n  `,
  );
}
