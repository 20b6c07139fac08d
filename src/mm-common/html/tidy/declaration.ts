import type { ByteText } from '../bytes';
import { tokenize, type Token } from './declaration-tokens';

/** The parser's state inside one pair of brackets. In an expression, `*` and `&` are operators and are left alone. */
interface Level {
  readonly holds: 'declarations' | 'template-arguments' | 'expression';
  readonly closer: string;
  /** Whether the brackets are part of a type, as in `decltype(x) &`, and not a parameter list. */
  readonly isPartOfType: boolean;
  /** Whether the parser is in an expression that an `=` or `requires` began. The next comma ends it. */
  inValue: boolean;
}

const TYPE_OF_EXPRESSION = new Set(['decltype', 'typeof', '__typeof__']);
const TAKES_EXPRESSION = new Set(['noexcept', 'sizeof', 'alignof', 'alignas', 'explicit', '__attribute__']);
const QUALIFIERS = new Set(['const', 'volatile', 'restrict', '__restrict', '__restrict__']);
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }));

/**
 * Respaces a declaration in gtkmm's style: `T &x` becomes `T& x`, and `template<` becomes `template <`. Only spaces
 * change. With `isAlias` (`using P = T *`), a type follows the `=`, and not a value.
 */
export function tidyDeclaration(html: ByteText, isAlias: boolean): ByteText {
  return new DeclarationTidier(html, isAlias).run();
}

class DeclarationTidier {
  private readonly tokens: Token[];
  private readonly outer: Level[] = [];
  private level: Level = { holds: 'declarations', closer: '', isPartOfType: false, inValue: false };
  /** Whether a parameter list has just closed, so that a `&` here is a ref-qualifier, as in `f() const &`. */
  private afterParameters = false;
  private readonly lastAngle: number;
  private result = '';
  private copied = 0;

  constructor(
    private readonly html: ByteText,
    private isAlias: boolean,
  ) {
    this.tokens = tokenize(html);
    this.lastAngle = this.tokens.findLastIndex(({ text }) => text === '>');
  }

  run(): ByteText {
    for (let at = 0; at < this.tokens.length; at++) {
      const text = this.textAt(at);
      if (text === '#define') break;
      if (text === '*' || text === '&') at = this.placeMarks(at);
      else if (text === 'operator') at = this.skipOperatorName(at);
      else this.follow(text, at);
    }
    return this.result + this.html.slice(this.copied);
  }

  private textAt(at: number): string {
    return this.tokens[at]?.text ?? '';
  }

  private get inExpression(): boolean {
    return this.level.inValue || this.level.holds === 'expression';
  }

  private follow(text: string, at: number): void {
    const closer = CLOSERS.get(text);
    if (closer) return this.openBracket(closer, at);
    switch (text) {
      case '<':
        return this.openAngle(at);
      case '>':
      case ')':
      case ']':
      case '}':
        return this.close(text);
      case ',':
        this.level.inValue = this.afterParameters = false;
        break;
      case '->':
        this.afterParameters = false;
        break;
      case '=':
        if (!this.isAlias || this.outer.length > 0) this.level.inValue = true;
        break;
      case 'requires':
        this.level.inValue = true;
        break;
      case 'using':
        this.isAlias = true;
    }
  }

  private openBracket(closer: string, at: number): void {
    const before = this.textAt(at - 1);
    const isPartOfType = TYPE_OF_EXPRESSION.has(before);
    const groups = this.level.holds === 'template-arguments' && !this.endsType(at - 1);
    const isExpression = closer !== ')' || isPartOfType || groups || TAKES_EXPRESSION.has(before);
    this.enter(isExpression ? 'expression' : 'declarations', closer, isPartOfType);
  }

  private openAngle(at: number): void {
    const [before, angle] = [this.tokens[at - 1], this.tokens[at]];
    if (before?.text === 'template' && angle && !this.inExpression) {
      if (before.end === angle.start) this.replace(angle.start, angle.start, ' ');
      return this.enter('declarations', '>', true);
    }
    const isOperator = ['<', '='].includes(this.textAt(at + 1)) || at > this.lastAngle;
    if (before?.isWord && !/^\d/.test(before.text) && !isOperator)
      this.enter('template-arguments', '>', true);
  }

  private enter(holds: Level['holds'], closer: string, isPartOfType: boolean): void {
    const level = {
      holds: this.inExpression ? 'expression' : holds,
      closer,
      isPartOfType,
      inValue: false,
    } as const;
    this.outer.push(this.level);
    this.level = level;
    this.afterParameters = false;
  }

  private close(closer: string): void {
    // A `<` that is still open when another bracket closes was a less-than operator, and not a template bracket.
    if (closer !== '>') while (this.level.closer === '>') this.level = this.outer.pop() ?? this.level;
    if (this.level.closer !== closer) return;
    this.afterParameters = !this.level.isPartOfType;
    this.level = this.outer.pop() ?? this.level;
  }

  /** Returns the index of the last token of an operator's name, which runs up to the parameter list. */
  private skipOperatorName(at: number): number {
    let last = at + 1;
    while (last + 1 < this.tokens.length && this.textAt(last + 1) !== '(') last++;
    return last;
  }

  private endsType(at: number): boolean {
    const token = this.tokens[at];
    if (!token) return false;
    return token.isWord ? !/^\d/.test(token.text) : '>)*&'.includes(token.text);
  }

  /** Respaces a run of `*` and `&` tokens, such as `*&`, and returns the index of its last token. */
  private placeMarks(first: number): number {
    let last = first;
    while (this.textAt(last + 1) === '*' || this.textAt(last + 1) === '&') last++;
    const qualifiesFunction = this.afterParameters && !this.inExpression && this.textAt(first) === '&';
    if (!qualifiesFunction && !this.marksType(first, last)) return last;
    for (const { start } of qualifiesFunction ? [] : this.tokens.slice(first, last + 1)) {
      let from = start;
      while (this.html[from - 1] === ' ') from--;
      this.replace(from, start, '');
    }
    const end = this.tokens[last]?.end ?? 0;
    const next = this.tokens[last + 1];
    const touchesWord =
      next?.isWord && !/\s|&/.test(this.html.slice(end, next.start).replace(/<[^<>]*>/g, ''));
    if (touchesWord) this.replace(end, end, ' ');
    return last;
  }

  private marksType(first: number, last: number): boolean {
    // The `*` of `(*callback)` or `Class::*member` does not follow a type, so it stays.
    if (this.inExpression || !this.endsType(first - 1)) return false;
    if (this.level.holds !== 'template-arguments') return true;
    // A template argument declares no name, so `A && B` and `N * 2` there are expressions.
    const next = this.textAt(last + 1);
    const isFunctionType = next === '(' && (first === last || this.textAt(first) === '*');
    return isFunctionType || QUALIFIERS.has(next) || ['', '>', ',', '.', '['].includes(next);
  }

  private replace(start: number, end: number, text: string): void {
    this.result += this.html.slice(this.copied, start) + text;
    this.copied = end;
  }
}
