import path from 'node:path';
import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { Source } from '../../base/source';
import { detachComment, docCommentsAt, isDocComment, PendingComments } from './author-comments';
import { closingParenthesis, endInsideString, splitArguments, stripComments, tooDeepAt } from './cpp-text';
import type { BindingFile, ClassDeclaration, CppSignature, Declaration, Scope } from './declarations';
import { declaringMacros } from './declaring-macros';
import { functionDeclaredAt, memberFunctions } from './hand-written';
import { MacroCall } from './macro-call';
import type { MacroUse, ParsedFile, Piece } from './pieces';
import { openBlock, type Block, type Head } from './scopes';
import { duplicateBraces } from './syntax/branches';
import { nextToken, type Token } from './tokens';

const FILE_SCOPE: Scope = { namespaces: [], classes: [] };
const LONGEST_CALL = 2000;

/** Reads a .hg or .ccg file. Throws a `Failure` only if the file cannot be read. */
export function parseBindingFile(file: string, diagnostics: Diagnostics): ParsedFile {
  return parseBindingSource(Source.read(file), diagnostics);
}

export function parseBindingSource(source: Source, diagnostics: Diagnostics): ParsedFile {
  return new Parser(source, diagnostics).parse();
}

/** The arguments of a macro call. Empty if no parentheses follow the macro's name. */
export function argumentsOf(file: ParsedFile, use: MacroUse): string[] {
  const { text } = file.source;
  const open = use.offset + use.name.length;
  return text[open] === '(' ? splitArguments(text.slice(open + 1, closingParenthesis(text, open))) : [];
}

class Parser {
  private readonly pieces: Piece[] = [];
  private readonly declarations: Declaration[] = [];
  private readonly macroUses: MacroUse[] = [];
  private readonly blocks: Block[] = [];
  private readonly duplicateBraces: ReadonlySet<number>;
  private defs: BindingFile['defs'];
  private head: Head | undefined;
  private readonly comments = new PendingComments(this.pieces);
  /** The offset up to which the text has been turned into `pieces`. */
  private taken = 0;

  constructor(
    private readonly source: Source,
    private readonly diagnostics: Diagnostics,
  ) {
    this.duplicateBraces = duplicateBraces(source.text);
  }

  parse(): ParsedFile {
    const { source, pieces, declarations, macroUses } = this;
    const errorsBefore = this.diagnostics.errorReports;
    const isComplete =
      this.diagnostics.attempt(() => {
        const deep = tooDeepAt(source.text, limits.nestingDepth);
        if (deep >= 0) this.refuseNesting('parentheses', deep);
        for (
          let token = nextToken(source, 0);
          token;
          token = nextToken(source, Math.max(token.end, this.taken))
        ) {
          this.accept(token);
        }
        this.takeCode(source.text.length);
        const unclosed = this.blocks.find((block) => block.wrapped)?.wrapped;
        if (unclosed)
          throw new Failure('bad-syntax', unclosed.at, `the class ${unclosed.cppName} has no closing }`);
        return true;
      }) === true;
    const hasErrors = this.diagnostics.errorReports > errorsBefore;
    const isDeprecated = macroUses.some(({ name }) => name === '_IS_DEPRECATED');
    const { name } = path.parse(source.file);
    return {
      name,
      path: source.file,
      defs: this.defs,
      isDeprecated,
      declarations,
      source,
      pieces,
      macroUses,
      hasErrors,
      isComplete,
    };
  }

  private get scope(): Scope {
    return this.blocks.at(-1)?.scope ?? FILE_SCOPE;
  }

  private takeCode(end: number): void {
    if (end <= this.taken) return;
    if (this.comments.isPending && /[;{}]/.test(this.source.text.slice(this.taken, end)))
      this.comments.clear();
    this.pieces.push({ kind: 'code', start: this.taken, end });
    this.taken = end;
  }

  /** Adds `piece`, if given, instead of the text from `start` to `end`. */
  private replace(start: number, end: number, piece?: Piece): void {
    this.takeCode(start);
    if (piece) this.pieces.push(piece);
    this.taken = end;
  }

  private accept({ kind, start, end, inner }: Token): void {
    switch (kind) {
      case 'comment':
      case 'verbatim':
        this.replace(start, end, { kind: 'verbatim', start, end });
        if (kind === 'comment' && isDocComment(this.source.text.slice(start, end))) this.comments.add();
        return;
      case 'm4':
        return this.acceptM4(start, end, inner ?? [start, end]);
      case 'dnl':
        return this.replace(start, end);
      case 'scope-word':
        this.replace(start, start, { kind: 'code', start, end: start });
        this.head = {
          offset: start,
          pieceIndex: this.pieces.length - 1,
          commentIndexes: this.comments.indexes,
        };
        return;
      case '{':
        return this.duplicateBraces.has(start) ? undefined : this.open(start);
      case '}':
        return this.duplicateBraces.has(start) ? undefined : this.close(start);
      case 'macro':
        return this.acceptMacro(this.source.text.slice(start, end), start, end);
    }
  }

  private acceptM4(start: number, end: number, [innerStart, innerEnd]: readonly [number, number]): void {
    this.replace(start, end, { kind: 'm4', start: innerStart, end: innerEnd });
    // Record the macros that affect the generated `wrap_init()`, such as `_IS_DEPRECATED`, even inside m4 code. The
    // `wrap-init` command does not run m4, so it would not see them otherwise.
    const switches = /\bdnl\b.*|\b(_IS_DEPRECATED|_G\w*PROC_\w+|_\w*WRAP_INIT\w*)/g;
    for (const { 1: name, index } of this.source.text.slice(innerStart, innerEnd).matchAll(switches)) {
      if (name) this.macroUses.push({ name, offset: innerStart + index, owner: this.scope.owner });
    }
  }

  private refuseNesting(what: string, offset: number): never {
    throw new Failure(
      'limit-exceeded',
      this.source.locate(offset),
      `${what} nest more than ${limits.nestingDepth} deep`,
    );
  }

  private open(brace: number): void {
    if (this.blocks.length >= limits.nestingDepth) this.refuseNesting('braces', brace);
    const block = openBlock(this.source.text, this.head, brace, this.scope);
    if (block.head && block.namespace !== undefined) {
      this.pieces[block.head.pieceIndex] = { kind: 'namespace-start', name: block.namespace };
    }
    this.blocks.push(block);
    this.head = undefined;
  }

  private close(brace: number): void {
    const block = this.blocks.pop();
    this.head = undefined;
    if (block) block.bodyEnd = brace;
    if (block?.wrapped) this.replace(brace, brace, { kind: 'class-end', declaration: block.wrapped });
    if (block?.namespace !== undefined) this.replace(brace + 1, brace + 1, { kind: 'namespace-end' });
  }

  private acceptMacro(name: string, start: number, end: number): void {
    const read = declaringMacros.get(name);
    const isClass = name.startsWith('_CLASS_');
    if (!read && name !== '_DEFS') this.macroUses.push({ name, offset: start, owner: this.scope.owner });
    if (!read && !isClass && name !== '_DEFS') return this.acceptCallForM4(name, start, end);
    const { text } = this.source;
    const at = this.source.locate(start);
    const open = text.indexOf('(', end);
    if (open < 0 || /\S/.test(text.slice(end, open))) {
      if (!isClass) this.diagnostics.report('bad-macro-call', at, `${name} lacks its arguments`);
      return;
    }
    const { close, inside } = this.argumentText(name, open, at);
    // Remove the macro call and the newline after it. The generated code ends with a newline of its own, and a blank
    // line would separate a comment from what it describes.
    if (!isClass) this.replace(start, close + (text[close + 1] === '\n' ? 2 : 1));
    const documented = name.startsWith('_WRAP_');
    const authorComment = documented ? detachComment(this.pieces, text) : undefined;
    if (documented) this.comments.clear();
    if (name === '_WRAP_METHOD_DOCS_ONLY') this.comments.followsDocsMacro = true;
    const call = new MacroCall(name, inside, { at, scope: this.scope, authorComment });
    this.diagnostics.attempt(() => {
      if (isClass) return this.startClass(call);
      if (read) {
        let declaration = read(call, () => functionDeclaredAt(text, close + 1));
        if (declaration.kind === 'method-docs')
          declaration = { ...declaration, commentBelow: docCommentsAt(text, close + 1) };
        this.declarations.push(declaration);
        this.pieces.push({ kind: 'declaration', declaration });
      } else {
        this.defs = {
          module: call.take('the module’s name'),
          stem: call.take('the name of the .defs file'),
          at,
        };
      }
      call.reportOptions(this.diagnostics);
    });
  }

  private argumentText(name: string, open: number, at: Location): { close: number; inside: string } {
    const { text } = this.source;
    const close = closingParenthesis(text, open);
    // A string that is left open would swallow the macros after it.
    const early = endInsideString(text, open, close);
    if (early >= 0) {
      this.diagnostics.report('unclosed-string', at, `a string in this ${name} has no closing "`);
      return { close: early, inside: `${text.slice(open + 1, early)}"` };
    }
    if (close < 0) throw new Failure('bad-syntax', at, `this ${name}( has no closing )`);
    return { close, inside: text.slice(open + 1, close) };
  }

  private acceptCallForM4(name: string, start: number, open: number): void {
    const { text } = this.source;
    if (name === '_CTOR_DEFAULT') this.acceptDefaultConstructor(start);
    const ahead = text[open] === '(' ? text.slice(open, open + LONGEST_CALL) : '';
    const end = open + closingParenthesis(ahead, 0) + 1;
    // A call with m4-quoted arguments is m4, even if the author left out `#m4`.
    if (/[(,]\s*`[^`']*'\s*[,)]/.test(text.slice(open, end)))
      this.replace(start, end, { kind: 'm4', start, end });
    // Drop a `;` after these macros. They write one themselves, and a second gives a compiler warning with -pedantic.
    if (text[end] === ';' && /^_(?:MEMBER_|CTOR_DEFAULT$)/.test(name)) this.replace(end, end + 1);
  }

  private acceptDefaultConstructor(start: number): void {
    this.takeCode(start);
    if (this.scope.owner && !this.comments.followsDocsMacro) {
      const authorComment = detachComment(this.pieces, this.source.text);
      const at = this.source.locate(start);
      this.pieces.push({ kind: 'default-constructor', at, scope: this.scope, authorComment });
    }
    this.comments.clear();
  }

  private startClass(call: MacroCall): void {
    const block = this.blocks.at(-1);
    if (!block?.head || !block.bases) return call.fail('stands outside a class');
    if (block.scope.owner) return call.fail(`stands inside the wrapped class ${block.scope.owner.cppName}`);
    const { text } = this.source;
    const macroArguments = splitArguments(stripComments(call.text));
    const { commentIndexes } = block.head;
    let members: CppSignature[] | undefined;
    const declaration: ClassDeclaration = {
      kind: 'class',
      at: call.place.at,
      scope: this.blocks.at(-2)?.scope ?? FILE_SCOPE,
      flavour: call.macro.slice('_CLASS_'.length),
      cppName: call.take('the C++ name'),
      cName: macroArguments[1] ?? '',
      macroArguments,
      bases: block.bases,
      hasComment: commentIndexes.length > 0,
      comment: this.comments.textAt(commentIndexes, text),
      handWritten: () => (members ??= memberFunctions(text.slice(block.bodyStart, block.bodyEnd))),
    };
    this.comments.mark(commentIndexes.at(-1), declaration);
    block.wrapped = declaration;
    block.scope = { ...block.scope, owner: declaration };
    this.declarations.push(declaration);
    this.pieces[block.head.pieceIndex] = { kind: 'class-start', declaration };
  }
}
