import { CALLABLE, Catalogue, inheritedBy, type Item, type LoadedLibrary, type Scope } from './catalogue';
import { COST, costOfItem, EXTRA, proseFactorOf } from './costs';
import { NameMatcher, SHORTEST_TYPO } from './match-name';
import { Corrector, costOfWords, namesScope } from './match-words';
import { ProseSearch, type ProseHit } from './prose';
import { parseQuery, type Query } from './query';
import { lettersOf } from './spelling';

export interface Result {
  readonly item: Item;
  /** The scope in which the item was found: its owner, or a subclass of the owner that the query names. */
  readonly scope: Scope;
  readonly cost: number;
}

type ProseResult = Result & ProseHit;

/** Once there are this many results, poor matches are not searched for, since nobody would read them. */
const ENOUGH = 20;
/** Once this many names start with the query, names that only contain its words are not searched for. */
const PLENTY = 60;
/** For a query of everyday words, the list starts with this many name matches, and then this many full-text matches. */
const LEADING_NAMES = 2;
const LEADING_BY_PROSE = 5;

export class Finder {
  readonly libraryCount: number;
  private readonly catalogue: Catalogue;
  private readonly prose: ProseSearch;
  private readonly corrector: Corrector;
  private isWarm = false;

  constructor(libraries: readonly LoadedLibrary[]) {
    this.libraryCount = libraries.length;
    this.catalogue = new Catalogue(libraries);
    this.corrector = new Corrector(this.catalogue);
    this.prose = new ProseSearch(libraries, this.catalogue);
  }

  /**
   * Runs sample queries before the reader types, so that lazy tables and JIT compilation do not slow the first
   * keystrokes.
   */
  warmUp(): void {
    if (!this.isWarm) for (const text of ['get', 'set valeu']) this.find(text);
    this.isWarm = true;
  }

  /** All matches for a query, the best first. Of a set of overloads, only the best match is kept. */
  find(text: string): Result[] {
    const query = parseQuery(text);
    if (query.folded === '') return [];
    const byName = this.findNames(query);
    const [best] = byName;
    if (best?.item.kind === 'unwrapped' && best.cost < COST.name)
      byName.splice(1, 0, ...resultFor(best.scope));
    const isLastResort = byName.length < ENOUGH && (!best || best.cost >= COST.longTypo);
    if (!query.isPlainWords && !isLastResort) return withoutRepeats(byName);

    const byProse = this.findProse(query);
    if (!query.isPlainWords) return withoutRepeats([...byName, ...byProse]);
    return withoutRepeats([
      ...leadingNames(byName, byProse),
      ...leadingProse(byProse),
      ...byName,
      ...byProse,
    ]);
  }

  private findNames(query: Query): Result[] {
    // The longest term is the likeliest to rule an item out.
    const terms = [...query.terms].sort((a, b) => b.length - a.length);
    const results = new Results(this.catalogue);
    const names = new NameMatcher(query);
    results.gather(
      lettersOf(query.folded),
      query.folded.length >= SHORTEST_TYPO,
      (item, scope) => names.cost(item, scope),
      (scope) => names.startsWithScope(scope),
    );
    // With enough prefix matches, skip the search by words: a query's first few letters occur inside most names. For a
    // query with `::`, one prefix match is enough.
    if (results.countBelow(COST.longTypo) >= (query.written.includes('::') ? 1 : PLENTY))
      return results.sorted();
    results.gather(
      lettersOf(query.folded),
      false,
      (item, scope) => costOfWords(terms, item, scope),
      (scope) => namesScope(query.terms, scope),
    );
    if (results.countBelow(COST.none) >= ENOUGH || results.countBelow(COST.longTypo) > 0)
      return results.sorted();

    for (const corrected of this.corrector.corrections(query.terms)) {
      results.gather(
        lettersOf(corrected.join('')),
        false,
        (item, scope) => costOfWords(corrected, item, scope) + COST.wordsWithTypo - COST.words,
        (scope) => namesScope(corrected, scope),
      );
    }
    return results.sorted();
  }

  /**
   * Runs the full-text search. A member matches only if its text has all of the query's words. A class or a page may
   * lack some of them, provided that the query is plain words and not an identifier.
   */
  private findProse({ written, isPlainWords }: Query): ProseResult[] {
    return this.prose
      .find(written)
      .filter(({ item, hasAllWords }) => hasAllWords || (isPlainWords && isSubject(item)))
      .map(({ item, score, hasAllWords }) => ({
        item,
        scope: item.owner,
        cost: COST.prose,
        score: score * proseFactorOf(item),
        hasAllWords,
      }))
      .sort((a, b) => b.score - a.score);
  }
}

function resultFor({ item }: Scope): Result[] {
  return item ? [{ item, scope: item.owner, cost: COST.name }] : [];
}

/** Whether an item is a likely answer to a query of everyday words: a class, a topic, a page or a section of a page. */
function isSubject({ kind, owner }: Item): boolean {
  // The sections of a class description are left out, since the class's own result covers them.
  return kind === 'class' || kind === 'topic' || kind === 'page' || (kind === 'section' && !owner.item);
}

/**
 * Picks the name matches that head the result list: the exact matches, or else the single best match. A match that
 * needs a typo is picked only if no full-text match has all of the query's words.
 */
function leadingNames(byName: readonly Result[], byProse: readonly ProseResult[]): Result[] {
  const first = withoutRepeats(byName.slice(0, ENOUGH));
  const exact = first
    .filter(({ cost, item }, at) => cost < COST.start && (at === 0 || item.kind === 'class'))
    .slice(0, LEADING_NAMES);
  const limit = byProse.some(({ hasAllWords }) => hasAllWords) ? COST.typo : COST.none;
  return exact.length > 0 ? exact : first.slice(0, 1).filter(({ cost }) => cost < limit);
}

/**
 * Picks the full-text matches that follow the leading name matches: the best classes, and at most one other result (a
 * page, or a member that scores far above any class).
 */
function leadingProse(byProse: readonly ProseResult[]): Result[] {
  const bestClass = byProse.find(({ item }) => item.kind === 'class');
  const other = byProse.find(
    ({ item, score }) => item.kind !== 'class' && (isSubject(item) || score > 2 * (bestClass?.score ?? 0)),
  );
  return byProse.filter((each) => each === other || each.item.kind === 'class').slice(0, LEADING_BY_PROSE);
}

/** Keeps the first result for each item, and for each set of overloads. */
function withoutRepeats(results: readonly Result[]): Result[] {
  const shown = new Map<Scope, Set<object>>();
  return results.filter(({ item }) => {
    let names = shown.get(item.owner);
    if (!names) shown.set(item.owner, (names = new Set()));
    return names.size < names.add(CALLABLE.has(item.kind) ? item.name : item).size;
  });
}

/** Collects the matches for one query. An item may be added several times, once for each way it matches. */
class Results {
  private readonly all: Result[] = [];

  constructor(private readonly catalogue: Catalogue) {}

  countBelow(limit: number): number {
    return this.all.reduce((count, { cost }) => count + Number(cost < limit), 0);
  }

  /**
   * Adds each item that matches in its own scope, or as an inherited member of a class that the query names
   * (`isNamed`).
   */
  gather(
    letters: number,
    mayHaveTypo: boolean,
    costOf: (item: Item, scope: Scope) => number,
    isNamed: (scope: Scope) => boolean,
  ): void {
    const offer = (item: Item, scope: Scope, extra: number): void => {
      // Compare letter bit masks first, which rules out most items. A typo explains one missing letter, but not two.
      const missing = letters & ~(item.letters | scope.letters);
      if ((mayHaveTypo ? missing & (missing - 1) : missing) !== 0) return;
      const costOfMatch = costOf(item, scope);
      if (costOfMatch === COST.none) return;
      const cost = costOfMatch + extra + costOfItem(item);

      this.all.push({ item, scope, cost });
    };
    for (const item of this.catalogue.items) offer(item, item.owner, 0);
    for (const scope of this.catalogue.scopes) {
      if (scope.ancestors.length === 0 || !isNamed(scope)) continue;
      for (const item of inheritedBy(scope)) offer(item, scope, EXTRA.inherited);
    }
  }

  sorted(): Result[] {
    return this.all.sort((a, b) => a.cost - b.cost);
  }
}
