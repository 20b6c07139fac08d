import { refuse } from '../refusal';
import { BINARY_PRECEDENCE, type CType, type Expression } from './syntax';
import type { Token } from './tokens';

const BUILT_IN = /^(?:unsigned|signed|long|short|int|char|float|double|void)$/;
const NUMBER_TYPE =
  /^(?:g(?:u?int\d*|u?char|u?long|u?short|s?size|double|float|boolean|(?:const)?pointer)|size_t)$/;
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>)?=$/;
const MAX_NESTING = 60;

/**
 * Parses C types and expressions. Written by hand, because syntax highlighters' grammars do not get precedence right.
 */
export class ExpressionParser {
  protected at = 0;
  /** Comments inside the current statement that are not attached to an argument. */
  protected readonly strayComments: string[] = [];
  private depth = 0;

  constructor(protected readonly tokens: readonly Token[]) {}

  /** Looks ahead, past comments. */
  protected peek(ahead = 0): Token {
    for (let at = this.at; at < this.tokens.length; at++) {
      const token = this.tokens[at];
      if (token && token.kind !== 'comment' && ahead-- === 0) return token;
    }
    return { kind: 'end', text: '', lineEnds: 1 };
  }

  protected take(): Token {
    for (;;) {
      const token = this.tokens[this.at++] ?? refuse('an unfinished statement');
      if (token.kind !== 'comment') return token;
      this.strayComments.push(token.text);
    }
  }

  protected accept(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.take();
    return true;
  }

  protected expect(text: string): void {
    if (!this.accept(text)) refuse(`"${this.peek().text}" where C needs "${text}"`);
  }

  protected word(): string {
    const { kind, text } = this.take();
    return kind === 'word' ? text : refuse(`"${text}" where C needs a name`);
  }

  protected nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) refuse('too deep a nesting');
    const result = read();
    this.depth--;
    return result;
  }

  /** Parses a type without its `*`s, which in C belong to each declared name (`int *a, b`). */
  protected baseType(): CType {
    let isConst = this.accept('const');
    let name = this.word();
    while (BUILT_IN.test(name.replace(/.* /, '')) && BUILT_IN.test(this.peek().text))
      name += ` ${this.word()}`;
    isConst = this.accept('const') || isConst;
    return { name, pointers: 0, isConst };
  }

  protected withPointers(base: CType): CType {
    let { pointers } = base;
    for (; this.accept('*'); this.accept('const')) pointers++;
    return { ...base, pointers };
  }

  protected expression(): Expression {
    return this.nested(() => {
      const left = this.binary(0);
      if (ASSIGNMENT.test(this.peek().text))
        return { kind: 'assignment', operator: this.take().text, left, right: this.expression() };
      if (!this.accept('?')) return left;
      const then = this.expression();
      this.expect(':');
      return { kind: 'conditional', condition: left, then, otherwise: this.expression() };
    });
  }

  private binary(lowest: number): Expression {
    let left = this.unary();
    for (let level; (level = BINARY_PRECEDENCE.get(this.peek().text) ?? 0) > lowest;)
      left = { kind: 'binary', operator: this.take().text, left, right: this.binary(level) };
    return left;
  }

  private unary(): Expression {
    if (/^(?:[-+!~*&]|\+\+|--)$/.test(this.peek().text))
      return { kind: 'prefix', operator: this.take().text, operand: this.nested(() => this.unary()) };
    if (!this.startsCast()) return this.postfix(this.primary());
    this.expect('(');
    const type = this.withPointers(this.baseType());
    this.expect(')');
    return { kind: 'cast', type, operand: this.nested(() => this.unary()) };
  }

  private startsCast(): boolean {
    const [open, first, second, third] = [this.peek(), this.peek(1), this.peek(2), this.peek(3)];
    if (open.text !== '(' || first.kind !== 'word') return false;
    if (first.text === 'const' || BUILT_IN.test(first.text) || NUMBER_TYPE.test(first.text)) return true;
    if (second.text === '*') return third.text === ')' || third.text === '*';
    return second.text === ')' && third.kind !== 'symbol' && /^[A-Z].*[a-z]/.test(first.text);
  }

  private postfix(operand: Expression): Expression {
    for (;;) {
      const { text } = this.peek();
      if (text === '(' && operand.kind === 'name') {
        this.take();
        operand = { kind: 'call', callee: operand.name, args: this.listUpTo(')') };
      } else if (this.accept('[')) {
        operand = { kind: 'index', operand, index: this.expression() };
        this.expect(']');
      } else if (this.accept('->') || this.accept('.'))
        operand = { kind: 'field', operand, name: this.word() };
      else if (text === '++' || text === '--')
        operand = { kind: 'postfix', operator: this.take().text, operand };
      else return operand;
    }
  }

  private listUpTo(close: string): Expression[] {
    const items: Expression[] = [];
    while (!this.accept(close)) {
      const item = this.expression();
      if (this.peek().text !== close) this.expect(',');
      const next = this.tokens[this.at];
      const isRemarked = next?.kind === 'comment' && next.lineEnds === 0 && !next.text.includes('\n');
      if (isRemarked) this.at++;
      items.push(isRemarked ? { ...item, comment: next.text } : item);
    }
    return items;
  }

  private primary(): Expression {
    const { kind, text } = this.take();
    if (kind === 'word') return { kind: 'name', name: text };
    if (kind === 'number' || kind === 'character') return { kind, text };
    if (kind === 'string') {
      let joined = text;
      while (this.peek().kind === 'string')
        joined += (this.peek().lineEnds > 0 ? '\n' : ' ') + this.take().text;
      return { kind, text: joined };
    }
    if (text === '{') return { kind: 'list', items: this.listUpTo('}') };
    if (text !== '(') refuse(`"${text}" where C needs a value`);
    const operand = this.expression();
    this.expect(')');
    return { kind: 'parentheses', operand };
  }
}
