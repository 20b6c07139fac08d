import { unqualify } from '../../generator/binding/names/spelling';
import { countUses, type CType, type Expression, type Node } from './c/syntax';
import { spell, type CppType } from './cpp/types';
import type { Line } from './layout';
import { refuse, Refusal } from './refusal';
import type { Value } from './value';

export interface Variable {
  /** The variable's name in C++. */
  readonly text: string;
  /** The variable's C++ type. Absent while its declaration is postponed (see `pending`). */
  readonly type?: CppType | undefined;
  readonly origin: 'local' | 'global' | 'parameter' | 'undeclared';
  /**
   * The value of a constant variable whose C type has no C++ counterpart, such as `GtkDialogFlags`. The variable is not
   * declared in C++. Instead, the call that takes the flags is translated from this value.
   */
  readonly constant?: Expression | undefined;
  /**
   * Set while the declaration is postponed until the variable's first use. Holds its C type, the output line to fill
   * in, and the code in its scope.
   */
  readonly pending?:
    { readonly cType: CType; readonly line: Line; readonly scope: readonly Node[] } | undefined;
  /** For an undeclared variable: whether its type is only a default, since no use has shown it yet. */
  readonly isGuessed?: boolean | undefined;
  readonly throws?: boolean | undefined;
}

/** Facts that one translation attempt discovered too late to use. The next attempt starts with them. */
export interface Findings {
  /** The types of undeclared variables. */
  readonly types: Map<string, CppType>;
  /** Parameters that may be null, and so cannot be references. */
  readonly nullable: Set<string>;
  /** The base class of each class that the example invents, such as `MyWidget`. */
  readonly bases: Map<string, string>;
}

/** Thrown to restart the translation after a new fact was added to the findings. */
export class Retry {}

/** The variables in scope, and the declarations of all that the example uses without declaring it. */
export class Variables {
  private scopes = [new Map<string, Variable>()];
  /** Declarations (without `;`) of what the example uses but does not declare, by `name` or `Class::name`. */
  private readonly undeclared = new Map<string, string>();
  /** The classes that the example names but no library has, such as `MyWidget`. */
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

  /** Fills in a variable's postponed declaration, at the line where C declared it. */
  declareAs(name: string, variable: Variable, type: CppType): Value {
    const line = variable.pending?.line;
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
    this.update(name, { ...variable, type, pending: undefined });
    return { text: variable.text, type };
  }

  /** Adds a variable that the example uses but does not declare. `key` is `Class::name` for a data member. */
  assume(key: string, text: string, type: CppType, isGuessed: boolean): Value {
    this.put(this.scopes[0], key, { text, type, origin: 'undeclared', isGuessed });
    this.put(this.undeclared, key, `${key.includes('::') ? '' : 'extern '}${spell(type)} ${text}`);
    return { text, type };
  }

  /**
   * Records the declaration of a function that the example calls but does not define, or of a member function that it
   * defines.
   */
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
    const scope = variable ? variable.pending?.scope : this.code;
    return scope !== undefined && countUses(name, scope) === countUses(name, code);
  }

  inScope<T>(translate: () => T): T {
    return this.withScopes([...this.scopes, new Map()], translate);
  }

  /**
   * Runs `translate` with only the global variables in scope. A callback is translated from within the code that
   * connects it, but must not see that code's locals.
   */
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

  /** Sets a map's entry, and records how to undo that in case the enclosing `attempt` is refused. */
  put<V>(map: Map<string, V> | undefined, key: string, value: V): void {
    const before = map?.get(key);
    map?.set(key, value);
    this.undoSteps.push(() => (before === undefined ? map?.delete(key) : map?.set(key, before)));
  }
}
