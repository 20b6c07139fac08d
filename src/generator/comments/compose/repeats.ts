import { DEPENDENT } from '../author/draft';
import { contentWords, SaidByAuthor, type Words } from '../author/said';
import { plainText, type Block, type Inline } from '../tree';
import { isPicture, paragraphOf, sentencesOf, textOf, type Sentence } from './prose';
import { splitsOf, standingAlone, withSubject } from './standalone';

// Many authors started from an older version of the C text. This file removes from the C text whatever the author's
// comment already says.

/** In a class's description, a sentence is a repeat if one of the author's has this fraction of its content words. */
export const MOSTLY_THE_SAME = 0.6;
/** The stricter fraction, for where repeats are rare: in a member's text, and under a heading that the author lacks. */
export const NEARLY_THE_SAME = 0.85;
/** A long sentence with this many of the author's words repeats a whole clause, even if it then goes on otherwise. */
const WORDS_OF_A_CLAUSE = 7;
/** In a sentence of up to this many content words, one new word in code font is a new fact. */
const WORDS_OF_A_SHORT_SENTENCE = 8;
/** A sentence with this many content words that the author never uses states a new fact. */
const WORDS_OF_A_FACT = 2;
/** In a sentence this short, any word that the author never uses is a new fact. */
const WORDS_OF_A_REMARK = 3;
/** A sentence that only says what the class is must have more new words than this to stand beside the author's. */
const FEW_NEW_WORDS = 3;

/** Words that could describe any class. */
export const GENERAL_WORDS = contentWords(
  'auxiliary represents widget data type struct structure contains instance public fields API',
);

/** Words in which two wordings of one fact often differ. */
const FILLERS = new Set([
  ...GENERAL_WORDS,
  ...contentWords(
    'they their these those such other more but then find out implemented provided implementation objects',
  ),
]);

/** Matches a sentence that only points to an example: "For example:". It stays or goes with the sentence before it. */
const POINTS_TO_EXAMPLE = /^(?:For (?:example|instance)|(?:An )?[Ee]xamples?|E\.g\.|Like (?:this|so))[,:]?$/;
const MAY_HAVE_CLAUSES = /; | (?:and|but|so) /;
/** Matches a clause on reference counts. It is dropped when its sentence is split, because C++ does the counting. */
const ON_REFERENCE_COUNT = /\breference[ -]count/;
const SEE_CLASS = /^\(?See (?:\w+::)*(\w+) for (?:more|further) (?:details|information)\W*$/;

/** A sentence of the C text, and what the filter knows of it. */
export interface CSentence {
  readonly sentence: Sentence;
  readonly plain: string;
  readonly words: Words;
  readonly isRepeat: boolean;
  /** Whether it has a name, or several words, that are nowhere in the author's comment. */
  readonly addsFact: boolean;
  /** Whether less than half of its words are in any one sentence of the author's. */
  readonly isMostlyNew: boolean;
  /** The sentence before it in the same paragraph. */
  readonly before: Sentence | undefined;
  /** Whether it is its paragraph's only sentence. */
  readonly isAlone: boolean;
  /** Whether an example, a list or the like follows its paragraph. */
  readonly leadsOn: boolean;
}

/** Receives each part of the C text in order, and may put that part into the author's comment. */
export interface Merger {
  /** Says whether the author's comment now has the sentence, or turns out to have a version of it. */
  takeSentence(sentence: CSentence): boolean;
  /**
   * Offers a new example or list, and says whether it was put into the author's comment. `isIntroduced` tells that the
   * C sentence before it ends in a colon.
   */
  takeBlock(block: Block, isIntroduced: boolean): boolean;
  /** Called for a block that stays below the author's comment. */
  skipBlock(): void;
  /** Whether the author has a version of the sentence with these words, which introduces an example. */
  hasLeadIn(words: Words): boolean;
}

interface Options {
  /** A sentence is a repeat if one of the author's has this fraction of its content words. */
  readonly threshold: number;
  /** The class's C++ name. Given only for the opening of a class's description, if the author has described it too. */
  readonly className?: Inline | undefined;
  readonly merger?: Merger | undefined;
}

/** Goes through one C text in order, and keeps what the author has not said. */
export class RepeatFilter {
  private sentenceCount = 0;
  private endOfLastParagraph: Sentence | undefined;
  /** Whether the last sentence or block was left out. */
  private followsGap = false;
  /** Whether the last paragraph was kept, if it ended in a colon. Otherwise undefined. */
  private isLeadInKept: boolean | undefined;

  constructor(
    private readonly author: SaidByAuthor,
    private readonly options: Options,
  ) {}

  filter(blocks: readonly Block[]): Block[] {
    return blocks.flatMap((block, index) =>
      block.kind === 'paragraph' && !isPicture(block)
        ? this.filterParagraph(block, blocks[index + 1])
        : this.filterBlock(block),
    );
  }

  /** A list, an example or a picture stays or goes with the sentence that introduces it. */
  private filterBlock(block: Block): Block[] {
    const { isLeadInKept } = this;
    const { merger } = this.options;
    this.isLeadInKept = undefined;
    if (isPicture(block)) return isLeadInKept === false ? [] : [block];
    const isNew = isLeadInKept === true || !this.isAllSaid(block);
    if (isNew && !isLeadInKept && merger?.takeBlock(block, isLeadInKept === false)) return [];
    this.followsGap = !(isLeadInKept ?? isNew);
    if (this.followsGap) return [];
    merger?.skipBlock();
    return [block];
  }

  private filterParagraph(block: Block & { content: readonly Inline[] }, next: Block | undefined): Block[] {
    const whole = sentencesOf(block.content);
    const sentences = whole.flatMap((sentence) => this.splitAtRepeat(sentence));
    const kept: Sentence[] = [];
    let isUnchanged = sentences.every((sentence) => whole.includes(sentence));
    let previous: CSentence | undefined;
    for (const [index, sentence] of sentences.entries()) {
      const plain = plainText(sentence);
      const words = contentWords(plain);
      const isBeforeExample = next?.kind === 'example' && plain.endsWith(':');
      const current: CSentence = {
        sentence,
        plain,
        words,
        isRepeat: this.isRepeat(sentence, plain, words, isBeforeExample),
        addsFact: this.addsFact(sentence, words),
        isMostlyNew: this.isMostlyNew(words),
        before: sentences[index - 1],
        isAlone: sentences.length === 1,
        leadsOn: next !== undefined && next.kind !== 'paragraph',
      };
      const isGone = this.options.merger?.takeSentence(current) || current.isRepeat;
      const added = isGone
        ? []
        : this.followsGap
          ? this.afterGap(current, previous)
          : [this.sentenceCount === 1 ? withSubject(sentence, this.options.className) : sentence];
      isUnchanged &&= added.length === 1 && added[0] === sentence;
      kept.push(...added);
      this.followsGap = added.length === 0;
      previous = current;
    }
    this.endOfLastParagraph = previous?.sentence;
    this.isLeadInKept = previous?.plain.endsWith(':') ? !this.followsGap : undefined;
    return isUnchanged ? [block] : paragraphOf(kept);
  }

  /** What to write for a new sentence when the text before it was left out. */
  private afterGap({ sentence, plain, isMostlyNew }: CSentence, previous: CSentence | undefined): Sentence[] {
    const alone = standingAlone(
      sentence,
      previous?.sentence ?? this.endOfLastParagraph,
      this.options.className,
    );
    if (alone) return [alone];
    if (!isMostlyNew) return [];
    if (!previous) return /^[a-z(]/.test(plain) ? [] : [sentence];
    // A repeat is better than a lost fact, so the sentence that this one depends on comes back.
    return previous.isRepeat && !DEPENDENT.test(previous.plain) ? [previous.sentence, sentence] : [];
  }

  /** Splits a sentence in two if the author has said one of its clauses and not the other. */
  private splitAtRepeat(sentence: Sentence): readonly Sentence[] {
    if (!this.options.className || !MAY_HAVE_CLAUSES.test(plainText(sentence))) return [sentence];
    const ownName = plainText([this.options.className]);
    const wordsOf = (clause: Sentence): Words =>
      contentWords(plainText(clause.filter((node) => node.kind !== 'name' || node.text !== ownName)));
    const isSaid = (words: Words): boolean =>
      words.size > 0 && this.author.mostShared(words) >= words.size * NEARLY_THE_SAME;
    const isNew = (words: Words): boolean => words.size >= WORDS_OF_A_REMARK && this.isMostlyNew(words);
    for (const halves of splitsOf(sentence)) {
      const [first, second] = [wordsOf(halves[0]), wordsOf(halves[1])];
      if ((isSaid(first) && isNew(second)) || (isNew(first) && isSaid(second)))
        return halves.filter((half) => !ON_REFERENCE_COUNT.test(plainText(half)));
    }
    return [sentence];
  }

  private isAllSaid(block: Block): boolean {
    if (block.kind === 'example') return this.author.hasExampleLike(block.text);
    const parts = textOf(block)
      .split(/[.:!?]\s|\n\n/)
      .map(contentWords);
    const count = (some: Words[]): number => some.reduce((sum, { size }) => sum + size, 0);
    return (
      count(parts) > 0 &&
      count(parts.filter((words) => this.isSaid(words))) >= count(parts) * this.options.threshold
    );
  }

  private isSaid(words: Words): boolean {
    return this.author.mostShared(words) >= words.size * this.options.threshold;
  }

  private isMostlyNew(words: Words): boolean {
    return this.author.mostShared(words) < words.size / 2;
  }

  private isRepeat(sentence: Sentence, plain: string, words: Words, isBeforeExample: boolean): boolean {
    const { className, merger } = this.options;
    const position = this.sentenceCount++;
    if (words.size === 0 || POINTS_TO_EXAMPLE.test(plain)) return this.followsGap;
    const seen = SEE_CLASS.exec(plain)?.[1];
    if (seen) return this.author.refersTo(seen);
    // gtk-doc texts start with a title, and then say in a whole sentence what the class is.
    const saysWhatItIs =
      className &&
      (position === 0 || (position === 1 && this.followsGap && isOnlyAbout(sentence, className)));
    if (saysWhatItIs)
      return this.isSaid(words) || (this.addsLittle(words, className) && !this.hasNewAcronym(plain));
    if (merger && isBeforeExample) {
      // The example goes with its lead-in, so a few of these words in some sentence of the author's are not enough.
      if (!merger.hasLeadIn(words)) return false;
      if (this.isSaid(words)) return true;
    }
    if (words.size <= WORDS_OF_A_SHORT_SENTENCE && sentence.some((node) => this.isNewCode(node)))
      return false;
    if (this.author.hasSentenceStartingLike(plain)) return true;
    if (!className) return this.isSaid(words);
    if (words.size <= WORDS_OF_A_REMARK && [...words].some((word) => !this.author.has(word))) return false;
    const shared = this.author.mostShared(words);
    if (!this.isSaid(words) && (shared < WORDS_OF_A_CLAUSE || shared < words.size * 0.45)) return false;
    // Two sentences on one class share many words by chance. Only a shared phrase shows that one is a copy.
    return !this.addsFact(sentence, words) || this.author.sharesPhraseWith(plain);
  }

  private addsFact(sentence: Sentence, words: Words): boolean {
    const unused = [...words].filter((word) => !FILLERS.has(word) && this.author.lacks(word));
    return unused.length >= WORDS_OF_A_FACT || sentence.some((node) => this.isNewName(node));
  }

  /** Whether a sentence that says what the class is has little that the author's comment lacks. */
  private addsLittle(words: Words, className: Inline): boolean {
    const ownName = contentWords(plainText([className]));
    const others = new Set([...words].filter((word) => !ownName.has(word) && !GENERAL_WORDS.has(word)));
    const shared = this.author.mostShared(others);
    return others.size - shared <= FEW_NEW_WORDS || shared >= others.size / 2;
  }

  /**
   * Whether a sentence has an acronym, such as "BSD", that the author's comment lacks. That is rarely just another
   * wording of something that the author has said.
   */
  private hasNewAcronym(plain: string): boolean {
    return (plain.match(/(?<![\w:])[A-Z]{3,}\b/g) ?? []).some((acronym) =>
      [...contentWords(acronym)].some((word) => !FILLERS.has(word) && this.author.lacks(word)),
    );
  }

  /**
   * Whether a node is in code font and has a word that the author never uses. That makes a sentence new, because
   * parallel sentences, such as one for each platform's type, differ only in their code.
   */
  private isNewCode(node: Inline): boolean {
    return (
      node.kind === 'code' &&
      node.text !== 'nullptr' &&
      !node.text.endsWith('()') &&
      [...contentWords(node.text)].some((word) => !this.author.has(word))
    );
  }

  /** Whether a node names a member or another class that the author never mentions. */
  private isNewName(node: Inline): boolean {
    if (node.kind !== 'name' || node.text === plainText([this.options.className ?? node])) return false;
    const name = /(\w+?)(?:Base)?(?:\(\)| objects| values)?$/.exec(node.text)?.[1] ?? '';
    // A mention of `create()` or of a constructor adds nothing, since every class can be created.
    if (name === 'create' || node.text.includes(`${name}::${name}(`)) return false;
    // Authors write a signal or a property in words, as in "the door-opened signal".
    const member = /^(?:signal|property)_(\w+)/.exec(name)?.[1];
    return member
      ? [...contentWords(member)].some((word) => !this.author.has(word))
      : !this.author.names(node.text.endsWith('()') ? `${name}(` : name);
  }
}

/** Whether a sentence starts with the class's name, and has no other name. */
function isOnlyAbout(sentence: Sentence, className: Inline): boolean {
  const start = plainText(sentence).replace(/^(?:An?|The) /, '');
  return (
    start.startsWith(`${plainText([className])} `) &&
    sentence.filter(({ kind }) => kind !== 'text').length === 1
  );
}

/** A member's C text, without the sentences that its author has copied into `comment`. */
export function notCopiedInto(comment: string, description: readonly Block[]): Block[] {
  return new RepeatFilter(new SaidByAuthor(comment), { threshold: NEARLY_THE_SAME }).filter(description);
}
