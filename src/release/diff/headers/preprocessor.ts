import path from 'node:path';
import type { HeaderCode } from '../../../api/model';
import { groupedBy } from '../../../api/order';
import { inferPredefined } from '../../../doxygen/macros';
import { evaluate } from '../../../passes/enum-values';
import { textOf, tokensOf, type Tokens } from './tokens';

export interface Macro {
  /** Absent for a macro that takes no arguments. */
  readonly parameters?: Tokens;
  readonly body: Tokens;
  /** The header that defines the macro. Absent for a predefined macro. */
  readonly header?: string;
}

/** The state of an `#if` whose `#endif` has not been reached yet. */
interface Group {
  isActive: boolean;
  hasChosen: boolean;
}

const DIRECTIVE = /^[ \t]*#[ \t]*(\w*)[ \t]*(.*)/m;
const ONLY_FOR_DOCS = /DOXYGEN|(^|_)DOC(S|UMENTATION)?(_|$)/;
const NEGATIVE_TEST = /^(?:ifndef |if ! ?defined[ (]+)(\w+)[ )]*$/;
/** The most tokens that macros may produce in one header. It stops exponential expansion. */
const MAX_EXPANDED_TOKENS = 2_000_000;
const MAX_MACRO_DEPTH = 200;

/** A C preprocessor for one library's headers. It does not follow an `#include` of another library's header. */
export class Preprocessor {
  /** The macros defined so far, by name. Once the constructor has run, these reflect all the headers. */
  readonly macros = new Map<string, Macro>();
  /** The preprocessed tokens of each header. A header comes after those that it includes. */
  readonly tokens = new Map<string, string[]>();
  /** The macros that some `#ifndef` tests. */
  readonly guards = new Set<string>();
  /** For each header, the library's own headers that it includes. */
  readonly includes = new Map<string, string[]>();
  private readonly namesByBase: ReadonlyMap<string, string[]>;
  private expanded = 0;

  constructor(private readonly code: HeaderCode) {
    const names = Object.keys(code.headers).sort();
    this.namesByBase = groupedBy(names, (name) => path.posix.basename(name));
    for (const macro of [...inferPredefined(Object.values(code.headers)), ...code.predefined]) {
      const [head = '', body = '1'] = macro.split(/:?=(.*)/);
      if (head.startsWith('!')) this.macros.delete(head.slice(1));
      else if (!ONLY_FOR_DOCS.test(head))
        this.define(`${head} ${body === '' && head.includes('DEPRECATED') ? '[[deprecated]]' : body}`);
    }
    for (const name of names) this.read(name);
  }

  private read(header: string): void {
    if (this.includes.has(header)) return;
    this.includes.set(header, []);
    // `parts` repeats three items: code, a directive's name, and that directive's text.
    const parts = (this.code.headers[header] ?? '').split(DIRECTIVE);
    const pieces: string[][] = [];
    const groups: Group[] = [];
    for (let at = 0; at < parts.length; at += 3) {
      const [code = '', directive = '', text = ''] = parts.slice(at, at + 3);
      const group = groups.at(-1);
      const isActive = group?.isActive ?? true;
      if (isActive) pieces.push(this.expand(tokensOf(code)));
      if (directive.startsWith('if')) {
        const holds = isActive && (this.hidesFromDocs(parts, at) || this.holds(directive, text));
        groups.push({ isActive: holds, hasChosen: holds || !isActive });
      } else if (directive.startsWith('el') && group) {
        group.isActive = !group.hasChosen && (directive === 'else' || this.holds(directive, text));
        group.hasChosen ||= group.isActive;
      } else if (directive === 'endif') groups.pop();
      else if (!isActive) continue;
      else if (directive === 'define') this.define(text, header);
      else if (directive === 'undef') this.macros.delete(text.trim());
      else if (directive === 'include') this.include(text, header);
      else if (directive === 'pragma' && /^pack\b/.test(text))
        pieces.push([';', '#', ...tokensOf(text), ';']);
    }
    this.tokens.set(header, pieces.flat());
    this.expanded = 0;
  }

  private include(text: string, header: string): void {
    const name = text.trim().slice(1, -1);
    const beside = path.posix.join(path.posix.dirname(header), name);
    const candidates = this.namesByBase.get(path.posix.basename(name)) ?? [];
    const found = [beside, name].find((each) => candidates.includes(each));
    if (found === undefined) return;
    this.includes.get(header)?.push(found);
    this.read(found);
  }

  /**
   * Recognizes a block like `#ifndef DOXYGEN_SHOULD_SKIP_THIS`: an `#ifndef` of a predefined macro, with no `#else`.
   * Only Doxygen skips such a block, so its code counts as compiled.
   */
  private hidesFromDocs(parts: Tokens, start: number): boolean {
    const name = NEGATIVE_TEST.exec(`${parts[start + 1]} ${parts[start + 2]}`)?.[1];
    if (name === undefined) return false;
    this.guards.add(name);
    if (!this.macros.has(name) || this.macros.get(name)?.header !== undefined) return false;
    for (let at = start + 4, depth = 1; depth > 0 && at < parts.length; at += 3) {
      const directive = parts[at] ?? '';
      if (depth === 1 && directive.startsWith('el')) return false;
      depth += Number(directive.startsWith('if')) - Number(directive === 'endif');
    }
    return true;
  }

  private holds(directive: string, text: string): boolean {
    if (directive.endsWith('def')) return this.macros.has(text.trim()) !== directive.endsWith('ndef');
    const tested = text.replace(/\bdefined\b\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_, a?: string, b?: string) =>
      this.macros.has(a ?? b ?? '') ? ' 1 ' : ' 0 ',
    );
    const expression = textOf(this.expand(tokensOf(tested))).replace(/\b[A-Za-z_]\w*\([^()]*\)/g, '0');
    return Boolean(evaluate(expression, (name) => BigInt(name === 'true')));
  }

  private define(text: string, header?: string): void {
    const [, name = '', list, body = ''] = /^(\w*)(?:\(([^)]*)\))?(.*)/.exec(text) ?? [];
    // A header may define its deprecation macro as empty for compilers that it does not know, and this preprocessor may
    // take that branch. So if an empty definition replaces one that says `deprecated`, use `[[deprecated]]`.
    const isDecoration = body.trim() === '' && this.macros.get(name)?.body.includes('deprecated');
    const parameters = list?.split(',').map((each) => each.trim().replace(/^\.\.\.$/, '__VA_ARGS__'));
    this.macros.set(name, {
      // Put a `;` before the body, and slice it off again, so that the tokenizer does not take a leading `#` for the
      // start of a directive.
      body: tokensOf(isDecoration ? ';[[deprecated]]' : `;${body}`).slice(1),
      ...(parameters && { parameters }),
      ...(header !== undefined && { header }),
    });
  }

  /** Expands the macros in `tokens`. `open` lists those whose expansion is in progress, which must not expand again. */
  private expand(tokens: Tokens, open: Tokens = []): string[] {
    const result: string[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const name = tokens[at] ?? '';
      const macro = this.macros.get(name);
      const isCall = macro && (!macro.parameters || tokens[at + 1] === '(') && !open.includes(name);
      if (!isCall || this.expanded > MAX_EXPANDED_TOKENS || open.length > MAX_MACRO_DEPTH) {
        result.push(name);
        continue;
      }
      const { values, end } = macro.parameters ? argumentsAt(tokens, at + 1) : { values: [], end: at };
      const body = this.substitute(macro, values, [...open, '']);
      this.expanded += body.length + 1;
      for (const token of this.expand(body, [...open, name])) result.push(token);
      at = end;
    }
    return result;
  }

  private substitute({ parameters = [], body }: Macro, values: readonly Tokens[], open: Tokens): string[] {
    const valueOf = (token = ''): Tokens => {
      const at = parameters.indexOf(token);
      if (at < 0) return [token];
      if (token !== '__VA_ARGS__') return values[at] ?? [];
      return values.slice(at).flatMap((value, count) => (count > 0 ? [',', ...value] : value));
    };
    let result: string[] = [];
    for (let at = 0; at < body.length; at++) {
      const token = body[at] ?? '';
      if (token === '#' && body[at + 1] === '#') {
        const [first = '', ...rest] = valueOf(body[(at += 2)]);
        result = result.concat(tokensOf((result.pop() ?? '') + first), rest);
      } else if (token === '#') result.push(JSON.stringify(textOf(valueOf(body[++at]))));
      else if (!parameters.includes(token)) result.push(token);
      else result = result.concat(body[at + 1] === '#' ? valueOf(token) : this.expand(valueOf(token), open));
    }
    return result;
  }
}

/**
 * Splits a macro call's arguments, and finds the index of the `)` after them. As in C, every comma separates arguments
 * unless it is inside nested parentheses: `<>`, `[]` and `{}` do not count.
 */
function argumentsAt(tokens: Tokens, open: number): { values: string[][]; end: number } {
  const values: string[][] = [[]];
  let end = open + 1;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end] ?? '';
    depth += Number(token === '(') - Number(token === ')');
    if (depth < 0) break;
    if (token === ',' && depth === 0) values.push([]);
    else values.at(-1)?.push(token);
  }
  return { values, end };
}
