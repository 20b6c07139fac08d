import { assignKeys } from '../api/keys';
import { anchorOf } from '../api/link';
import type { ApiSymbol, EnumSymbol } from '../api/model';
import { joinName, splitName } from '../api/names';
import { groupedBy } from '../api/order';
import type { SymbolIndex } from '../api/symbol-index';
import { typeText } from '../api/type';
import { isGlibWrap } from './roles';

/**
 * Moves each symbol that Doxygen reports in an unexpected scope to the scope by which users refer to it. Also merges
 * the symbols that Doxygen lists twice.
 */
export function correctScopes(index: SymbolIndex): void {
  const { api } = index;
  const formerKeys = new Map(api.symbols.map((symbol) => [symbol, symbol.key]));
  const merged = new Map<ApiSymbol, ApiSymbol>();
  const merge = (copy: ApiSymbol, kept: ApiSymbol): void => {
    merged.set(copy, kept);
    if (copy.address !== '') (kept.otherAddresses ??= []).push(copy.address);
  };
  for (const symbol of api.symbols) {
    // Doxygen loses the namespace of a function that `@relates` ties to a class, so put `wrap()` back in Glib.
    if (symbol.relatedTo && isGlibWrap(symbol)) moveTo(symbol, 'Glib');
    const alias = symbol.kind === 'enum' ? aliasOf(symbol, index) : undefined;
    if (!alias || symbol.kind !== 'enum') continue;
    const [helper, enumerators] = [index.get(symbol.parent), index.membersOf(symbol)];
    if (helper) helper.isPlumbing = true;
    moveTo(symbol, alias.parent ?? '');
    for (const enumerator of enumerators) moveTo(enumerator, symbol.qualifiedName);
    merge(alias, symbol);
  }
  // Merge the two entries that Doxygen's `@relatesalso` gives a function: one in its namespace and one in the class,
  // with the same anchor.
  const functions = api.symbols.filter(({ kind, address }) => kind === 'function' && address !== '');
  for (const alike of groupedBy(functions, (each) => `${each.qualifiedName} ${anchorOf(each)}`).values()) {
    const [related, free] = [alike.filter((each) => each.relatedTo), alike.find((each) => !each.relatedTo)];
    for (const copy of free ? related : [])
      merge(copy, Object.assign(free as ApiSymbol, { relatedTo: copy.relatedTo }));
  }
  api.symbols = api.symbols.filter((symbol) => !merged.has(symbol));
  assignKeys(api.symbols);
  const keys = new Map(
    Array.from(formerKeys, ([symbol, former]) => [former, (merged.get(symbol) ?? symbol).key]),
  );
  for (const symbol of api.symbols)
    if ('contents' in symbol)
      symbol.contents = [...new Set(symbol.contents.map((key) => keys.get(key) ?? key))];
}

/**
 * Finds the alias by which users name an enum that lies in a helper class: `using ResponseType =
 * ResponseType_Wrapper::ResponseType`. Bindings use such a class for an enum that must be scoped and still convert to
 * `int`.
 */
function aliasOf(symbol: EnumSymbol, index: SymbolIndex): ApiSymbol | undefined {
  const helper = index.get(symbol.parent);
  if (
    helper?.kind !== 'class' ||
    index.membersOf(helper).some((each) => each !== symbol && !each.access && each.name !== helper.name)
  )
    return undefined;
  const [scope] = splitName(helper.qualifiedName);
  return index
    .named(joinName(scope, symbol.name))
    .find(
      (each) =>
        each.kind === 'typedef' &&
        !each.library &&
        typeText(each.type).endsWith(`${helper.name}::${symbol.name}`),
    );
}

function moveTo(symbol: ApiSymbol, scope: string): void {
  Object.assign(symbol, { key: '', qualifiedName: joinName(scope, symbol.name), parent: scope });
  if (scope === '') delete symbol.parent;
}
