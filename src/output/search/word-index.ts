import { joinName } from '../../api/names';
import type { SearchEntry } from './entries';
import type { LibraryIndex } from './index-format';

const STOP_WORDS = (
  'an and any are as at be by can do does for from has have how if in into is it its may not of on or ' +
  'should that the then there this to use used was what when which will with you your'
).split(' ');
const WORD = /[a-z\u00c0-\u1fff\u3040-\ud7ff][a-z\d\u00c0-\u1fff\u3040-\ud7ff]+/g;

// The weights follow the BM25F ranking function: a word counts for more in a name than in prose, for less in a long
// text, and for less with each repetition.
const NAME_WEIGHT = 16;
const BRIEF_WEIGHT = 3;
/**
 * The number of words at the start of a class's description that get extra weight. Those words often state the class's
 * purpose more plainly than its one-line brief does.
 */
const OPENING_LENGTH = 15;
const OPENING_WEIGHT = 1.5;
const MEMBER_WEIGHT = 0.35;
const USUAL_PROSE_LENGTH = 100;
const USUAL_MEMBERS_LENGTH = 200;
const HALF_SATURATION = 5;
const HIGHEST_WEIGHT = 35;

/** The inverted index of the entries' names and prose. A class also has the words of its members' names and briefs. */
export function wordIndex(
  entries: readonly SearchEntry[],
): Pick<LibraryIndex, 'words' | 'postings' | 'stopWords'> {
  const vocabulary = new Vocabulary();
  const heads = entries.map(({ kind, name, brief = '' }) => ({
    name:
      kind === 'unwrapped'
        ? []
        : vocabulary.numbersOf(name.replace(/([a-z\d]|[A-Z](?=[A-Z][a-z]))(?=[A-Z])/g, '$1 ')),
    brief: vocabulary.numbersOf(brief),
  }));
  const memberWords = new Map<string, number[]>();
  entries.forEach(({ owner }, row) => {
    if (!memberWords.has(owner)) memberWords.set(owner, []);
    memberWords.get(owner)!.push(...heads[row]!.name, ...heads[row]!.brief);
  });

  const postings: number[][] = [];
  const lastRows: number[] = [];
  // The weighted count of each word in the current row, indexed by the word's number in `vocabulary`.
  const counts: number[] = [];
  const counted: number[] = [];
  const add = (words: readonly number[], weight: number): void => {
    while (counts.length < vocabulary.words.length) {
      counts.push(0);
      lastRows.push(0);
      postings.push([]);
    }
    for (const word of words) {
      if (counts[word] === 0) counted.push(word);
      counts[word]! += weight;
    }
  };
  entries.forEach(({ kind, name, owner, prose = '' }, row) => {
    const proseWords = vocabulary.numbersOf(prose);
    const ofMembers =
      (kind === 'class' || kind === 'enum' ? memberWords.get(joinName(owner, name)) : []) ?? [];
    add(heads[row]!.name, NAME_WEIGHT / heads[row]!.name.length);
    add(heads[row]!.brief, BRIEF_WEIGHT);
    if (kind === 'class') {
      const opening = proseWords.slice(0, OPENING_LENGTH);
      add(opening, OPENING_WEIGHT);
      for (const words of [heads[row]!.name, heads[row]!.brief, opening])
        add(vocabulary.pairsOf(words), BRIEF_WEIGHT);
    }
    add(proseWords, 1 / lengthFactor(proseWords.length, USUAL_PROSE_LENGTH));
    add(ofMembers, MEMBER_WEIGHT / lengthFactor(ofMembers.length, USUAL_MEMBERS_LENGTH));
    for (const word of counted.splice(0)) {
      const count = counts[word]!;
      const weight = Math.ceil((HIGHEST_WEIGHT * count) / (count + HALF_SATURATION));
      postings[word]!.push((row - lastRows[word]!) * 36 + weight);
      lastRows[word] = row;
      counts[word] = 0;
    }
  });
  const words = vocabulary.words.toSorted();
  return {
    words,
    postings: words.map((word) =>
      postings[vocabulary.numberOf(word)]!.map((each) => each.toString(36)).join(' '),
    ),
    stopWords: STOP_WORDS,
  };
}

function lengthFactor(length: number, usual: number): number {
  return 0.6 + (0.4 * length) / usual;
}

const STOP_WORD = -1;

/** Numbers the words in the order in which they first occur. */
class Vocabulary {
  readonly words: string[] = [];
  private readonly numbers = new Map(STOP_WORDS.map((word) => [word, STOP_WORD]));

  numberOf(word: string): number {
    let number = this.numbers.get(word);
    if (number === undefined) this.numbers.set(word, (number = this.words.push(word) - 1));
    return number;
  }

  /**
   * Joins each pair of adjacent words into one word, so that the search can rank a phrase such as "drag and drop"
   * higher.
   */
  pairsOf(numbers: readonly number[]): number[] {
    return numbers
      .slice(1)
      .map((second, at) => this.numberOf(this.words[numbers[at]!]! + this.words[second]!));
  }

  numbersOf(text: string): number[] {
    const numbers: number[] = [];
    for (const word of text.toLowerCase().match(WORD) ?? []) {
      const number = this.numberOf(word);
      if (number !== STOP_WORD) numbers.push(number);
    }
    return numbers;
  }
}
