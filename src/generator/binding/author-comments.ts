import type { Piece, TextPiece } from './pieces';

// Matches a comment that documents a group, a page or a named symbol, and not the declaration under it.
const STANDS_ALONE =
  /[@\\](?:[{}]|(?:defgroup|addtogroup|name|file|page|mainpage|example|namespace|cond|endcond)\b)/;

export function isDocComment(comment: string): boolean {
  return /^(?:\/\*[*!](?![<*/])|\/\/[/!](?![</]))/.test(comment) && !STANDS_ALONE.test(comment);
}

/** Removes the doc comment at the end of `pieces`, if there is one, and returns its text without the delimiters. */
export function detachComment(pieces: Piece[], text: string): string | undefined {
  const lines: string[] = [];
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    // An `#m4` line, such as a conversion, may come between a comment and the `_WRAP_*` macro that it documents.
    if (piece?.kind === 'm4' && lines.length === 0) continue;
    if (piece?.kind !== 'code' && piece?.kind !== 'verbatim') break;
    const content = text.slice(piece.start, piece.end);
    if (piece.kind === 'code') {
      if (lines.length > 0 ? /^[ \t]*\n[ \t]*$/.test(content) : !/\S/.test(content)) continue;
      break;
    }
    const isBlock = content.startsWith('/*');
    if (!isDocComment(content) || (isBlock && lines.length > 0)) break;
    pieces.push(...pieces.splice(index).filter(({ kind }) => kind === 'm4'));
    if (isBlock) return content.slice(3, -2).trimEnd();
    lines.unshift(content.slice(3));
  }
  return lines.length > 0 ? lines.join('\n *') : undefined;
}

/** The text of the doc comments that follow `offset`, with only white space before them. */
export function docCommentsAt(text: string, offset: number): string {
  const comments = /(?:\s*(?:\/\*[*!][^]*?\*\/|\/\/[/!].*))*/y;
  comments.lastIndex = offset;
  return comments.exec(text)?.[0] ?? '';
}

/**
 * The doc comments that the parser has read but not yet attached to a declaration. If several precede one declaration,
 * gmmdoc adds its generated text to the last of them only.
 */
export class PendingComments {
  /** The comments' indexes in `pieces`. */
  private places: number[] = [];
  /** Whether a `_WRAP_METHOD_DOCS_ONLY` documents the next declaration. */
  followsDocsMacro = false;

  constructor(private readonly pieces: Piece[]) {}

  get indexes(): number[] {
    return [...this.places];
  }

  get isPending(): boolean {
    return this.places.length > 0 || this.followsDocsMacro;
  }

  /** Records the last of `pieces` as a pending doc comment. */
  add(): void {
    this.places.push(this.pieces.length - 1);
  }

  clear(): void {
    this.places = [];
    this.followsDocsMacro = false;
  }

  mark(index: number | undefined, describes: TextPiece['describes']): void {
    const piece = this.pieces[index ?? -1];
    if (index !== undefined && piece?.kind === 'verbatim') this.pieces[index] = { ...piece, describes };
  }

  textAt(indexes: readonly number[], text: string): string | undefined {
    const texts = indexes.flatMap((index) => {
      const piece = this.pieces[index];
      return piece?.kind === 'verbatim' ? text.slice(piece.start, piece.end) : [];
    });
    return texts.join('\n') || undefined;
  }
}
