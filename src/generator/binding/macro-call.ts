import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { didYouMean } from '../../base/suggest';
import { splitArguments, stripComments, unquote } from './cpp-text';
import type { CppSignature, Scope } from './declarations';
import { MOST_OPTIONAL_PARAMETERS } from './overloads';
import { parseSignature } from './signature';

const VALUES = {
  name: { shape: /^[\w:]+$/, example: 'NAME' },
  version: { shape: /^\d+(?:\s*[,.]\s*\d+){0,2}$/, example: '"2,50"' },
  expression: { shape: /\S/, example: 'VALUE' },
};

/**
 * One call of a macro such as `_WRAP_METHOD`. Its arguments are consumed one by one, so that any left over can be
 * reported as unknown options.
 */
export class MacroCall {
  private readonly rest: string[];
  private readonly askedFor: string[] = [];
  private readonly badOptions: [message: string, hint: string][] = [];

  constructor(
    readonly macro: string,
    readonly text: string,
    readonly place: { at: Location; scope: Scope; authorComment: string | undefined },
  ) {
    this.rest = splitArguments(stripComments(text));
  }

  fail(message: string, hint?: string): never {
    throw new Failure('bad-macro-call', this.place.at, `${this.macro} ${message}`, hint);
  }

  requireClass(): void {
    if (this.place.scope.owner) return;
    this.fail(
      'stands outside a wrapped class',
      'Start the class with _CLASS_GOBJECT, _CLASS_GENERIC or the like.',
    );
  }

  /**
   * Consumes the next argument and returns it without quotes. If there is none, the error says that `what` is missing.
   */
  take(what: string): string {
    return unquote(this.rest.shift() ?? '').trim() || this.fail(`lacks ${what}`);
  }

  takeAll(): string[] {
    return this.rest.splice(0);
  }

  takeMatching(pattern: RegExp): RegExpExecArray[] {
    const matches: RegExpExecArray[] = [];
    for (const argument of this.takeAll()) {
      const match = pattern.exec(argument);
      if (match) matches.push(match);
      else this.rest.push(argument);
    }
    return matches;
  }

  takeSignature(kind: 'function' | 'constructor', text = this.take('a C++ declaration')): CppSignature {
    const signature = parseSignature(text);
    if (!signature || (kind === 'function' && !signature.returnType)) {
      const message = `${this.macro} cannot read "${text.replace(/\s+/g, ' ')}" as a C++ ${kind}`;
      throw new Failure('bad-signature', this.place.at, message);
    }
    if (signature.parameters.filter(({ optional }) => optional).length > MOST_OPTIONAL_PARAMETERS) {
      const message = `${signature.name}() has more than ${MOST_OPTIONAL_PARAMETERS} {?} parameters`;
      throw new Failure('limit-exceeded', this.place.at, message);
    }
    return signature;
  }

  /**
   * Consumes an option and returns the text after its name, which may be empty. `undefined` if the option is absent.
   */
  private takeOption(name: string): string | undefined {
    this.askedFor.push(name);
    let value: string | undefined;
    for (let index = this.rest.length - 1; index >= 0; index--) {
      const argument = this.rest[index] ?? '';
      if (!argument.startsWith(name) || /\w/.test(argument.charAt(name.length))) continue;
      value = argument.slice(name.length).trim();
      this.rest.splice(index, 1);
    }
    return value;
  }

  /** Consumes an option whose text is optional, such as `deprecated`. */
  optionalText(name: string): string | undefined {
    const value = this.takeOption(name);
    return value && unquote(value);
  }

  /** Consumes an option that needs a value. The value's quotes are removed, unless it is an `expression`. */
  option(name: string, kind: keyof typeof VALUES = 'name'): string | undefined {
    const written = this.takeOption(name);
    if (written === undefined) return undefined;
    const value = kind === 'expression' ? written : unquote(written).trim();
    const { shape, example } = VALUES[kind];
    if (shape.test(value)) return value;
    const problem = value ? `cannot take the value ${written}` : 'lacks its value';
    this.badOptions.push([`the option ${name} ${problem}`, `Write it like this: ${name} ${example}`]);
    return undefined;
  }

  flag(name: string): boolean {
    const value = this.takeOption(name);
    const hint = `Write ${name} alone or leave it out, and put a comma between options.`;
    if (value) this.badOptions.push([`the option ${name} takes no value, but has ${value}`, hint]);
    return value === '';
  }

  reportOptions(diagnostics: Diagnostics): void {
    for (const [message, hint] of this.badOptions)
      diagnostics.report('bad-option', this.place.at, message, hint);
    for (const argument of this.rest.filter(Boolean)) {
      const name = argument.split(/\s/, 1)[0] ?? '';
      const message = `${this.macro} has no option ${name}`;
      diagnostics.report('unknown-option', this.place.at, message, didYouMean(name, this.askedFor));
    }
  }
}
