import { anchorOf, pageOf } from '../../api/link';
import type { ApiSymbol } from '../../api/model';
import { groupedBy } from '../../api/order';
import type { SymbolIndex } from '../../api/symbol-index';
import { MAIN_PAGE } from '../addresses';
import type { Release } from './release';

/**
 * Where one page's content is found in another version of the library. Addresses are relative to that version's folder.
 */
export interface Counterpart {
  readonly address: string;
  /**
   * The members that have a different page or anchor in the other version: maps each one's anchor on this page to its
   * address in the other version.
   */
  readonly moved: Readonly<Record<string, string>>;
}

/** Finds the symbols of one model in other versions of its library. */
export class Counterparts {
  private readonly symbolsByPage: ReadonlyMap<string, readonly ApiSymbol[]>;

  constructor(private readonly index: SymbolIndex) {
    this.symbolsByPage = groupedBy(index.api.symbols, pageOf);
  }

  of(page: string, other: Release): Counterpart {
    const symbols = this.symbolsByPage.get(page) ?? [];
    const subject = symbols.find(({ address }) => address === page);
    const address = subject ? this.nearest(subject, other) : other.files.has(page) ? page : MAIN_PAGE;
    const moved: Record<string, string> = {};
    for (const member of symbols) {
      const anchor = anchorOf(member);
      const there = anchor && (addressOf(member, other) ?? address);
      if (there && there !== `${address}#${anchor}`) moved[anchor] ??= there;
    }
    return { address, moved };
  }

  /** The symbol's address in the other version, or else that of the nearest enclosing scope which exists there. */
  private nearest(symbol: ApiSymbol | undefined, other: Release): string {
    return symbol
      ? (addressOf(symbol, other) ?? this.nearest(this.index.get(symbol.parent), other))
      : MAIN_PAGE;
  }
}

/** Finds a symbol in another version by key, or else by name, since a function's key changes with its signature. */
function addressOf(symbol: ApiSymbol, other: Release): string | undefined {
  const byName =
    'title' in symbol || symbol.name === '' ? undefined : other.addressByName.get(symbol.qualifiedName);
  return other.addressByKey.get(symbol.key) ?? byName;
}
