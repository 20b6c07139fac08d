import { distance } from 'fastest-levenshtein';
import type { ApiSymbol } from '../../api/model';
import type { SymbolIndex } from '../../api/symbol-index';
import { once, remembering } from '../../base/remember';

const MAX_TYPOS = 2;
/**
 * The fraction of words that a suggestion must share with the unknown name. It is higher outside the scope that the
 * author meant.
 */
const MIN_WORD_OVERLAP = { inScope: 0.5, elsewhere: 0.6 };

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

  /**
   * The best suggestion for an unknown name. `scopes` are where the name was looked for. `isQualified` means that the
   * author wrote the scope; if that is a class, only its members are suggested.
   */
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
    const misspelled = best(members, (symbol) => -typos(symbol), -Math.min(MAX_TYPOS, name.length / 5));

    const words = wordsOf(name);
    // For an enumerator, count the words of its scope too, so that `IO_ERROR_CLOSED` finds `Error::CLOSED`.
    const overlap = (symbol: ApiSymbol): number => {
      const own = wordsOf(symbol.name);
      const all = [...own, ...(symbol.kind === 'enumerator' ? wordsOf(symbol.qualifiedName).slice(1) : [])];
      return words.filter((word) => all.includes(word)).length / new Set([...words, ...own]).size;
    };
    const mayBeElsewhere = words.length > 1 && !(isQualified && scopes[0]?.kind === 'class');
    // Candidates from the whole library that contain the name's last word. Methods are left out, since a method of an
    // unrelated class is seldom what was meant.
    const others = (): ApiSymbol[] =>
      (this.byWord().get(words.at(-1) ?? '') ?? [])
        .filter((symbol) => fits(symbol) && !(isCall && index.get(symbol.parent)?.kind === 'class'))
        .sort((a, b) => a.qualifiedName.length - b.qualifiedName.length);
    return (
      misspelled ??
      best(members, overlap, MIN_WORD_OVERLAP.inScope) ??
      (mayBeElsewhere ? best(others(), overlap, MIN_WORD_OVERLAP.elsewhere) : undefined)
    );
  }
}

/** The first symbol with the highest score, if that score is at least `least`. */
function best(
  symbols: readonly ApiSymbol[],
  scoreOf: (symbol: ApiSymbol) => number,
  least: number,
): ApiSymbol | undefined {
  const scores = symbols.map(scoreOf);
  const highest = scores.reduce((a, b) => Math.max(a, b), least);
  return symbols[scores.indexOf(highest)];
}
