import type { Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import type { BindingFile, ClassDeclaration, Scope } from './declarations';
import type { MemberDeclaration } from './declaring-macros';

export interface TextPiece {
  /**
   * How the m4 macro processor treats the text. `code` is C++ in which macros expand. In `m4`, m4's quotes and builtins
   * work too. `verbatim` is copied unchanged.
   */
  readonly kind: 'code' | 'm4' | 'verbatim';
  readonly start: number;
  readonly end: number;
  /** If the piece is a wrapped class's doc comment: that class. */
  readonly describes?: ClassDeclaration | undefined;
}

/** Marks the position just before a `_CTOR_DEFAULT`, where the constructor's doc comment is written. */
export interface DefaultConstructorPiece {
  readonly kind: 'default-constructor';
  readonly at: Location;
  readonly scope: Scope;
  readonly authorComment: string | undefined;
}

/** A .hg or .ccg file is a sequence of these pieces. */
export type Piece =
  | TextPiece
  | DefaultConstructorPiece
  | { readonly kind: 'declaration'; readonly declaration: MemberDeclaration }
  | { readonly kind: 'namespace-start'; readonly name: string }
  | { readonly kind: 'namespace-end' }
  | { readonly kind: 'class-start' | 'class-end'; readonly declaration: ClassDeclaration };

/** A word in the code that looks like a macro and is left for m4 to expand, such as `_CUSTOM_DTOR`. */
export interface MacroUse {
  readonly name: string;
  readonly offset: number;
  readonly owner: ClassDeclaration | undefined;
}

export interface ParsedFile extends BindingFile {
  readonly source: Source;
  readonly pieces: readonly Piece[];
  readonly macroUses: readonly MacroUse[];
  readonly hasErrors: boolean;
  /** False if a syntax error stopped the parser before the end of the file. */
  readonly isComplete: boolean;
}
