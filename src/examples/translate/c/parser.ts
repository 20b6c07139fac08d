import { refuse } from '../refusal';
import { ExpressionParser } from './expression-parser';
import type { CParameter, CType, Declaration, Expression, Statement } from './syntax';
import { tokenize } from './tokens';

const UNSUPPORTED = /^(?:typedef|struct|union|enum|goto|do|extern|sizeof)$/;

/** Parses a C example, which may mix function definitions and statements. */
export function parseExample(text: string): Statement[] {
  return new StatementParser(tokenize(text)).statementsUpTo('');
}

class StatementParser extends ExpressionParser {
  /** Parses statements up to and including the token `close`, which is `}`, or empty for the end of the text. */
  statementsUpTo(close: string): Statement[] {
    const statements: Statement[] = [];
    for (;;) {
      const token = this.tokens[this.at] ?? refuse('an unfinished block');
      const isClose = token.kind !== 'comment' && token.text === close;
      if (token.lineEnds > 1 && !isClose) statements.push({ kind: 'blank' });
      if (isClose || token.kind === 'comment') this.at++;
      if (isClose) return statements;
      if (token.kind === 'comment')
        statements.push({ kind: 'comment', text: token.text, isTrailing: token.lineEnds === 0 });
      else {
        const read = this.nested(() => this.statement());
        statements.push(...this.takeStrayComments(), ...read);
      }
    }
  }

  private takeStrayComments(): Statement[] {
    return this.strayComments.splice(0).map((text) => ({ kind: 'comment', text, isTrailing: false }));
  }

  /**
   * Parses the body of a function, an `if` or a loop. Comments from the parameter list or condition move to its start.
   */
  private body(): Statement[] {
    const isBlock = this.accept('{');
    const comments = this.takeStrayComments();
    const statements = isBlock ? this.statementsUpTo('}') : this.nested(() => this.statement());
    return [...comments, ...this.takeStrayComments(), ...statements];
  }

  /**
   * Consumes a statement's `;`. Examples in C docs are never compiled, so tolerate typos at the end of a line: a
   * missing `;`, a `:` in its place, or an extra `)`.
   */
  private endStatement(): void {
    if (this.peek().text === ')' && this.peek(1).text === ';') this.take();
    if (this.accept(';') || (this.peek(1).lineEnds > 0 && this.accept(':'))) return;
    const { kind, text, lineEnds } = this.peek();
    if (lineEnds === 0 || (kind !== 'word' && kind !== 'end' && text !== '}')) this.expect(';');
  }

  private condition(): Expression {
    this.expect('(');
    const condition = this.expression();
    this.expect(')');
    return condition;
  }

  private statement(): Statement[] {
    const { text } = this.peek();
    if (UNSUPPORTED.test(text)) refuse(text);
    if (this.accept(';')) return [];
    if (text === '{') return [{ kind: 'block', body: this.body() }];
    if (this.accept('if')) {
      const [condition, body] = [this.condition(), this.body()];
      return [{ kind: 'if', condition, body, otherwise: this.accept('else') ? this.body() : undefined }];
    }
    if (text === 'while' || text === 'switch') {
      this.take();
      return [{ kind: text, condition: this.condition(), body: this.body() }];
    }
    if (this.accept('for')) return [this.forLoop()];
    if (this.accept('case') || this.accept('default')) {
      const value = text === 'case' ? this.expression() : undefined;
      this.expect(':');
      return [{ kind: 'case', value }];
    }
    if (this.startsDeclaration()) return this.declarations();
    const statement = this.simpleStatement();
    this.endStatement();
    return [statement];
  }

  private simpleStatement(): Statement {
    if (this.accept('break')) return { kind: 'break' };
    if (this.accept('continue')) return { kind: 'continue' };
    if (!this.accept('return')) return { kind: 'expression', value: this.expression() };
    return { kind: 'return', value: this.peek().text === ';' ? undefined : this.expression() };
  }

  private forLoop(): Statement {
    this.expect('(');
    const start = this.statement();
    const condition = this.peek().text === ';' ? undefined : this.expression();
    this.expect(';');
    const step = this.peek().text === ')' ? undefined : this.expression();
    this.expect(')');
    return { kind: 'for', start, condition, step, body: this.body() };
  }

  private startsDeclaration(): boolean {
    const { kind, text } = this.peek();
    if (kind !== 'word' || /^(?:return|break|continue|else)$/.test(text)) return false;
    if (text.startsWith('g_auto')) return true;
    let ahead = 1;
    while (this.peek(ahead).text === '*') ahead++;
    return this.peek(ahead).kind === 'word';
  }

  private declarations(): Statement[] {
    const isStatic = this.accept('static');
    this.accept('inline');
    const base = this.autoCleanedType() ?? this.baseType();
    const declarations: Declaration[] = [];
    do {
      const [type, name] = [this.withPointers(base), this.word()];
      if (this.accept('('))
        return [
          { kind: 'function', result: type, name, parameters: this.parameters(), body: this.functionBody() },
        ];
      // Tolerate a name that was typed twice by mistake.
      this.accept(name);
      const isArray = this.accept('[');
      if (isArray) this.expect(']');
      const value = this.accept('=') ? this.expression() : undefined;
      declarations.push({ kind: 'declaration', type, name, isStatic, isArray, value });
    } while (this.accept(','));
    this.endStatement();
    return declarations;
  }

  /**
   * Parses the type inside GLib's automatic cleanup macros, `g_autoptr (GFile)` and `g_auto (GStrv)`, and skips
   * `g_autofree`. The macros are dropped, since C++ destructors do the cleanup.
   */
  private autoCleanedType(): CType | undefined {
    this.accept('g_autofree');
    const pointers = this.accept('g_autoptr') ? 1 : 0;
    if (pointers === 0 && !this.accept('g_auto')) return undefined;
    this.expect('(');
    const type = this.baseType();
    this.expect(')');
    return { ...type, pointers };
  }

  private parameters(): CParameter[] {
    const parameters: CParameter[] = [];
    if (this.peek(1).text === ')') this.accept('void');
    while (!this.accept(')')) {
      if (parameters.length > 0) this.expect(',');
      const [type, name] = [this.withPointers(this.baseType()), this.word()];
      this.accept('G_GNUC_UNUSED');
      parameters.push({ type, name });
    }
    return parameters;
  }

  private functionBody(): Statement[] {
    return this.peek().text === '{' ? this.body() : refuse('a prototype');
  }
}
