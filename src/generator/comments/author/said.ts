import { addTo, wordsOf } from '../../binding/names/spelling';

const SMALL_WORDS = new Set(
  (
    'a an the is are be to of in on for and or it its this that with as by can you will see use used using which from ' +
    'gtk gtkmm gdk gio glib s also has have when if there object class method function provides allows them normally'
  ).split(' '),
);
/** Scopes and markup, which are ignored when texts are compared. Authors often leave out a name's scope. */
const NOISE = /(?<![\w:])(?:[A-Z]\w*::)+(?=\w)|<\/?[a-z]+\b[^>]*>|[@\\][a-z]+\b/g;

export type Words = ReadonlySet<string>;

/** The stems that carry a text's meaning. `Gtk::TreeView` and `tree views` have the same ones. */
export function contentWords(text: string): Words {
  const words = new Set<string>();
  for (const token of text.replace(NOISE, ' ').split(/\s+/))
    for (const stem of stemsOf(token)) words.add(stem);
  return words;
}

/** A cache, because docs repeat the same few words. */
const knownStems = new Map<string, readonly string[]>();

function stemsOf(token: string): readonly string[] {
  let stems = knownStems.get(token);
  if (stems) return stems;
  stems = wordsOf(token)
    .map((word) => word.toLowerCase())
    .filter((word) => !SMALL_WORDS.has(word))
    .map((word) => word.replace(/(?<=...)(?:ing|ed|es|e|s)$/, ''));
  knownStems.set(token, stems);
  return stems;
}

const WORDS_OF_AN_OPENING = 8;
const WORDS_OF_A_PHRASE = 4;

/** All the words of a text in lower case, without markup and scopes. */
function plainWords(text: string): string[] {
  return text.replace(NOISE, ' ').replace(/['’]/g, '').toLowerCase().match(/\w+/g) ?? [];
}

/** A sentence's first words, in lower case. Undefined for a short sentence. */
function openingOf(sentence: string): string | undefined {
  const words = plainWords(sentence.slice(0, 200));
  return words.length < WORDS_OF_AN_OPENING ? undefined : words.slice(0, WORDS_OF_AN_OPENING).join();
}

/** An index of what an author's comment says, for telling what the C text adds to it. */
export class SaidByAuthor {
  /**
   * For each word, the indexes of the sentences that have it. A sentence also counts as having the words of the next
   * one, because the author may have split one C sentence in two.
   */
  private readonly sentencesWith = new Map<string, number[]>();

  private readonly sentences: readonly string[];
  private openings: ReadonlySet<string | undefined> | undefined;
  private knownWording: string | undefined;

  constructor(private readonly comment: string) {
    this.sentences = comment.split(/(?<!e\.g|i\.e)[.:!?]\s|\n[\s*]*\n/);
    const sentences = this.sentences.map(contentWords).filter(({ size }) => size > 0);
    sentences.forEach((words, index) => {
      for (const word of new Set([...words, ...(sentences[index + 1] ?? [])]))
        addTo(this.sentencesWith, word, index);
    });
  }

  /** The largest number of `words` that any one of the author's sentences has, together with the sentence after it. */
  mostShared(words: Words): number {
    const counts: number[] = [];
    let most = 0;
    for (const word of words)
      for (const sentence of this.sentencesWith.get(word) ?? [])
        most = Math.max(most, (counts[sentence] = (counts[sentence] ?? 0) + 1));
    return most;
  }

  /** Whether the author uses a word anywhere. */
  has(word: string): boolean {
    return this.sentencesWith.has(word);
  }

  /** Whether a stem is nowhere in the comment, not even inside a longer word, as "bar" is in "toolbar". */
  lacks(stem: string): boolean {
    return !this.has(stem) && !this.wording.includes(stem);
  }

  private get wording(): string {
    return (this.knownWording ??= ` ${plainWords(this.comment).join(' ')} `);
  }

  /** Whether the author writes a name such as `load()`, with or without a scope. */
  names(name: string): boolean {
    return this.comment.includes(name);
  }

  /** Whether one of the author's sentences has the same first eight words, and so is a version of the same sentence. */
  hasSentenceStartingLike(sentence: string): boolean {
    const opening = openingOf(sentence);
    return opening !== undefined && (this.openings ??= new Set(this.sentences.map(openingOf))).has(opening);
  }

  /**
   * Whether the author has four of the sentence's words in a row. Copying leaves such phrases, and chance rarely does.
   */
  sharesPhraseWith(sentence: string): boolean {
    const words = plainWords(sentence);
    return words
      .slice(WORDS_OF_A_PHRASE - 1)
      .some((_, at) => this.wording.includes(` ${words.slice(at, at + WORDS_OF_A_PHRASE).join(' ')} `));
  }

  /** Whether the author sends the reader to a class. `name` has no scope. */
  refersTo(name: string): boolean {
    return new RegExp(`\\b[Ss]ee[\\s*]+(?:\\w+::)*${name}\\b(?!::)`).test(this.comment);
  }

  /** Whether one of the author's code blocks has nearly all the words of `example`. */
  hasExampleLike(example: string): boolean {
    const words = [...contentWords(example)];
    const own = this.comment.match(/[@\\]code[^]*?[@\\]endcode|(```|~~~)[^]*?\1/g) ?? [];
    return own
      .map(contentWords)
      .some((each) => words.filter((word) => each.has(word)).length >= words.length * 0.8);
  }

  hasHeading(title: string): boolean {
    const wanted = [...contentWords(title)].join();
    const headings =
      this.comment.match(/(?<=[@\\](?:par|(?:sub)*section \w+) |<h\d>|<b>|# )[^\n<]+|^.*:$/gm) ?? [];
    return headings.some((heading) => [...contentWords(heading)].join() === wanted);
  }
}
