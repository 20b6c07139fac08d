import type { ApiSymbol } from '../../api/model';
import { joinName } from '../../api/names';
import type { Difference } from './compare';
import type { Releases } from './compare/finding';
import type { ApiChange } from './result';

/** Converts the differences to the public `ApiChange` list. Drops changes to private members that break nothing. */
export function changesOf(differences: readonly Difference[], { before, after }: Releases): ApiChange[] {
  const ofSymbols = differences.flatMap(({ change, symbol, release, findings }): ApiChange[] => {
    const breaks = (['api', 'abi'] as const).filter((kind) => findings.some((finding) => finding[kind]));
    // Changes to private members are dropped below, unless the member has become accessible. `opened` is then its
    // declaration in the new release, which also decides whether it counts as documented.
    const isPrivate = !release.isAccessible(symbol);
    const opened =
      isPrivate && change === 'changed'
        ? after.index.named(symbol.qualifiedName).find((is) => after.isAccessible(is))
        : undefined;
    if (breaks.length === 0 && isPrivate && !opened) return [];
    let [scope, owner]: [ApiSymbol | undefined, string] = [release.index.get(symbol.parent), ''];
    for (; scope && scope.kind !== 'namespace'; scope = release.index.get(scope.parent))
      if (!scope.name.startsWith('(')) owner = joinName(scope.name, owner);
    const { kind, name } = symbol;
    return [
      {
        symbol: kind === 'function' ? symbol.key : symbol.qualifiedName,
        change,
        breaks,
        kind,
        details: findings.map(({ text }) => text).filter(Boolean),
        ...{ namespace: scope?.qualifiedName ?? '', owner, name },
        // The docs have no entry for a using-declaration, so go by whether its class is documented.
        hidden: !(opened
          ? after.docsOf(opened)
          : release.docsOf((name.startsWith('using ') && release.classOf(symbol)) || symbol)),
      },
    ];
  });
  const ofHeaders = before.headers
    .filter((name) => !after.headers.includes(name))
    .map((name): ApiChange => ({
      ...{ symbol: `<${name}>`, change: 'removed', breaks: ['api'], kind: 'header', details: [] },
      ...{ namespace: '', owner: '', name, hidden: false },
    }));
  return [...ofSymbols, ...ofHeaders];
}
