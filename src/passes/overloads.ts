import type { ApiSymbol, FunctionSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';

/** Sets `constTwinOf` on each const method that has a non-const overload with the same parameters. */
export function pairConstTwins(index: SymbolIndex, symbols: readonly ApiSymbol[]): void {
  for (const symbol of symbols) {
    if (symbol.kind !== 'function' || !symbol.key.endsWith(') const')) continue;
    const twin = index.get(symbol.key.slice(0, -' const'.length));
    if (twin?.kind === 'function' && areShownAlike(symbol, twin)) symbol.constTwinOf = twin.key;
  }
}

function areShownAlike(a: FunctionSymbol, b: FunctionSymbol): boolean {
  return (
    a.access === b.access &&
    a.role === b.role &&
    a.isPlumbing === b.isPlumbing &&
    !a.deprecated === !b.deprecated
  );
}
