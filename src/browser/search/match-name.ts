import { qualifiedName, type Item, type Scope } from './catalogue';
import { COST, costOfLetters, EXTRA } from './costs';
import type { Query } from './query';
import { isOneSlipApart, slippedStarts } from './slips';
import { templateArgumentsOf } from './spelling';

/** What is left of a query that starts with the name of a scope. */
interface Rest {
  readonly folded: string;
  readonly hasSlipped: boolean;
}

// In a shorter query, one slip leads to nearly any name.
const SHORTEST_SLIP = 4;
const SHORTEST_SLIPPED_START = 6;
// Every C name starts with the library's prefix.
const SHORTEST_C_START = 5;
const LONG = 12;

/** Reads a query as one name, qualified or not, and perhaps unfinished. */
export class NameMatcher {
  private readonly rests = new Map<Scope, readonly Rest[]>();

  private readonly whole: Rest;
  private readonly slipCost: number;
  private readonly unscopedCost: number;

  constructor(private readonly query: Query) {
    this.whole = { folded: query.folded, hasSlipped: false };
    this.unscopedCost = query.written.includes('::') ? EXTRA.unscoped : 0;
    this.slipCost = /^\S+$/.test(query.written) && query.folded.length >= LONG ? COST.longSlip : COST.slip;
  }

  startsWithScope(scope: Scope): boolean {
    return this.restsAfter(scope).length > 0;
  }

  /** `scope` is the item's owner, or a class that inherits the item. */
  cost(item: Item, scope: Scope): number {
    const cost = this.costOfName(item, scope);
    const wanted = this.query.templateArguments;
    if (cost === COST.none || wanted === '') return cost;
    const own = templateArgumentsOf(`${scope.name.written}::${item.name.written}`);
    if (own === wanted) return cost;
    return cost + (isOneSlipApart(own, wanted) ? EXTRA.alias : EXTRA.otherSpecialisation);
  }

  private costOfName(item: Item, scope: Scope): number {
    const { written, folded } = this.query;
    let best: number = COST.none;
    for (const rest of this.restsAfter(scope)) best = Math.min(best, this.costOfMember(item, rest));
    if (scope !== item.owner) return best;

    best = Math.min(best, this.costOfMember(item, this.whole) + this.unscopedCost);
    for (const cName of item.cNames) {
      if (cName.written === written) return COST.asWritten;
      if (folded.length < SHORTEST_C_START && cName.folded !== folded) continue;
      best = Math.min(best, this.costOfKey(cName.folded, folded, false) + EXTRA.otherCase);
    }
    return best < COST.start && qualifiedName(item) === written ? COST.asWritten : best;
  }

  private costOfMember({ name, aliases }: Item, { folded, hasSlipped }: Rest): number {
    if (folded === '') {
      if (hasSlipped) return COST.none;
      return (this.query.written.endsWith('::') ? COST.name : COST.words) + EXTRA.anyMember;
    }
    let best = this.costOfKey(name.folded, folded, hasSlipped);
    if (best !== COST.none && !this.query.written.endsWith(name.written)) best += EXTRA.otherCase;
    for (const alias of aliases)
      best = Math.min(best, this.costOfKey(alias, folded, hasSlipped) + EXTRA.alias);
    return best;
  }

  private costOfKey(key: string, typed: string, hasSlipped: boolean): number {
    if (key === typed) return hasSlipped ? this.slipCost : COST.name;
    // A slip leaves one of the first two letters among the first two.
    if (key[0] !== typed[0] && key[1] !== typed[1] && key[0] !== typed[1] && key[1] !== typed[0])
      return COST.none;
    const leftOut = costOfLetters(key.length - typed.length);
    if (key.startsWith(typed)) return (hasSlipped ? COST.slippedStart : COST.start) + leftOut;
    if (hasSlipped || this.query.folded.length < SHORTEST_SLIP) return COST.none;
    const starts = slippedStarts(key, typed);
    if (starts.includes(key.length)) return this.slipCost;
    const isSlippedStart = starts.length > 0 && typed.length >= SHORTEST_SLIPPED_START;
    return isSlippedStart ? COST.slippedStart + leftOut : COST.none;
  }

  private restsAfter(scope: Scope): readonly Rest[] {
    let rests = this.rests.get(scope);
    if (rests) return rests;
    const { folded } = this.query;
    rests = scope.keys.flatMap((key): Rest[] => {
      if (folded.startsWith(key)) return [{ folded: folded.slice(key.length), hasSlipped: false }];
      if (folded.length <= SHORTEST_SLIP) return [];
      return slippedStarts(folded, key).map((length) => ({ folded: folded.slice(length), hasSlipped: true }));
    });
    this.rests.set(scope, rests);
    return rests;
  }
}
