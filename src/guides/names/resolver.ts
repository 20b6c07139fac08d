import type { ApiSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { WrittenName } from './written-name';

const SCOPE_KINDS = new Set<ApiSymbol['kind']>(['class', 'typedef', 'enum', 'namespace', 'concept']);

/**
 * Returns the classes that the surrounding text is about, likeliest first. It is a callback so that the list is
 * computed only when needed: most names resolve without it.
 */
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

  /** The symbol that a name refers to, or `undefined` if it is unknown or ambiguous. */
  resolve({ name, isCall }: WrittenName, context: Context = () => []): ApiSymbol | undefined {
    const [qualifier, last] = splitName(name);
    if (qualifier === '')
      return isCall && !/^[A-Z]/.test(name)
        ? this.member(name, true, context)
        : this.typeOrMember(name, context);
    const exact = firstDocumented(this.index.resolve(name));
    if (exact) return exact;
    return this.scopes(qualifier, context).flatMap(
      (owner) => firstDocumented(this.index.lookUpIn(owner, last)) ?? [],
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
    // Prefer the library's own class, and then the one in the larger namespace: `Window` is Gtk::Window, not
    // Gdk::Window.
    const size = (symbol: ApiSymbol): number => this.sizes.get(outermostScope(symbol)) ?? 0;
    const outer = candidates
      .filter((symbol) => !this.isMember(symbol))
      .sort((a, b) => Number(a.library !== undefined) - Number(b.library !== undefined) || size(b) - size(a));
    return [...new Set([...mentioned, ...outer, ...nested, ...(candidates.length === 1 ? candidates : [])])];
  }

  private typeOrMember(name: string, context: Context): ApiSymbol | undefined {
    // Skip a plain lower-case word such as `label`, which is seldom meant as a member, and operators, which too many
    // classes have.
    if (/^[a-z\d]+$|^operator\b/.test(name)) return undefined;
    return firstDocumented(this.scopes(name, context)) ?? this.member(name, false, context);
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
    // No class in the context has the name, so accept only a unique match. A one-word name such as `open` could be
    // anything, so it matches only free functions and variables.
    const sure = /^[a-z\d]+$/.test(name) ? [free] : [free, originals];
    return firstDocumented(
      sure.find((symbols) => new Set(symbols.map(({ qualifiedName }) => qualifiedName)).size === 1) ?? [],
    );
  }

  /**
   * The symbols with this unqualified name. Those of the standard library are left out, as they must be written with
   * `std::`.
   */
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

/** The first of the symbols that appears on a page. */
function firstDocumented(symbols: readonly ApiSymbol[]): ApiSymbol | undefined {
  return symbols.find(({ address }) => address !== '');
}
