import { once, remembering } from '../base/remember';
import type { Link } from './link';
import type { Api, ApiSymbol, ClassSymbol } from './model';
import { joinName, splitName } from './names';
import { groupedBy } from './order';
import { headOf } from './type';

/** The longest chain of typedefs that is followed. A limit is needed, since typedefs can form a cycle. */
const MOST_TYPEDEFS_FOLLOWED = 10;
const NONE: readonly never[] = [];

/** Looks up the symbols of an API model and of its dependencies. The model's own symbols take precedence. */
export class SymbolIndex {
  // Each table is built on first use, since many indexes are short-lived and use only one or two tables.
  private readonly byKey = once(() => new Map(this.all.toReversed().map((symbol) => [symbol.key, symbol])));
  private readonly byName = once(() =>
    groupedBy(this.all, (symbol) =>
      'title' in symbol || symbol.name === '' ? undefined : symbol.qualifiedName,
    ),
  );
  private readonly byParent = once(() => groupedBy(this.all, ({ parent = '' }) => parent));
  private readonly byAddressIn = remembering((library: string | undefined) => {
    const addresses = new Map<string, ApiSymbol>();
    for (const symbol of this.all) {
      if (symbol.library !== library || symbol.address === '') continue;
      if (!addresses.has(symbol.address)) addresses.set(symbol.address, symbol);
      for (const address of symbol.otherAddresses ?? NONE)
        if (!addresses.has(address)) addresses.set(address, symbol);
    }
    return addresses;
  });
  private byCName: Map<string, ApiSymbol[]> | undefined;
  private byBase: Map<ClassSymbol, ClassSymbol[]> | undefined;
  /** The model's own symbols, and then its dependencies'. */
  readonly all: readonly ApiSymbol[];

  constructor(readonly api: Api) {
    this.all = api.symbols.concat(...api.dependencies.map(({ symbols }) => symbols));
  }

  get(key: string | undefined): ApiSymbol | undefined {
    return key === undefined ? undefined : this.byKey().get(key);
  }

  /** The symbol that a link leads to. */
  at({ address, library }: Link): ApiSymbol | undefined {
    return this.byAddressIn(library).get(address);
  }

  /** The symbols with a qualified name. There can be several: overloads, or one namespace in several libraries. */
  named(qualifiedName: string): readonly ApiSymbol[] {
    return this.byName().get(qualifiedName) ?? NONE;
  }

  /**
   * The members of a class, namespace or enum, in the order of the header. Other libraries' members of a namespace are
   * left out.
   */
  membersOf(scope: ApiSymbol): ApiSymbol[] {
    return (this.byParent().get(scope.key) ?? NONE).filter(({ library }) => library === scope.library);
  }

  /** The symbols that wrap a C name. */
  wrappersOf(cName: string): readonly ApiSymbol[] {
    if (!this.byCName) {
      this.byCName = new Map();
      for (const symbol of this.all)
        for (const { name } of symbol.cNames ?? NONE) addTo(this.byCName, name, symbol);
    }
    return this.byCName.get(cName) ?? NONE;
  }

  /** The direct bases that have docs and are not private. */
  basesOf({ bases }: ClassSymbol): ClassSymbol[] {
    return bases.flatMap(({ key, access }) => {
      const base = this.get(key);
      return base?.kind === 'class' && access !== 'private' ? base : [];
    });
  }

  /** All ancestors of a class, each once. A class always comes before its own bases. */
  readonly ancestorsOf = remembering((symbol: ClassSymbol): readonly ClassSymbol[] => {
    const seen = new Set([symbol]);
    const order: ClassSymbol[] = [];
    const visit = (each: ClassSymbol): void => {
      for (const base of this.basesOf(each).reverse()) {
        if (seen.has(base)) continue;
        seen.add(base);
        visit(base);
        order.unshift(base);
      }
    };
    visit(symbol);
    return order;
  });

  /** A class's direct subclasses. */
  subclassesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    if (!this.byBase) {
      this.byBase = new Map();
      for (const each of this.all)
        if (each.kind === 'class') for (const base of this.basesOf(each)) addTo(this.byBase, base, each);
    }
    return this.byBase.get(symbol) ?? NONE;
  }

  /** Looks up a name as C++ would inside `scope`: in that scope, in its bases, and then in the enclosing scopes. */
  resolve(written: string, scope = ''): readonly ApiSymbol[] {
    if (written.startsWith('::')) return this.resolve(written.slice(2));
    const [qualifier, name] = splitName(written);
    if (qualifier !== '') {
      const owner = this.resolve(qualifier, scope).find(({ kind }) => kind !== 'function');
      // If the qualifier is unknown, look up the whole name: a tag file may list a class but not its namespace.
      return owner ? this.lookUpIn(owner, name) : this.named(written);
    }
    for (let around = scope; around !== ''; [around] = splitName(around)) {
      const owner = this.named(around)[0];
      // Inside a class, its own name means the class and not a constructor.
      if (owner?.kind === 'class' && owner.name === name) return [owner];
      const found = owner ? this.lookUpIn(owner, name) : this.named(joinName(around, name));
      if (found.length > 0) return found;
    }
    return this.named(name);
  }

  /** The members called `name` that `owner` (a class, namespace or enum) declares, or else those that it inherits. */
  lookUpIn(owner: ApiSymbol, name: string): readonly ApiSymbol[] {
    const scope = this.withoutTypedefs(owner);
    const own = this.named(joinName(scope.qualifiedName, name));
    if (own.length > 0) return own;
    if (scope.kind === 'enum') return this.membersOf(scope).filter((member) => member.name === name);
    for (const inner of this.scopesSeenFrom(scope)) {
      if (inner.kind === 'class' && inner.name === name) return [inner];
      const found = this.named(joinName(inner.qualifiedName, name));
      if (found.length > 0) return found;
    }
    return NONE;
  }

  /** Follows a chain of typedefs to the last documented symbol. Any other symbol is returned unchanged. */
  withoutTypedefs(symbol: ApiSymbol): ApiSymbol {
    for (let count = 0; symbol.kind === 'typedef' && count < MOST_TYPEDEFS_FOLLOWED; count++) {
      const target: ApiSymbol | undefined = this.named(headOf(symbol.type)?.qualifiedName ?? '')[0];
      if (!target) break;
      symbol = target;
    }
    return symbol;
  }

  /** The scopes whose members are also visible in `scope`: a class's ancestors, or a namespace's inline namespaces. */
  private readonly scopesSeenFrom = remembering((scope: ApiSymbol): readonly ApiSymbol[] =>
    scope.kind === 'class'
      ? this.ancestorsOf(scope)
      : (this.byParent().get(scope.key) ?? NONE).filter((each) => each.kind === 'namespace' && each.isInline),
  );
}

function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}
