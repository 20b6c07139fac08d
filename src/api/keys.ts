import type { ApiSymbol } from './model';
import { groupedBy } from './order';
import { typeText } from './type';

/**
 * Assigns a unique key to each symbol that has none. Parameter types are used as written, not resolved, so a key is the
 * same whichever dependencies are installed.
 */
export function assignKeys(symbols: readonly ApiSymbol[]): void {
  const taken = new Set(symbols.map(({ key }) => key));
  const pending = symbols.filter(({ key }) => key === '');
  for (const [plain, alike] of groupedBy(pending, plainKey)) {
    for (const symbol of alike) {
      const wanted = alike.length > 1 ? constraintsOf(symbol) + plain : plain;
      symbol.key = wanted;
      for (let count = 2; taken.has(symbol.key); count++) symbol.key = `${wanted}#${count}`;
      taken.add(symbol.key);
    }
  }
}

function plainKey(symbol: ApiSymbol): string {
  if (symbol.kind === 'friend') return `${symbol.relatedTo ?? ''}::friend ${symbol.name}`;
  if (symbol.name === '') return `${symbol.qualifiedName}::(unnamed ${symbol.kind})`;
  if (symbol.kind !== 'function') return symbol.qualifiedName;
  const types = symbol.parameters.map(({ type, suffix = '' }) => typeText(type) + suffix);
  const qualifiers = symbol.qualifiers.filter((word) => /^(const|volatile|&&?)$/.test(word));
  return [`${symbol.qualifiedName}(${types.join(', ')})`, ...qualifiers].join(' ');
}

/**
 * A key's prefix for a template: its template parameters, constraint and return type. It distinguishes overloads whose
 * parameters are the same.
 */
function constraintsOf(symbol: ApiSymbol): string {
  if (!symbol.templateParameters) return '';
  const parameters = symbol.templateParameters.map(({ type }) => typeText(type));
  const result = symbol.kind === 'function' ? typeText(symbol.trailingResult ?? symbol.result) : '';
  return `template <${parameters.join(', ')}> ${symbol.requires ? `requires ${typeText(symbol.requires)} ` : ''}${result} `;
}
