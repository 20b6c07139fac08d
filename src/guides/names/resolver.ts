import type { ApiSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { WrittenName } from './written-name';

const SCOPE_KINDS = new Set<ApiSymbol['kind']>(['class', 'typedef', 'enum', 'namespace', 'concept']);

/** Gives the classes that a text is about, likeliest first. Most names need none, so it is called only when needed. */
type Context = () => readonly ApiSymbol[];

/** Finds what a name in prose means. Unlike C++, prose leaves out namespaces and classes that the reader can infer. */
export class NameResolver {
  private readonly byLastName = new Map<string, ApiSymbol[]>();
  /** How many symbols each outermost namespace has. */
  private readonly sizes = new Map<string, number>();

  constructor(readonly index: SymbolIndex) {
    for (const symbol of index.all) {
      if ('title' in symbol || symbol.kind === 'friend') continue;
      if (!this.byLastName.get(symbol.name)?.push(symbol)) this.byLastName.set(symbol.name, [symbol]);
      this.sizes.set(outermostScope(symbol), (this.sizes.get(outermostScope(symbol)) ?? 0) + 1);
    }
  }

  /** Whether anything in the library or a dependency has this unqualified name. */
  isDeclared(name: string): boolean {
    return this.byLastName.has(name);
  }

  /** A name that stays ambiguous gives nothing. */
  resolve({ name, isCall }: WrittenName, context: Context = () => []): ApiSymbol | undefined {
    const [qualifier, last] = splitName(name);
    if (qualifier === '')
      return isCall && !/^[A-Z]/.test(name) ? this.member(name, true, context) : this.anything(name, context);
    const exact = shown(this.index.resolve(name));
    if (exact) return exact;
    return this.scopes(qualifier, context).flatMap(
      (owner) => shown(this.index.lookUpIn(owner, last)) ?? [],
    )[0];
  }

  /** The classes, enums and namespaces that a name may stand for, likeliest first. */
  scopes(name: string, context: Context = () => []): ApiSymbol[] {
    const isScope = ({ kind }: ApiSymbol): boolean => SCOPE_KINDS.has(kind);
    const [qualifier, last] = splitName(name);
    if (qualifier !== '') {
      const exact = this.index.resolve(name).filter(isScope);
      return exact.length > 0
        ? exact
        : this.scopes(qualifier, context).flatMap((owner) =>
            this.index.lookUpIn(owner, last).filter(isScope),
          );
    }
    const candidates = this.candidates(name).filter(isScope);
    if (candidates.length === 0) return [];
    const known = context();
    const mentioned = known.filter((symbol) => candidates.includes(symbol));
    const nested = known.flatMap((owner) => this.index.lookUpIn(owner, name).filter(isScope));
    // The library's own class comes first, and then that of the larger namespace: Gtk's Window, and not Gdk's.
    const size = (symbol: ApiSymbol): number => this.sizes.get(outermostScope(symbol)) ?? 0;
    const outer = candidates
      .filter((symbol) => !this.isMember(symbol))
      .sort((a, b) => Number(a.library !== undefined) - Number(b.library !== undefined) || size(b) - size(a));
    return [...new Set([...mentioned, ...outer, ...nested, ...(candidates.length === 1 ? candidates : [])])];
  }

  private anything(name: string, context: Context): ApiSymbol | undefined {
    // A bare word such as `label` or `true` is seldom meant as a member, and too many classes have each operator.
    if (/^[a-z\d]+$|^operator\b/.test(name)) return undefined;
    return shown(this.scopes(name, context)) ?? this.member(name, false, context);
  }

  private member(name: string, isCall: boolean, context: Context): ApiSymbol | undefined {
    const fits = ({ kind, address }: ApiSymbol): boolean =>
      address !== '' && (!isCall || kind === 'function' || kind === 'macro');
    const candidates = this.candidates(name).filter(fits);
    if (candidates.length === 0) return undefined;
    for (const owner of context()) {
      const found = this.index.lookUpIn(owner, name).find(fits);
      if (found) return found;
    }
    const free = candidates.filter((symbol) => !this.isMember(symbol));
    const originals = candidates.filter((symbol) => !this.overrides(symbol));
    // With no class in the context, only a name of several words is sure not to be the reader's own or the C library's.
    const sure = /^[a-z\d]+$/.test(name) ? [free] : [free, originals];
    return shown(
      sure.find((symbols) => new Set(symbols.map(({ qualifiedName }) => qualifiedName)).size === 1) ?? [],
    );
  }

  /** The standard library's names count only with their `std::`. */
  private candidates(name: string): ApiSymbol[] {
    return (this.byLastName.get(name) ?? []).filter(
      (symbol) => symbol.library === undefined || outermostScope(symbol) !== 'std',
    );
  }

  private isMember({ parent }: ApiSymbol): boolean {
    return (this.index.get(parent)?.kind ?? 'namespace') !== 'namespace';
  }

  private overrides({ parent, name }: ApiSymbol): boolean {
    const owner = this.index.get(parent);
    return (
      owner?.kind === 'class' &&
      this.index.basesOf(owner).some((base) => this.index.lookUpIn(base, name).length > 0)
    );
  }
}

function outermostScope({ qualifiedName }: ApiSymbol): string {
  return qualifiedName.slice(0, Math.max(0, qualifiedName.indexOf('::')));
}

/** The first of some overloads that has a place in the pages. */
function shown(symbols: readonly ApiSymbol[]): ApiSymbol | undefined {
  return symbols.find(({ address }) => address !== '');
}
