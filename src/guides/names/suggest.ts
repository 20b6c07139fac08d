import { distance } from 'fastest-levenshtein';
import type { ApiSymbol } from '../../api/model';
import type { SymbolIndex } from '../../api/symbol-index';
import { once, remembering } from '../../base/remember';

const MOST_TYPOS = 2;
/**
 * The fraction of their words that two names must have in common: in the scope that the author meant, and elsewhere.
 */
const LEAST_OVERLAP = { inScope: 0.5, elsewhere: 0.6 };

/** Finds the symbol that an author meant by a name that does not exist. Such names are more often outdated than mistyped. */
export class Suggester {
  constructor(private readonly index: SymbolIndex) {}

  private readonly wordsOf = remembering(
    (name: string) => name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z\d]+/g)?.map((word) => word.toLowerCase()) ?? [],
  );

  private readonly byWord = once(() => {
    const lists = new Map<string, ApiSymbol[]>();
    for (const symbol of this.index.api.symbols)
      if (symbol.address !== '' && !('title' in symbol))
        for (const word of this.wordsOf(symbol.name))
          if (!lists.get(word)?.push(symbol)) lists.set(word, [symbol]);
    return lists;
  });

  /** `scopes` are where the name was looked for. If `isQualified`, the author has named them, and a class's member is looked for nowhere else. */
  nearest(
    name: string,
    isCall: boolean,
    scopes: readonly ApiSymbol[],
    isQualified: boolean,
  ): ApiSymbol | undefined {
    const { index, wordsOf } = this;
    const fits = ({ kind, address }: ApiSymbol): boolean =>
      address !== '' && (kind === 'function') === isCall;
    const members = scopes
      .flatMap((scope) => [scope, ...(scope.kind === 'class' ? index.ancestorsOf(scope) : [])])
      .flatMap((scope) => index.membersOf(scope))
      .flatMap((member) => [member, ...(member.kind === 'enum' ? index.membersOf(member) : [])])
      .filter(fits);
    const typos = (symbol: ApiSymbol): number => distance(name.toLowerCase(), symbol.name.toLowerCase());
    const misspelled = best(members, (symbol) => -typos(symbol), -Math.min(MOST_TYPOS, name.length / 5));

    const words = wordsOf(name);
    // `IO_ERROR_CLOSED` has become `Error::CLOSED`, so the words of a candidate's scope count too.
    const overlap = (symbol: ApiSymbol): number => {
      const own = wordsOf(symbol.name);
      const all = [...own, ...(symbol.kind === 'enumerator' ? wordsOf(symbol.qualifiedName).slice(1) : [])];
      return words.filter((word) => all.includes(word)).length / new Set([...words, ...own]).size;
    };
    const mayBeElsewhere = words.length > 1 && !(isQualified && scopes[0]?.kind === 'class');
    // Another class's method is seldom what was meant.
    const others = (): ApiSymbol[] =>
      (this.byWord().get(words.at(-1) ?? '') ?? [])
        .filter((symbol) => fits(symbol) && !(isCall && index.get(symbol.parent)?.kind === 'class'))
        .sort((a, b) => a.qualifiedName.length - b.qualifiedName.length);
    return (
      misspelled ??
      best(members, overlap, LEAST_OVERLAP.inScope) ??
      (mayBeElsewhere ? best(others(), overlap, LEAST_OVERLAP.elsewhere) : undefined)
    );
  }
}

/** The first with the highest score, if that reaches `least`. */
function best(
  symbols: readonly ApiSymbol[],
  scoreOf: (symbol: ApiSymbol) => number,
  least: number,
): ApiSymbol | undefined {
  const scores = symbols.map(scoreOf);
  const highest = scores.reduce((a, b) => Math.max(a, b), least);
  return symbols[scores.indexOf(highest)];
}
