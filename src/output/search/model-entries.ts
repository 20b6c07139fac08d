import { plainText } from '../../api/doc-walk';
import type { ApiSymbol } from '../../api/model';
import { splitName } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import type { EntryKind, SiteEntry } from './site-entry';

function kindOf(symbol: ApiSymbol): EntryKind | undefined {
  if (symbol.kind === 'function') return symbol.constTwinOf === undefined ? symbol.role : undefined;
  if (symbol.kind === 'class') return symbol.keyword;
  return symbol.kind === 'friend' || symbol.kind === 'folder' ? undefined : symbol.kind;
}

/** The entries of the model's own symbols. */
export function modelEntries(index: SymbolIndex): SiteEntry[] {
  return index.api.symbols.flatMap((symbol): SiteEntry[] => {
    const kind = kindOf(symbol);
    if (!kind || symbol.address === '' || symbol.name === '') return [];
    const [owner, name] = 'title' in symbol ? ['', plainText(symbol.title)] : splitName(symbol.qualifiedName);
    const ancestors = symbol.kind === 'class' ? index.ancestorsOf(symbol) : [];
    return [
      {
        kind,
        name,
        owner,
        link: symbol.address,
        brief: plainText(symbol.doc.brief),
        cNames: (symbol.cNames ?? []).map((cName) => cName.name),
        since: symbol.since,
        isDeprecated: symbol.deprecated !== undefined,
        ancestors: ancestors.map(({ qualifiedName }) => qualifiedName),
      },
    ];
  });
}
