import { unqualify } from '../../generator/binding/names/spelling';
import { countUses, type CType, type Expression, type Node } from './c/syntax';
import { spell, type CppType } from './cpp/types';
import type { Line } from './layout';
import { refuse, Refusal } from './refusal';
import type { Value } from './value';

export interface Variable {
  /** In C++. */
  readonly text: string;
  /** Absent while its declaration waits for the first use. */
  readonly type?: CppType | undefined;
  readonly origin: 'local' | 'global' | 'parameter' | 'undeclared';
  /** For a variable of a type that C++ lacks, and that holds only constants: their expression. */
  readonly constant?: Expression | undefined;
  /** For a declaration that waits: its C type, its line, and all the code that can see it. */
  readonly waiting?:
    { readonly cType: CType; readonly line: Line; readonly scope: readonly Node[] } | undefined;
  /** For an undeclared variable: whether nothing has said what its type is. */
  readonly isGuessed?: boolean | undefined;
  readonly throws?: boolean | undefined;
}

/** Facts that one translation attempt discovered too late to use. The next attempt starts with them. */
export interface Findings {
  /** The types of undeclared variables. */
  readonly types: Map<string, CppType>;
  /** Parameters that may be null, and so cannot be references. */
  readonly nullable: Set<string>;
  /** The bases of the reader's own classes. */
  readonly bases: Map<string, string>;
}

/** Thrown to restart the translation after a new fact was added to the findings. */
export class Retry {}

/** The variables in scope, and the declarations of all that the example uses without declaring it. */
export class Variables {
  private scopes = [new Map<string, Variable>()];
  /** By name, or `Class::name`: a declaration without its `;`. */
  private readonly undeclared = new Map<string, string>();
  /** The reader's classes that the example names. */
  readonly ownClasses = new Set<string>();
  private readonly undoSteps: (() => void)[] = [];

  constructor(
    readonly findings: Findings,
    /** The whole example. */
    readonly code: readonly Node[],
  ) {}

  get(name: string): Variable | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  isInInnermostScope(name: string): boolean {
    return this.scopes.at(-1)?.has(name) ?? false;
  }

  declare(name: string, variable: Variable): void {
    this.put(this.scopes.at(-1), name, variable);
  }

  update(name: string, variable: Variable): void {
    this.put(
      this.scopes.findLast((scope) => scope.has(name)),
      name,
      variable,
    );
  }

  /** Writes the waiting declaration of a variable, where C had it. */
  declareAs(name: string, variable: Variable, type: CppType): Value {
    const line = variable.waiting?.line;
    const start = spell(type).endsWith('*')
      ? ' = nullptr'
      : type.kind === 'number'
        ? ' = 0'
        : type.kind === 'bool'
          ? ' = false'
          : type.kind === 'enum'
            ? '{}'
            : '';
    if (line) {
      line.text = `${spell(type)} ${variable.text}${start};`;
      this.undoSteps.push(() => (line.text = undefined));
    }
    this.update(name, { ...variable, type, waiting: undefined });
    return { text: variable.text, type };
  }

  /** Adds a variable that the example leaves to the reader. `key` is `Class::name` for a data member. */
  assume(key: string, text: string, type: CppType, isGuessed: boolean): Value {
    this.put(this.scopes[0], key, { text, type, origin: 'undeclared', isGuessed });
    this.put(this.undeclared, key, `${key.includes('::') ? '' : 'extern '}${spell(type)} ${text}`);
    return { text, type };
  }

  /** Adds a function that the example leaves to the reader, or a member that it defines. */
  assumeFunction(key: string, declaration: string): void {
    if ((this.undeclared.get(key) ?? declaration) !== declaration) refuse(`two kinds of use of ${key}`);
    this.put(this.undeclared, key, declaration);
  }

  /** The declarations that the example needs in order to compile. */
  setupLines(): string[] {
    const declarationsIn = (className: string): string[] =>
      [...this.undeclared]
        .filter(([key]) => unqualify(key).scope === className)
        .map(([, declaration]) => `${declaration};`);
    const classes = [...this.ownClasses].map((name) => {
      const base = this.findings.bases.get(name);
      return [`struct ${name}${base ? ` : ${base}` : ''} {`, ...declarationsIn(name), '};'].join(' ');
    });
    const forward =
      classes.length > 1 ? [[...this.ownClasses].map((name) => `struct ${name};`).join(' ')] : [];
    return [...forward, ...classes, ...declarationsIn('')];
  }

  get isOutermost(): boolean {
    return this.scopes.length === 1;
  }

  /** Whether all uses of a variable that has no value yet lie in `code`, so that it can be declared there. */
  isOnlyUsedIn(name: string, code: readonly Node[]): boolean {
    const variable = this.get(name);
    const scope = variable ? variable.waiting?.scope : this.code;
    return scope !== undefined && countUses(name, scope) === countUses(name, code);
  }

  inScope<T>(translate: () => T): T {
    return this.withScopes([...this.scopes, new Map()], translate);
  }

  /** A function sees only the outermost variables, wherever its translation was asked for. */
  inFunction<T>(translate: () => T): T {
    return this.withScopes([...this.scopes.slice(0, 1), new Map()], translate);
  }

  private withScopes<T>(scopes: Map<string, Variable>[], translate: () => T): T {
    const outer = this.scopes;
    this.scopes = scopes;
    try {
      return translate();
    } finally {
      this.scopes = outer;
    }
  }

  /** Tries one interpretation, such as one overload. If it is refused, its declarations are rolled back. */
  attempt<T>(translate: () => T): T | Refusal {
    const mark = this.undoSteps.length;
    try {
      return translate();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      for (const undo of this.undoSteps.splice(mark).reverse()) undo();
      return error;
    }
  }

  /** Sets an entry so that `attempt` can roll it back. */
  put<V>(map: Map<string, V> | undefined, key: string, value: V): void {
    const before = map?.get(key);
    map?.set(key, value);
    this.undoSteps.push(() => (before === undefined ? map?.delete(key) : map?.set(key, before)));
  }
}
