import type { Location } from '../../base/diagnostics';
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  CppSignature,
  CreateDeclaration,
  EnumDeclaration,
  Enumerator,
  MethodDeclaration,
  MethodDocsDeclaration,
  PropertyDeclaration,
  SignalDeclaration,
  VfuncDeclaration,
} from '../binding/declarations';
import type { MemberInFile } from '../binding/hand-written-members';
import type { Doubt } from './doubts';
import type { Passage } from './rules/rewrite';

export interface Comment {
  /** A whole Doxygen block comment, not indented and with no final newline. Empty if there is nothing to say. */
  readonly text: string;
  /** Where most of the comment's text was written, if not at the declaration. */
  readonly origin?: Location | undefined;
  readonly parts?: readonly CommentPart[];
}

/** A comment, with the data that `gmmdoc doubts` and the closing "C function" section need. */
export interface WrittenComment extends Comment {
  /** The C texts and author's paragraphs that the comment was made from, after they were reworded for C++. */
  readonly passages?: readonly Passage[];
  /** For a class: the statements of its author that the declarations disprove. */
  readonly doubts?: readonly Doubt[];
  /** For a function: the name of the C function whose docs were looked up. */
  readonly cName?: string | undefined;
  /** For a class or a hand-written member: a corrected comment, to stand in the place of the author's. */
  readonly authorText?: string | undefined;
}

/** Where one part of a comment came from. */
export interface CommentPart {
  /** `description`, `@param x`, `@return`, `default value` and so on. */
  readonly label: string;
  /**
   * `docs`, `gir` and `defs` are the C library's docs, introspection and `.defs` files. `override` is a maintainer's
   * replacement for a C text. `author` is a comment in the .hg file, `option` an option of the wrapping macro, and
   * `generated` gmmdoc's own words.
   */
  readonly origin: 'docs' | 'override' | 'gir' | 'defs' | 'author' | 'option' | 'generated';
  readonly at: Location;
}

export type PropertyAccess = 'read-write' | 'read' | 'write';

/**
 * Gives code generation the comment for each declaration, the author's own words included.
 * An `overload` holds some of the declaration's own parameter objects, in order.
 */
export interface CommentWriter {
  /** The comment of a class. If the author wrote one, this is the text that is appended to it. */
  forClass(declaration: ClassDeclaration): WrittenComment;
  forMethod(declaration: MethodDeclaration, overload: CppSignature): WrittenComment;
  forMethodDocs(declaration: MethodDocsDeclaration): WrittenComment;
  /** The comment of a hand-written member. If the author wrote one, this is the text that is appended to it. */
  forHandWritten(member: MemberInFile): WrittenComment;
  forConstructor(
    declaration: ConstructorDeclaration | CreateDeclaration,
    overload: CppSignature,
  ): WrittenComment;
  /** For `signal_name()`; `withDetail` if this overload takes the detail. */
  forSignal(declaration: SignalDeclaration, withDetail: boolean): WrittenComment;
  /** The comment of a signal's default handler, `on_name()`. */
  forDefaultHandler(declaration: SignalDeclaration): WrittenComment;
  forVfunc(declaration: VfuncDeclaration): WrittenComment;
  forProperty(declaration: PropertyDeclaration, access: PropertyAccess): WrittenComment;
  /**
   * For an enum, or for an error's `Code`. For `enum-docs` it covers the values too.
   * `bare` leaves out `@ingroup` and the operators, which a binding's own macro may write.
   */
  forEnum(declaration: EnumDeclaration, bare?: boolean): WrittenComment;
  /** The comment of one enumerator, to stand directly above it. */
  forEnumerator(declaration: EnumDeclaration, enumerator: Enumerator): WrittenComment;
  forErrorClass(declaration: EnumDeclaration): WrittenComment;
}
