import { defaultConstructorOf } from '../../binding/analysis/wrapped-function';
import type { ConstructorDeclaration } from '../../binding/declarations';
import { functionDeclaredAt } from '../../binding/hand-written';
import type { DefaultConstructorPiece, ParsedFile, TextPiece } from '../../binding/pieces';
import { continuation } from '../../comments/print/frame';
import type { Comment } from '../../comments/writer';
import { held, type Context } from './context';

/** An author's doc comment, with what gmmdoc adds to it: the C description and the C name. */
export function authorComment(context: Context, { source }: ParsedFile, piece: TextPiece): string {
  const { unit, comments } = context;
  const { start, end, describes } = piece;
  const at = source.locate(start);
  const addition = (): Comment | undefined => {
    if (!describes || 'kind' in describes) return describes && comments.forClass(describes);
    const signature = functionDeclaredAt(source.text, end);
    return signature && comments.forHandWritten({ at, scope: describes, signature });
  };
  const added = unit.diagnostics.attempt(addition);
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

/** `_CTOR_DEFAULT` is left to m4, and only its comment is written here. */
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
