import { isDocComment } from './author-comments';
import type { HandWrittenMember, Scope } from './declarations';
import { functionDeclaredAt } from './hand-written';
import type { ParsedFile, Piece } from './pieces';

/** A public or protected member that a wrapped class declares without a macro, and its doc comment. */
export interface MemberInFile extends HandWrittenMember {
  /** The offsets of the doc comment. With no comment, both are the start of the declaration. */
  readonly start: number;
  readonly end: number;
  /** The doc comment's text without its delimiters, like the `authorComment` of a `_WRAP_*` declaration. */
  readonly authorComment: string | undefined;
}

const membersByFile = new WeakMap<ParsedFile, readonly MemberInFile[]>();

/**
 * The hand-written members of a file's wrapped classes, in order. Leaves out those that are documented by
 * `_WRAP_METHOD_DOCS_ONLY`, a Doxygen group or a base class.
 */
export function handWrittenMembers(file: ParsedFile): readonly MemberInFile[] {
  let members = membersByFile.get(file);
  if (!members) membersByFile.set(file, (members = new MemberScanner(file).scan()));
  return members;
}

const TOKEN = /^[ \t]*#(?:.*\\\n)*.*|\b(public|protected|private)\s*:(?!:)|\w+|[(){};]/gm;
const INHERITS_DOCS = /\boverride\b|=\s*(?:delete|default)\b/;

interface Statement {
  readonly start: number;
  /** The name of the macro that the statement calls, if it is such a call. */
  readonly macro: string | undefined;
}

class MemberScanner {
  private readonly members: MemberInFile[] = [];
  private readonly text: string;
  /** The scope of the wrapped class being scanned. Undefined outside one. */
  private scope: Scope | undefined;
  private braces = 0;
  private parentheses = 0;
  private isPrivate = false;
  private statement: Statement | undefined;
  private comment: { start: number; end: number } | undefined;
  private isDocumentedElsewhere = false;

  constructor(private readonly file: ParsedFile) {
    this.text = file.source.text;
  }

  scan(): MemberInFile[] {
    for (const piece of this.file.pieces) if (this.scope || piece.kind === 'class-start') this.accept(piece);
    return this.members;
  }

  private accept(piece: Piece): void {
    switch (piece.kind) {
      case 'class-start': {
        const { scope, cppName } = piece.declaration;
        this.scope = { ...scope, classes: [...scope.classes, cppName], owner: piece.declaration };
        this.braces = this.parentheses = 0;
        return this.endStatement();
      }
      case 'class-end':
        this.scope = undefined;
        return;
      case 'code':
        return this.acceptCode(piece.start, piece.end);
      case 'verbatim':
        return this.acceptComment(piece.start, piece.end);
      case 'default-constructor':
        return this.endStatement();
      case 'declaration':
        if (piece.declaration.kind === 'ignore') return;
        this.endStatement();
        this.isDocumentedElsewhere = piece.declaration.kind === 'method-docs';
    }
  }

  private acceptComment(start: number, end: number): void {
    const comment = this.text.slice(start, end);
    if (this.statement || this.braces !== 1 || !/^\/(?:\*[*!]|\/[/!])/.test(comment)) return;
    if (comment[3] === '<') {
      // `///<` documents the member before it.
      if (this.members.at(-1)?.authorComment === undefined) this.members.pop();
    } else if (isDocComment(comment)) {
      const last = this.comment;
      const continuesLines =
        last &&
        comment[1] === '/' &&
        /^\/\/.*(?:\n[ \t]*\/\/.*)*\n[ \t]*$/.test(this.text.slice(last.start, start));
      this.comment = { start: continuesLines ? last.start : start, end };
    } else if (/[@\\]\{/.test(comment)) this.isDocumentedElsewhere ||= !/[@\\]name\b/.test(comment);
  }

  private acceptCode(start: number, end: number): void {
    // The parser splits code at m4 keywords such as `ifdef`, so a piece may start inside an `#ifdef` line. Skip that
    // line.
    const lineStart = this.text.lastIndexOf('\n', start - 1) + 1;
    const from = /^[ \t]*#/.test(this.text.slice(lineStart, start)) ? this.text.indexOf('\n', start) : start;
    for (const { 0: token, 1: access, index } of this.text.slice(from, end).matchAll(TOKEN)) {
      const at = from + index;
      if (this.braces === 0 && (token === 'class' || token === 'struct')) this.isPrivate = token === 'class';
      if (token === '(') this.parentheses++;
      else if (token === ')') {
        if (--this.parentheses === 0 && this.braces === 1) this.endMacroCall();
      } else if (this.parentheses > 0) continue;
      else if (token === '}') this.braces--;
      else if (token === '{' || token === ';') {
        if (this.braces === 1) this.endDeclaration(at);
        if (token === '{') this.braces++;
      } else if (this.braces !== 1 || this.statement) continue;
      else if (access) this.isPrivate = access === 'private';
      else if (/^\w/.test(token)) this.startStatement(token, at);
    }
  }

  private startStatement(word: string, at: number): void {
    const isMacro = /^_[A-Z]/.test(word);
    // In `::Name`, `~Name` and `[[attribute]]`, the statement starts before its first word.
    const start = at - (/(?:::|~|\[\[)$/.exec(this.text.slice(at - 2, at))?.[0].length ?? 0);
    if (!isMacro || this.text[at + word.length] === '(')
      this.statement = { start, macro: isMacro ? word : undefined };
  }

  private endMacroCall(): void {
    const macro = this.statement?.macro;
    if (macro === undefined) return;
    if (/^_(?:MEMBER|CTOR|WRAP)_/.test(macro)) this.endStatement();
    else this.statement = undefined;
  }

  private endDeclaration(end: number): void {
    const { statement, comment, scope, text } = this;
    if (!statement) return;
    const declaration = text.slice(statement.start, end);
    const isWanted =
      !this.isDocumentedElsewhere &&
      (comment !== undefined || !(this.isPrivate || INHERITS_DOCS.test(declaration)));
    const signature = isWanted ? functionDeclaredAt(`${declaration};`, 0) : undefined;
    if (signature && scope) {
      const { start, end: commentEnd } = comment ?? { start: statement.start, end: statement.start };
      const authorComment = comment && withoutDelimiters(text.slice(start, commentEnd));
      const at = this.file.source.locate(start);
      this.members.push({ at, scope, signature, start, end: commentEnd, authorComment });
    }
    this.endStatement();
  }

  private endStatement(): void {
    this.statement = this.comment = undefined;
    this.isDocumentedElsewhere = false;
  }
}

/** The text of one block comment, or of a run of line comments. Later lines start with ` *`. */
export function withoutDelimiters(comment: string): string {
  return comment.startsWith('/*')
    ? comment.slice(3, -2).replace(/[\s*]+$/, '')
    : comment.slice(3).replace(/\n[ \t]*\/\/[/!]/g, '\n *');
}
