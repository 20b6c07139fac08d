import { newScope, type CppScope } from './cpp-index';

const SKIPPED = String.raw`\s+|/\*[^]*?(?:\*/|$)|//.*|\bdnl\b.*|#m4begin[^]*?(?:#m4end|$)|"(?:\\.|[^"\\\n])*"|'\\?.'`;
/** Matches parentheses with no comment or escape inside, so that the closing one is sure to be real. */
const plainGroup = (depth: number): string =>
  String.raw`\([^()"'/]*(?:(?:"[^"\\\n]*"${depth > 0 ? `|${plainGroup(depth - 1)}` : ''})[^()"'/]*){0,100}\)`;
/** Text that declares nothing by hand: spaces, comments, literals, and the macros that make up most of an .hg file. */
const IGNORED = String.raw`${SKIPPED}|_(?:WRAP|IGNORE)[A-Z_]*${plainGroup(2)}`;
/** Skips `IGNORED` text and captures the next token. After a very long run of skipped text, it captures nothing. */
const TOKEN = new RegExp(String.raw`(?:${IGNORED}){0,1000}(?:${IGNORED}|(#(?:\\\n|.)*|\w+|::|[^]))?`, 'y');
const PLAIN_GROUP = new RegExp(plainGroup(2), 'y');
const CLASS_ARGUMENTS = /[^,()]*,\s*(\w+)/y;
const GROUP_PART = new RegExp(String.raw`/\*[^]*?(?:\*/|$)|//.*|"(?:\\.|[^"\\\n])*"|'\\?.'|[(){}]`, 'g');
const MACRO = /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^_[A-Z]+$/;
const DECLARES_NO_MEMBER = new Set(['friend', 'class', 'struct', 'operator', '~']);
const NAME = /^[A-Za-z_]\w*$/;

interface OpenScope {
  readonly scope: CppScope;
  readonly isHidden: boolean;
  isPrivate: boolean;
}

/**
 * Lists the scopes, with their members' names, that a hand-written header or the C++ text of an .hg file declares.
 * Leaves out what is private or hidden from Doxygen.
 */
export function scanHeader(text: string): CppScope[] {
  return new HeaderScanner(text).scan();
}

/** Parses just enough C++ to find the name that each statement declares. */
class HeaderScanner {
  private at = 0;
  private readonly found: CppScope[] = [];
  private readonly outer: OpenScope[] = [];
  private current: OpenScope = { scope: newScope('namespace', ''), isHidden: false, isPrivate: false };
  private statement: string[] = [];
  /** For each open `#if`, whether it hides its text from Doxygen. */
  private readonly conditions: boolean[] = [];

  constructor(private readonly text: string) {}

  scan(): CppScope[] {
    for (let token = this.next(); token !== undefined; token = this.next()) {
      if (token === '(') this.openParenthesis();
      else if (token === '{') this.openBrace();
      else if (token === ';') this.endStatement();
      else if (token === '}') [this.current, this.statement] = [this.outer.pop() ?? this.current, []];
      else if (token === ':' && /^(public|protected|private)$/.test(this.statement.at(-1) ?? ''))
        [this.current.isPrivate, this.statement] = [this.statement.at(-1) === 'private', []];
      else this.statement.push(token);
    }
    return this.found;
  }

  private next(): string | undefined {
    while (this.at < this.text.length) {
      TOKEN.lastIndex = this.at;
      const token = TOKEN.exec(this.text)?.[1];
      this.at = TOKEN.lastIndex;
      if (token === undefined) continue;
      if (!token.startsWith('#')) return token;
      if (/^#\s*if/.test(token)) this.conditions.push(/^#\s*ifndef\s+DOXYGEN/.test(token));
      else if (/^#\s*endif/.test(token)) this.conditions.pop();
      else if (/^#\s*else/.test(token)) this.conditions.splice(-1, 1, false);
    }
    return undefined;
  }

  private get isVisible(): boolean {
    return !this.current.isHidden && !this.current.isPrivate && !this.conditions.includes(true);
  }

  private skipGroup(open: string, close: string): void {
    GROUP_PART.lastIndex = this.at;
    for (let depth = 1; depth > 0;) {
      const part = GROUP_PART.exec(this.text)?.[0];
      if (part === undefined) return void (this.at = this.text.length);
      depth += part === open ? 1 : part === close ? -1 : 0;
    }
    this.at = GROUP_PART.lastIndex;
  }

  private openParenthesis(): void {
    if (this.statement.at(-1)?.startsWith('_CLASS_')) {
      CLASS_ARGUMENTS.lastIndex = this.at;
      this.current.scope.cType = CLASS_ARGUMENTS.exec(this.text)?.[1];
    }
    PLAIN_GROUP.lastIndex = this.at - 1;
    if (PLAIN_GROUP.test(this.text)) this.at = PLAIN_GROUP.lastIndex;
    else this.skipGroup('(', ')');
    if (MACRO.test(this.statement.at(-1) ?? '')) this.statement.pop();
    else this.statement.push('()');
  }

  /** Returns the tokens of the current statement, without template arguments, and starts a new statement. */
  private takeStatement(): string[] {
    let depth = 0;
    const words = this.statement.filter((token) => {
      if (token === '<') depth++;
      else if (token === '>' && depth > 0) return depth-- < 0;
      return depth === 0;
    });
    this.statement = [];
    return words;
  }

  private openBrace(): void {
    const words = this.takeStatement();
    const head = words.includes(':') ? words.slice(0, words.indexOf(':')) : words;
    const name = head.findLast((word) => word !== 'final') ?? '';
    if (words.includes('namespace'))
      this.enter('namespace', words.slice(words.indexOf('namespace') + 1).join(''), false);
    else if (words.includes('enum')) this.readEnum(name, head.includes('class'));
    else if (!head.includes('()') && (head.includes('class') || head.includes('struct')))
      this.enter('class', name, head.includes('class'));
    else if (words.at(-1) === 'extern') this.outer.push(this.current);
    else {
      this.declare(words);
      this.skipGroup('{', '}');
    }
  }

  private inner(name: string): string {
    return this.current.scope.name ? `${this.current.scope.name}::${name}` : name;
  }

  private enter(kind: CppScope['kind'], name: string, isPrivate: boolean): void {
    const isHidden = !name || !this.isVisible;
    const scope = newScope(kind, isHidden ? '' : this.inner(name));
    if (!isHidden) this.found.push(scope);
    this.outer.push(this.current);
    this.current = { scope, isHidden, isPrivate };
  }

  private readEnum(name: string, isScoped: boolean): void {
    const scope = isScoped ? newScope('enum', this.inner(name)) : this.current.scope;
    if (this.isVisible && isScoped) this.found.push(scope);
    else if (this.isVisible && name !== 'enum') scope.types.add(name);
    let previous = ',';
    for (let token = this.next(); token !== undefined && token !== '}'; token = this.next()) {
      if (token === '(') this.skipGroup('(', ')');
      if (previous === ',' && this.isVisible) scope.constants.add(token);
      previous = token;
    }
  }

  private endStatement(): void {
    this.declare(this.takeStatement());
  }

  private declare(words: readonly string[]): void {
    if (!this.isVisible || words.some((word) => DECLARES_NO_MEMBER.has(word))) return;
    const { scope } = this.current;
    const end = words.findIndex((word) => word === '()' || word === '=');
    const at = (end < 0 ? words.length : end) - 1;
    const name = words[at] ?? '';
    if (!NAME.test(name) || words[at - 1] === '::') return;
    if (words.includes('using') || words.includes('typedef')) scope.types.add(name);
    else if (words[end] !== '()') scope.constants.add(name);
    else scope.functions.add(name);
    if (name === 'gobj' && words[at - 1] === '*') scope.cType ??= words[at - 2];
  }
}
