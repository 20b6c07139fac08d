import type { ApiSymbol, ClassSymbol, Parameter } from '../../api/model';
import { parseType } from '../../api/parse-type';
import type { SymbolIndex } from '../../api/symbol-index';
import { headOf, typeText, type Type } from '../../api/type';
import type { ProgramScope, WrittenType } from './program-names';

/** The type of a value in a demo program, with only the detail needed to resolve calls. `T&` is treated as `T`. */
export interface ValueType {
  /** The qualified name, or a built-in type's keywords. */
  readonly name: string;
  /** What `name` refers to: a library's class, enum or namespace, or a class that the demo program defines. */
  readonly definition?: ApiSymbol | ProgramScope | undefined;
  readonly arguments: readonly (ValueType | undefined)[];
  readonly pointers: number;
  readonly isConst: boolean;
}

/** Maps template parameters to their arguments. */
export type Bindings = ReadonlyMap<string, ValueType | undefined>;

/**
 * The result of a name lookup: library symbols and the type that they were found through, or the type of a name that
 * the program declares.
 */
export type Found =
  | { readonly symbols: readonly ApiSymbol[]; readonly through: ValueType }
  | { readonly type: ValueType | undefined };

export const SMART_POINTER = /(?:RefPtr|shared_ptr|unique_ptr|weak_ptr|optional)$/;
/** Stops the recursion if aliases or base classes form a cycle. */
const MAX_DEPTH = 12;

export const builtIn = (name: string, pointers = 0): ValueType => ({
  name,
  arguments: [],
  pointers,
  isConst: false,
});
export const isSymbol = (definition: ValueType['definition']): definition is ApiSymbol =>
  definition !== undefined && 'key' in definition;

export function bindingsOf(
  parameters: readonly Parameter[] = [],
  values: ValueType['arguments'] = [],
): Bindings {
  return new Map(parameters.map(({ name }, at) => [name, values[at]]));
}

/** Resolves the types in one file of a demo program, from the library's API model and the program's declarations. */
export class Types {
  private depth = 0;

  constructor(
    private readonly index: SymbolIndex,
    private readonly fileScopes: readonly ProgramScope[],
  ) {}

  /** Resolves a type from the library's API model. */
  ofModel(type: Type, bindings: Bindings): ValueType | undefined {
    const head = headOf(type);
    if (!head)
      return decorated(
        builtIn(
          typeText(type)
            .replace(/\bconst\b|[*&]/g, '')
            .trim(),
        ),
        type,
      );
    if (type.some((part) => typeof part === 'string' && part.startsWith('::'))) return undefined;
    if (bindings.has(head.text)) return decorated(bindings.get(head.text), type);
    const name = head.qualifiedName ?? head.text;
    const args = head.arguments?.map((each) => this.ofModel(each, bindings)) ?? [];
    return decorated(this.ofSymbol(name, this.index.named(name), args, bindings), type);
  }

  /** Resolves a type as written in the demo program. */
  ofWritten({ text, owner }: WrittenType): ValueType | undefined {
    return text === '' ? undefined : this.ofParsed(parseType(text), owner);
  }

  private ofParsed(type: Type, owner: ProgramScope): ValueType | undefined {
    const head = headOf(type);
    if (!head || type.some((part) => typeof part === 'string' && part.startsWith('::')))
      return /\bauto\b/.test(typeText(type)) ? undefined : this.ofModel(type, new Map());
    const args = head.arguments?.map((each) => this.ofParsed(each, owner)) ?? [];
    return decorated(this.named(head.text, owner, args), type);
  }

  /** The class or namespace that a name in the program stands for. */
  named(name: string, owner: ProgramScope, args: ValueType['arguments'] = []): ValueType | undefined {
    const [, qualifier, own = name] = /^(.+)::(\w+)$/.exec(name) ?? [];
    const outer = qualifier === undefined ? undefined : this.named(qualifier, owner);
    const found = this.limited(() =>
      outer?.definition
        ? this.memberOf(outer, own, 'types')
        : qualifier
          ? undefined
          : this.lookUp(name, owner, 'types'),
    );
    if (found && 'type' in found) return found.type;
    const symbols = found?.symbols ?? this.index.resolve(name);
    return this.ofSymbol(symbols[0]?.qualifiedName ?? name, symbols, args, new Map());
  }

  private ofSymbol(
    name: string,
    symbols: readonly ApiSymbol[],
    args: ValueType['arguments'],
    bindings: Bindings,
  ): ValueType | undefined {
    const symbol = symbols.find(({ kind }) => ['class', 'enum', 'typedef', 'namespace'].includes(kind));
    if (symbol?.kind === 'typedef' && !SMART_POINTER.test(name))
      return this.limited(() =>
        this.ofModel(symbol.type, new Map([...bindings, ...bindingsOf(symbol.templateParameters, args)])),
      );
    const specialization =
      args.length > 0
        ? this.index.named(`${name}<${args.map((each) => each?.name).join(', ')}>`)[0]
        : undefined;
    return { name, definition: specialization ?? symbol, arguments: args, pointers: 0, isConst: false };
  }

  /**
   * Looks up an unqualified name: in the enclosing classes of the program, at its top level, and then in the libraries.
   */
  lookUp(name: string, owner: ProgramScope, table: 'types' | 'values'): Found | undefined {
    for (let scope = owner; scope.outer; scope = scope.outer) {
      const found = this.memberOf({ ...builtIn(''), definition: scope }, name, table);
      if (found) return found;
      // If the class has an unknown base, the name may be a member of that base. Stop here, with an unknown type.
      if (table === 'values' && this.basesOf(scope).some((base) => !base?.definition))
        return { type: undefined };
    }
    const own = this.fileScopes.map((top) => this.declaredIn(top, name, table)).find(Boolean);
    if (own) return own;
    const symbols = ['', ...this.fileScopes.flatMap(({ usedNamespaces }) => usedNamespaces)]
      .map((scope) => this.index.resolve(name, scope))
      .find((each) => each.length > 0);
    return symbols && { symbols, through: builtIn('') };
  }

  memberOf(type: ValueType, name: string, table: 'types' | 'values' = 'values'): Found | undefined {
    const { definition } = type;
    if (!definition) return undefined;
    if (isSymbol(definition)) {
      const symbols = this.index.lookUpIn(definition, name);
      return symbols.length > 0 ? { symbols, through: type } : undefined;
    }
    const inherited = (base: ValueType | undefined): Found | undefined =>
      base && this.limited(() => this.memberOf({ ...base, isConst: type.isConst }, name, table));
    return this.declaredIn(definition, name, table) ?? this.basesOf(definition).map(inherited).find(Boolean);
  }

  private declaredIn(scope: ProgramScope, name: string, table: 'types' | 'values'): Found | undefined {
    const entry = scope[table].get(name);
    return (
      entry && {
        type:
          'text' in entry
            ? this.limited(() => this.ofWritten(entry))
            : { ...builtIn(name), definition: entry },
      }
    );
  }

  private readonly knownBases = new Map<ProgramScope, (ValueType | undefined)[]>();

  private basesOf(scope: ProgramScope): (ValueType | undefined)[] {
    if (!this.knownBases.has(scope)) {
      this.knownBases.set(scope, []);
      this.knownBases.set(
        scope,
        scope.bases.map((text) => this.ofWritten({ text, owner: scope.outer ?? scope })),
      );
    }
    return this.knownBases.get(scope) ?? [];
  }

  /** Whether the type is `base` or derives from it. */
  derivesFrom({ definition }: ValueType, base: ClassSymbol): boolean {
    if (isSymbol(definition))
      return (
        definition === base ||
        (definition.kind === 'class' && this.index.ancestorsOf(definition).includes(base))
      );
    return (
      definition !== undefined &&
      this.basesOf(definition).some((each) => each && this.limited(() => this.derivesFrom(each, base)))
    );
  }

  private limited<T>(work: () => T): T | undefined {
    if (this.depth >= MAX_DEPTH) return undefined;
    this.depth++;
    const result = work();
    this.depth--;
    return result;
  }
}

/** Adds the `const` and the pointers that stand around a type's name. */
function decorated(value: ValueType | undefined, type: Type): ValueType | undefined {
  const around = type.filter((part) => typeof part === 'string').join('');
  return (
    value && {
      ...value,
      pointers: value.pointers + (around.match(/\*/g)?.length ?? 0),
      isConst: value.isConst || /^\s*const\b/.test(around),
    }
  );
}
