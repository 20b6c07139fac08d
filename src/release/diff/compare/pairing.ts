import { groupedBy } from '../../../api/order';
import type { Declared } from '../headers/parser';
import type { Release } from '../release';
import type { Releases } from './finding';

/**
 * Returns the key by which old and new symbols are matched, or `undefined` if the rule does not apply to the symbol.
 */
type Rule = (symbol: Declared, release: Release) => string | undefined;

const forFunctions =
  (identity: (symbol: Declared & { kind: 'function' }, release: Release) => string): Rule =>
  (symbol, release) =>
    symbol.kind === 'function' ? identity(symbol, release) : undefined;

/**
 * The rules for matching old members to new ones, the strictest first. Each rule looks only at members that are still
 * unmatched, and pairs two if no other member has their key.
 */
const RULES: readonly Rule[] = [
  (symbol, release) =>
    symbol.kind === 'function' ? release.signatureOf(symbol) : `${symbol.kind} ${symbol.name}`,
  forFunctions((symbol, release) => `${symbol.name}(${release.parametersOf(symbol).join()})`),
  forFunctions(({ name, parameters, qualifiers }) =>
    [name, parameters.length, qualifiers.includes('const')].join(),
  ),
  forFunctions(({ name, qualifiers }) => [name, qualifiers.includes('const')].join()),
  forFunctions(({ name }) => name),
  ({ kind, name }) => (kind === 'class' || kind === 'enum' || kind === 'typedef' ? name : undefined),
  // Match a renamed data member by its position and its type.
  (symbol, release) => {
    const owner = release.classOf(symbol);
    return owner && release.isField(symbol)
      ? `${release.fieldsOf(owner).indexOf(symbol)} ${release.typeOf(symbol)}`
      : undefined;
  },
];

/** Finds the counterpart that each old member of a scope has among the new ones. */
export function pairMembers(
  old: readonly Declared[],
  now: readonly Declared[],
  { before, after }: Releases,
): Map<Declared, Declared> {
  const successors = new Map<Declared, Declared>();
  for (const rule of RULES) {
    const taken = new Set(successors.values());
    const left = groupedBy(
      old.filter((each) => !successors.has(each)),
      (each) => rule(each, before),
    );
    const right = groupedBy(
      now.filter((each) => !taken.has(each)),
      (each) => rule(each, after),
    );
    for (const [identity, [was, ...rivals]] of left) {
      const [is, ...others] = right.get(identity) ?? [];
      if (identity !== undefined && is && rivals.length + others.length === 0) successors.set(was, is);
    }
  }
  return successors;
}
