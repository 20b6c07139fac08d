import type { Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import type { BindingFile, ClassDeclaration, Scope } from './declarations';
import type { MemberDeclaration } from './declaring-macros';

export interface TextPiece {
  /** Macros expand in `code` and `m4`; only in `m4` do quotes and builtins count. `verbatim` is never touched. */
  readonly kind: 'code' | 'm4' | 'verbatim';
  readonly start: number;
  readonly end: number;
  /** For a doc comment: the wrapped class under it. */
  readonly describes?: ClassDeclaration | undefined;
}

/** Stands before `_CTOR_DEFAULT`. */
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

/** A word in the code that looks like a macro, and is left for m4: a switch such as `_CUSTOM_DTOR`. */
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
  /** False if a fault in the syntax stopped the parser before the end. */
  readonly isComplete: boolean;
}
