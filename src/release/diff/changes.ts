import type { ApiSymbol } from '../../api/model';
import { joinName } from '../../api/names';
import type { ChangeKind, Difference } from './compare';
import type { Break, Releases } from './compare/finding';

/** One entry of `gmmdoc diff --json`. */
export interface ApiChange {
  /** The qualified name, and for a function its parameters. For a changed symbol, as the old release has it. */
  readonly symbol: string;
  readonly change: ChangeKind;
  readonly breaks: readonly Break[];
  /** `class`, `enum`, `enumerator`, `function`, `variable`, `typedef`, `concept`, `macro` or `header`. */
  readonly kind: string;
  /** What has changed, or why the change breaks something. */
  readonly details: readonly string[];
  /** The namespace that it is in, and the class or enum inside that. Each may be empty. */
  readonly namespace: string;
  readonly owner: string;
  readonly name: string;
  /** Whether the docs leave it out. */
  readonly hidden: boolean;
}

/** Leaves out what no program can notice: a change to a private member that breaks nothing. */
export function changesOf(differences: readonly Difference[], { before, after }: Releases): ApiChange[] {
  const ofSymbols = differences.flatMap(({ change, symbol, release, findings }): ApiChange[] => {
    const breaks = (['api', 'abi'] as const).filter((kind) => findings.some((finding) => finding[kind]));
    const isOpened =
      change === 'changed' && after.index.named(symbol.qualifiedName).some((is) => after.isAccessible(is));
    if (breaks.length === 0 && !release.isAccessible(symbol) && !isOpened) return [];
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
        hidden: release.docsOf(symbol) === undefined,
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
