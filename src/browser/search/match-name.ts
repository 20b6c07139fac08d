import { aliasesOf, qualifiedName, type Item, type Scope } from './catalogue';
import { COST, costOfLetters, EXTRA } from './costs';
import type { Query } from './query';
import { isOneTypoApart, startsWithTypo } from './typos';
import { lettersOf, templateArgumentsOf } from './spelling';

/**
 * The rest of a query after a scope's name: `settext` in `labelsettext`. `hasTypo` is set if the scope was misspelt.
 */
interface Rest {
  readonly folded: string;
  readonly hasTypo: boolean;
}

// Typos are allowed only in queries of at least this length. A shorter query is one typo away from too many names.
export const SHORTEST_TYPO = 4;
const SHORTEST_START_WITH_TYPO = 6;
// The shortest query that may match the start of a C name. A shorter one would match them all, by the prefix `gtk_`.
const SHORTEST_C_START = 5;
const LONG = 12;

/** Matches a query as a single name, which may be qualified and may be unfinished. */
export class NameMatcher {
  private readonly rests = new Map<Scope, readonly Rest[]>();

  private readonly whole: Rest;
  private readonly letters: number;
  private readonly typoCost: number;
  private readonly unscopedCost: number;

  constructor(private readonly query: Query) {
    this.whole = { folded: query.folded, hasTypo: false };
    this.letters = lettersOf(query.folded);
    this.unscopedCost = query.written.includes('::') ? EXTRA.unscoped : 0;
    this.typoCost = /^\S+$/.test(query.written) && query.folded.length >= LONG ? COST.longTypo : COST.typo;
  }

  startsWithScope(scope: Scope): boolean {
    return this.restsAfter(scope).length > 0;
  }

  /** The cost of matching the query to `item`; lower is better. `scope` is the item's owner, or a subclass of it. */
  cost(item: Item, scope: Scope): number {
    const cost = this.costOfName(item, scope);
    const wanted = this.query.templateArguments;
    if (cost === COST.none || wanted === '') return cost;
    const own = templateArgumentsOf(`${scope.name.written}::${item.name.written}`);
    if (own === wanted) return cost;
    return cost + (isOneTypoApart(own, wanted) ? EXTRA.alias : EXTRA.otherSpecialization);
  }

  private costOfName(item: Item, scope: Scope): number {
    const { written, folded } = this.query;
    let best: number = COST.none;
    for (const rest of this.restsAfter(scope)) best = Math.min(best, this.costOfMember(item, rest));
    if (scope !== item.owner) return best;

    best = Math.min(best, this.costOfMember(item, this.whole) + this.unscopedCost);
    for (const cName of item.cNames) {
      if (cName.written === written) return COST.asWritten;
      if (folded.length < SHORTEST_C_START && (cName.letters !== this.letters || cName.folded !== folded))
        continue;
      best = Math.min(best, this.costOfKey(cName.folded, folded, false) + EXTRA.otherCase);
    }
    return best < COST.start && qualifiedName(item) === written ? COST.asWritten : best;
  }

  private costOfMember(item: Item, { folded, hasTypo }: Rest): number {
    const { kind, name } = item;
    // An unwrapped function has only a C name.
    if (kind === 'unwrapped') return COST.none;
    if (folded === '') {
      if (hasTypo || kind === 'section') return COST.none;
      return (this.query.written.endsWith('::') ? COST.name : COST.words) + EXTRA.anyMember;
    }
    let best = this.costOfKey(name.folded, folded, hasTypo);
    if (best !== COST.none && !this.query.written.endsWith(name.written)) best += EXTRA.otherCase;
    for (const alias of aliasesOf(item))
      best = Math.min(best, this.costOfKey(alias, folded, hasTypo) + EXTRA.alias);
    return best;
  }

  private costOfKey(key: string, typed: string, hasTypo: boolean): number {
    if (key === typed) return hasTypo ? this.typoCost : COST.name;
    // Reject early: if `key` and `typed` are at most one typo apart, they share one of their first two letters.
    if (key[0] !== typed[0] && key[1] !== typed[1] && key[0] !== typed[1] && key[1] !== typed[0])
      return COST.none;
    const leftOut = costOfLetters(key.length - typed.length);
    if (key.startsWith(typed)) return (hasTypo ? COST.startWithTypo : COST.start) + leftOut;
    if (hasTypo || this.query.folded.length < SHORTEST_TYPO) return COST.none;
    const starts = startsWithTypo(key, typed);
    if (starts.includes(key.length)) return this.typoCost;
    const isStartWithTypo = starts.length > 0 && typed.length >= SHORTEST_START_WITH_TYPO;
    return isStartWithTypo ? COST.startWithTypo + leftOut : COST.none;
  }

  private restsAfter(scope: Scope): readonly Rest[] {
    let rests = this.rests.get(scope);
    if (rests) return rests;
    const { folded } = this.query;
    rests = scope.keys.flatMap((key): Rest[] => {
      if (folded.startsWith(key)) return [{ folded: folded.slice(key.length), hasTypo: false }];
      if (folded.length <= SHORTEST_TYPO) return [];
      return startsWithTypo(folded, key).map((length) => ({ folded: folded.slice(length), hasTypo: true }));
    });
    this.rests.set(scope, rests);
    return rests;
  }
}
