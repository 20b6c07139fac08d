import type { LibraryIndex } from '../../output/search/index-format';
import type { Catalogue, Item, LoadedLibrary } from './catalogue';

/** An item whose name or text has words of the query. */
export interface ProseHit {
  readonly item: Item;
  readonly score: number;
  readonly hasAllWords: boolean;
}

/** The score of one word for each item that contains it. */
type Scores = Map<Item, number>;

/** Matches one word. It must be the same pattern that output/search/word-index.ts builds the index with. */
const WORD = /[a-z\u00c0-\u1fff\u3040-\ud7ff][a-z\d\u00c0-\u1fff\u3040-\ud7ff]+/g;
const MOST_WORDS = 8;
const SHORTEST_STEM = 3;
const SHORTEST_HALF = 3;
const SHORTEST_UNFINISHED = 4;
// The weight of a match with another form of the query's word, such as its plural. An exact match weighs 1.
const OTHER_FORM = 0.85;
const UNFINISHED = 0.5;
const PHRASE = 0.3;
const HALVES = 0.6;

/**
 * The full-text search: ranks items by the query's words in their names and text. Rare words count for more, as in the
 * BM25 ranking formula.
 */
export class ProseSearch {
  private readonly stopWords: ReadonlySet<string>;
  /**
   * The scores of recent words. While the reader types, most words were already looked up for the previous keystroke.
   */
  private readonly recent = new Map<string, Scores>();

  constructor(
    private readonly libraries: readonly LoadedLibrary[],
    private readonly catalogue: Catalogue,
  ) {
    this.stopWords = new Set(libraries[0]?.index.stopWords);
  }

  /** The items that have any of the words of `text`, in no order. */
  find(text: string): ProseHit[] {
    const words = (text.toLowerCase().match(WORD) ?? []).filter((word) => !this.stopWords.has(word));
    const perWord = words.slice(0, MOST_WORDS).map((word, at) => {
      const scores = new Map(this.scoresOf(word));
      // Reward phrases by also looking up the word joined to each neighbour. This works because the index lists a class
      // under "titlebar" if its name or first sentences say "title bar".
      for (const joined of [words[at - 1] && words[at - 1] + word, words[at + 1] && word + words[at + 1]])
        if (joined)
          this.scoresOf(joined).forEach((score, item) =>
            scores.set(item, (scores.get(item) ?? 0) + score * PHRASE),
          );
      this.scoresOfHalves(word).forEach((score, item) =>
        scores.set(item, Math.max(scores.get(item) ?? 0, score * HALVES)),
      );
      if (scores.size === 0 && at === words.length - 1 && word.length >= SHORTEST_UNFINISHED)
        return this.lookUp(word, () => UNFINISHED);
      return scores;
    });
    const totals = new Map<Item, { sum: number; count: number }>();
    for (const scores of perWord) {
      scores.forEach((score, item) => {
        const total = totals.get(item);
        totals.set(item, { sum: (total?.sum ?? 0) + score, count: (total?.count ?? 0) + 1 });
      });
    }
    return Array.from(totals, ([item, { sum, count }]) => ({
      item,
      score: (sum * (count + 4)) / (perWord.length + 4),
      hasAllWords: count === perWord.length,
    }));
  }

  /** The scores of a word and of its other forms, such as its plural. */
  private scoresOf(word: string): Scores {
    let scores = this.recent.get(word);
    if (scores) return scores;
    const wanted = stem(word);
    scores = this.lookUp(wanted, (form) => (form === word ? 1 : stem(form) === wanted ? OTHER_FORM : 0));
    if (this.recent.size > 200) this.recent.clear();
    this.recent.set(word, scores);
    return scores;
  }

  /** Splits a compound word such as "titlebar" in two, and scores the items that contain both halves. */
  private scoresOfHalves(word: string): Scores {
    const scores: Scores = new Map();
    for (let at = SHORTEST_HALF; at <= word.length - SHORTEST_HALF; at++) {
      const halves = [word.slice(0, at), word.slice(at)] as const;
      if (!halves.every((half) => this.isWord(half))) continue;
      const second = this.scoresOf(halves[1]);
      this.scoresOf(halves[0]).forEach((score, item) => {
        if (second.has(item)) scores.set(item, score + second.get(item)!);
      });
    }
    return scores;
  }

  private isWord(word: string): boolean {
    return this.libraries.some(({ index }) => index.words[firstWordFrom(word, index)] === word);
  }

  /** Scores the items that have a word which starts with `start`. `factorOf` says how much each such word counts. */
  private lookUp(start: string, factorOf: (word: string) => number): Scores {
    const scores: Scores = new Map();
    this.libraries.forEach(({ index }, library) => {
      const items = this.catalogue.itemsByRow[library]!;
      for (let at = firstWordFrom(start, index); index.words[at]?.startsWith(start); at++) {
        const factor = factorOf(index.words[at]!);
        if (factor === 0) continue;
        let row = 0;
        for (const posting of index.postings[at]!.split(' ')) {
          const number = parseInt(posting, 36);
          const item = items[(row += Math.floor(number / 36))];
          if (item) scores.set(item, Math.max(scores.get(item) ?? 0, (number % 36) * factor));
        }
      }
    });
    // Measure a word's rarity by classes and not by members, so that one class with fifty "icon" methods does not make
    // "icon" common.
    const owners = new Set(Array.from(scores.keys(), ({ inner, owner }) => inner ?? owner));
    const rarity = Math.log(1 + this.catalogue.scopes.length / (owners.size + 0.5));
    scores.forEach((score, item) => scores.set(item, score * rarity));
    return scores;
  }
}

/** The position of the first of the index's words that does not sort before `word`. */
function firstWordFrom(word: string, { words }: LibraryIndex): number {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (words[middle]! < word) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Strips an English suffix. The stem is always a prefix of the word, so all its forms lie together in the sorted index.
 */
export function stem(word: string): string {
  const shorten = (text: string, ending: RegExp): string => {
    const rest = text.replace(ending, '$1');
    return rest.length >= SHORTEST_STEM && /[aeiouy]/.test(rest) ? rest : text;
  };
  const singular = shorten(word, /([^su])s$/);
  const bare = shorten(singular, /(.)(?:ing|ed|[ai]ble|ion|ly)$/);
  return shorten(
    bare === singular ? bare : shorten(shorten(bare, /([^lsf])\1$/), /(.{4}el)l$/),
    /(.)(?:ie|[eiy])$/,
  );
}
