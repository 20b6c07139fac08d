import type { Catalogue, Item, Scope } from './catalogue';
import { COST, costOfLetters, EXTRA } from './costs';
import { isOneTypoApart } from './typos';
import { wordsOf } from './spelling';

const SHORTEST_INSIDE = 3;
const SHORTEST_CORRECTED = 4;
const MOST_CORRECTIONS = 3;

/**
 * The cost of matching a query as words in any order. Each word must occur in the item's name, scope, C name or kind.
 */
export function costOfWords(terms: readonly string[], item: Item, scope: Scope): number {
  let base: number = COST.words;
  let extra = 0;
  let inName = 0;
  let inScope = 0;
  let inCName = 0;
  for (const term of terms) {
    const fit = item.name.find(term);
    if (isAtWordStart(fit)) {
      inName += term.length;
      if (fit === 'start') extra += EXTRA.partOfWord;
    } else if (isAtWordStart(scope.name.find(term))) {
      if (scope.keys[0]?.includes(term)) inScope += term.length;
    } else if (terms.length > 1 && isInCName(term, item)) {
      inCName += term.length;
    } else if (fit && term.length >= SHORTEST_INSIDE) {
      base = COST.insideWords;
      inName += term.length;
    } else if (term !== item.kind) return COST.none;
  }
  if (inName === 0) {
    if (inCName === 0) return COST.none;
    extra += EXTRA.anyMember / 2;
  }
  if (scope !== item.owner && inScope === 0) return COST.none;
  const leftOfScope = inScope > 0 ? scope.keys[0]!.length - inScope : 0;
  return base + extra + costOfLetters(item.name.folded.length - inName + leftOfScope);
}

function isInCName(term: string, { cNames }: Item): boolean {
  for (const cName of cNames) if (isAtWordStart(cName.find(term))) return true;
  return false;
}

function isAtWordStart(fit: string | undefined): boolean {
  return fit === 'words' || fit === 'start';
}

/** Whether consecutive terms spell the scope's unqualified name, as `text` and `view` spell TextView. */
export function namesScope(terms: readonly string[], { keys: [key = ''] }: Scope): boolean {
  return terms.some((_term, first) => {
    let joined = '';
    for (let at = first; at < terms.length && joined.length < key.length; at++) joined += terms[at];
    return key !== '' && joined === key;
  });
}

/** Suggests spelling corrections for a query word that occurs in no name. */
export class Corrector {
  private uses: Map<string, number> | undefined;

  constructor(private readonly catalogue: Catalogue) {}

  /** The query with its first unknown word corrected, in up to three ways. The most common correction comes first. */
  corrections(terms: readonly string[]): string[][] {
    if (terms.every((term) => term.length < SHORTEST_CORRECTED)) return [];
    const uses = (this.uses ??= wordsOfNames(this.catalogue));
    const words = [...uses.keys()];
    const at = terms.findIndex(
      (term) => term.length >= SHORTEST_CORRECTED && !words.some((word) => word.startsWith(term)),
    );
    if (at < 0) return [];
    return words
      .filter((word) => isOneTypoApart(word, terms[at]!))
      .sort((a, b) => uses.get(b)! - uses.get(a)!)
      .slice(0, MOST_CORRECTIONS)
      .map((word) => terms.map((term, index) => (index === at ? word : term)));
  }
}

/** Counts, for each word, the distinct names that contain it. A class's whole name is a word too. */
function wordsOfNames({ items }: Catalogue): Map<string, number> {
  const uses = new Map<string, number>();
  const names = Array.from(new Set(items.map(({ name }) => name)), ({ written }) => written).join(' ');
  const capitalized = names.match(/[A-Z]\w*/g)?.join(' ') ?? '';
  for (const word of names
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .concat(wordsOf(capitalized)))
    uses.set(word, (uses.get(word) ?? 0) + 1);
  return uses;
}
