import type { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';
import { syntaxFault, tokenize, type Token } from './tokens';

/** A cursor over a meson.build's tokens, with one token of lookahead. */
export class TokenReader {
  private readonly tokens: Generator<Token, Token>;
  private ahead: Token | undefined;
  private depth = 0;

  constructor(private readonly source: Source) {
    this.tokens = tokenize(source);
  }

  get next(): Token {
    return (this.ahead ??= this.tokens.next().value);
  }

  take(): Token {
    const token = this.next;
    if (token.kind !== 'end') this.ahead = undefined;
    return token;
  }

  /** Whether one of these signs or keywords comes next. */
  sees(...texts: readonly string[]): boolean {
    const { kind, text } = this.next;
    return texts.includes(text) && ['sign', 'word', 'newline'].includes(kind);
  }

  accept(...texts: readonly string[]): string | undefined {
    return this.sees(...texts) ? this.take().text : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.fault(`expected ${text === '\n' ? 'the end of the line' : text}`);
  }

  word(): string {
    if (this.next.kind !== 'word') throw this.fault('expected a name');
    return this.take().text;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > limits.nestingDepth) throw this.fault(`this nests deeper than ${limits.nestingDepth}`);
    const result = read();
    this.depth--;
    return result;
  }

  fault(message: string): Failure {
    return syntaxFault(this.source, this.next.offset, message);
  }
}
