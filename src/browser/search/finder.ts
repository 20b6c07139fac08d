import type { SearchIndex } from '../../output/search/index-format';
import { CALLABLE, inheritedBy, readCatalogue, type Catalogue, type Item, type Scope } from './catalogue';
import { COST, costOfItem, EXTRA } from './costs';
import { NameMatcher } from './match-name';
import { Corrector, costOfBrief, costOfWords, namesScope, wordStartPattern } from './match-words';
import { parseQuery } from './query';

export interface Result {
  readonly item: Item;
  /** The item's owner, or the class that the query names and that inherits the item. */
  readonly scope: Scope;
  readonly cost: number;
}

/** With as many results as this, nobody reads the far-fetched ones. */
const ENOUGH = 20;

export class Finder {
  private readonly catalogue: Catalogue;
  private corrector: Corrector | undefined;

  constructor(index: SearchIndex) {
    this.catalogue = readCatalogue(index);
  }

  /** While the reader has yet to type, this does the work that would slow the first keys. */
  warmUp(): void {
    if (!this.corrector) for (const text of ['get', 'set valeu']) this.find(text);
  }

  /** Every name that fits, the best first. Of overloads, only the one that fits best. */
  find(text: string): Result[] {
    const query = parseQuery(text);
    if (query.folded === '') return [];
    // The longest is the likeliest to rule an item out.
    const terms = [...query.terms].sort((a, b) => b.length - a.length);
    const results = new Results(this.catalogue);
    const names = new NameMatcher(query);
    results.gather(
      (item, scope) => {
        const cost = names.cost(item, scope);
        return cost < COST.longSlip ? cost : Math.min(cost, costOfWords(terms, item, scope));
      },
      (scope) => names.startsWithScope(scope) || namesScope(query.terms, scope),
    );
    if (results.count >= ENOUGH || results.bestCost < COST.start) return results.sorted();

    for (const mended of (this.corrector ??= new Corrector(this.catalogue)).corrections(query.terms)) {
      results.gather(
        (item, scope) => costOfWords(mended, item, scope) + COST.slippedWords - COST.words,
        (scope) => namesScope(mended, scope),
      );
    }
    if (results.count >= ENOUGH) return results.sorted();
    const patterns = terms.map(wordStartPattern);
    results.gather((item) => costOfBrief(patterns, item));
    return results.sorted();
  }
}

class Results {
  bestCost: number = COST.none;
  private readonly best = new Map<Item, Result>();

  constructor(private readonly catalogue: Catalogue) {}

  get count(): number {
    return this.best.size;
  }

  /** Tries each item in its own scope, and in each class that inherits it and `isNamed`. */
  gather(costOf: (item: Item, scope: Scope) => number, isNamed?: (scope: Scope) => boolean): void {
    for (const item of this.catalogue.items) this.offer(item, item.owner, costOf(item, item.owner));
    for (const scope of this.catalogue.scopes) {
      if (scope.ancestors.length === 0 || !isNamed?.(scope)) continue;
      for (const item of inheritedBy(scope)) this.offer(item, scope, costOf(item, scope) + EXTRA.inherited);
    }
  }

  sorted(): Result[] {
    const shown = new Map<Scope, Set<object>>();
    return [...this.best.values()]
      .sort((a, b) => a.cost - b.cost)
      .filter(({ item }) => {
        if (!shown.has(item.owner)) shown.set(item.owner, new Set());
        const names = shown.get(item.owner)!;
        return names.size < names.add(CALLABLE.has(item.kind) ? item.name : item).size;
      });
  }

  private offer(item: Item, scope: Scope, costOfMatch: number): void {
    if (costOfMatch === COST.none) return;
    const cost = costOfMatch + costOfItem(item);
    this.bestCost = Math.min(this.bestCost, cost);
    if (cost < (this.best.get(item)?.cost ?? COST.none)) this.best.set(item, { item, scope, cost });
  }
}
