import { DEPENDENT, type AuthorDraft, type AuthorSentence } from '../author/draft';
import { contentWords, SaidByAuthor, type Words } from '../author/said';
import { printBlocks } from '../print/blocks';
import { Phrase } from '../rules/phrase';
import { capitalize, splitSentences } from '../rules/sentences';
import { mapRuns, paragraph, plainText, text, type Block, type Inline } from '../tree';

// Many authors started from an older version of the C text. This file removes from the C text whatever the author's
// comment already says.

/** A sentence is a repeat if one of the author's has this fraction of its content words. */
const REPEATED = 0.6;
/** A long sentence with this many of the author's words repeats a whole clause, even if it then goes on otherwise. */
const WORDS_OF_A_CLAUSE = 7;
/** In a longer sentence, one word in code font makes no new fact. */
const WORDS_OF_A_PATTERN = 8;
/** In a sentence this short, one word that the author never uses is a new fact. */
const WORDS_OF_A_REMARK = 3;
/** For a member's short text, and under a heading that the author lacks, where repeats are rare. */
const NEARLY_THE_SAME = 0.85;
/** An opening sentence that only says what the class is must have more new words than this to be worth a second one. */
const FEW_NEW_WORDS = 3;

const GENERAL_WORDS = contentWords(
  'auxiliary represents widget data type struct structure contains instance public fields API',
);

/** Only points to an example, so it stays or goes with the sentence before it. */
const POINTER = /^(?:For (?:example|instance)|(?:An )?[Ee]xamples?|E\.g\.|Like (?:this|so))[,:]?$/;
const SEE_CLASS = /^\(?See (?:\w+::)*(\w+) for (?:more|further) (?:details|information)\W*$/;
/** If two versions of a sentence differ in one of these, they disagree. */
const LIMITS = contentWords('only not never always');
/** A shorter sentence may have all its words in another by chance. */
const WORDS_OF_A_STATEMENT = 5;
/** Words that only tie a sentence to the one before it, and that it can do without. */
const CONNECTIVE =
  /^(?:However|But|Also|Therefore|Thus|So|Hence|Additionally|In addition|Furthermore|Moreover|Alternatively|Finally|Similarly|Likewise),? /;

export function textOf(block: Block): string {
  if (block.kind === 'example') return block.text;
  const runs: string[] = [];
  mapRuns([block], (run) => (runs.push(plainText(run.filter(({ kind }) => kind !== 'image'))), run));
  return runs.join('\n\n');
}

export function isPicture(block: Block): boolean {
  return block.kind === 'paragraph' && textOf(block).trim() === '';
}

function sentencesOf(run: readonly Inline[]): (readonly Inline[])[] {
  if (!Phrase.canHold(run)) return [run];
  const phrase = new Phrase();
  return splitSentences(phrase.encode(run)).map((sentence) => phrase.decode(sentence));
}

/** A remark in parentheses becomes a sentence of its own if the sentence that it followed was dropped. */
function withoutParentheses(sentence: readonly Inline[]): readonly Inline[] {
  const [first, last] = [sentence[0], sentence.at(-1)];
  if (
    first?.kind !== 'text' ||
    last?.kind !== 'text' ||
    !/^\([A-Z]/.test(first.text) ||
    !last.text.endsWith('.)')
  )
    return sentence;
  if (first === last) return [text(first.text.slice(1, -1))];
  return [text(first.text.slice(1)), ...sentence.slice(1, -1), text(last.text.slice(0, -1))];
}

interface Options {
  readonly share: number;
  /** The class that the text is about. */
  readonly name?: Inline | undefined;
  /** Takes what belongs beside one of the author's sentences. */
  readonly draft?: AuthorDraft | undefined;
}

/** Goes through one C text in order, and keeps what the author has not said. */
class RepeatFilter {
  private isFirstSentence = true;
  /** Whether the sentence before the next one was left out. */
  private followsGap = false;
  /** Whether the paragraph before ended in a colon and was kept; `undefined` if none leads on. */
  private isLeadKept: boolean | undefined;
  /** The author's sentence that the C text so far ends with, if it ends in the author's comment. */
  private twin: AuthorSentence | undefined;
  private twinHasSameMethods = true;
  private isBeforeExample = false;

  constructor(
    private readonly author: SaidByAuthor,
    private readonly options: Options,
  ) {}

  filter(blocks: readonly Block[]): Block[] {
    this.followsGap = false;
    this.isLeadKept = undefined;
    return blocks.flatMap((block, index) => {
      if (block.kind === 'paragraph' && !isPicture(block)) {
        const next = blocks[index + 1];
        this.isBeforeExample = next?.kind === 'example';
        return this.filterParagraph(block, next !== undefined && next.kind !== 'paragraph');
      }
      const { twin } = this;
      if (twin && !twin.leadsOn && !isPicture(block) && this.isLeadKept !== true && !this.isAllSaid(block)) {
        // The author copied the lead-in alone.
        if (block.kind === 'example' || this.isLeadKept === undefined) {
          this.options.draft?.addBelow(twin, printBlocks([block], false));
          this.isLeadKept = undefined;
          return [];
        }
      }
      // A list, an example or a picture stays or goes with the sentence that leads to it.
      const isKept = this.isLeadKept ?? !this.isAllSaid(block);
      this.isLeadKept = undefined;
      if (!isPicture(block)) this.followsGap = !isKept;
      if (isKept && !isPicture(block)) this.twin = undefined;
      return isKept ? block : [];
    });
  }

  private isAllSaid(block: Block): boolean {
    const parts = textOf(block)
      .split(/[.:!?]\s|\n\n/)
      .map(contentWords);
    if (block.kind === 'example') return this.author.hasExampleLike(block.text);
    const count = (some: Words[]): number => some.reduce((sum, { size }) => sum + size, 0);
    return (
      count(parts) > 0 &&
      count(parts.filter((words) => this.isSaid(words))) >= count(parts) * this.options.share
    );
  }

  private isSaid(words: Words): boolean {
    return this.author.mostShared(words) >= words.size * this.options.share;
  }

  private isMostlyNew(words: Words): boolean {
    return this.author.mostShared(words) < words.size / 2;
  }

  private isRepeat(sentence: readonly Inline[], said: string, words: Words): boolean {
    const { name } = this.options;
    const saysWhatItIs = this.isFirstSentence && name !== undefined;
    this.isFirstSentence = false;
    if (words.size === 0 || POINTER.test(said)) return this.followsGap;
    const seen = SEE_CLASS.exec(said)?.[1];
    if (seen) return this.author.refersTo(seen);
    const { draft } = this.options;
    if (!saysWhatItIs && draft && this.isBeforeExample && said.endsWith(':')) {
      // What it leads to goes with it, so a few of its words in some sentence of the author's are not enough.
      if (!draft.hasLeadInLike(words) && !draft.twinOf(words)) return false;
      if (this.isSaid(words)) return true;
    }
    if (!saysWhatItIs) {
      if (words.size <= WORDS_OF_A_PATTERN && sentence.some((node) => this.isNewCode(node))) return false;
      if (name && words.size <= WORDS_OF_A_REMARK && [...words].some((word) => !this.author.has(word)))
        return false;
      const shared = name ? this.author.mostShared(words) : 0;
      return this.isSaid(words) || (shared >= WORDS_OF_A_CLAUSE && shared >= words.size * 0.45);
    }
    const ownName = contentWords(plainText([name]));
    const others = new Set([...words].filter((word) => !ownName.has(word) && !GENERAL_WORDS.has(word)));
    const shared = this.author.mostShared(others);
    return this.isSaid(words) || others.size - shared <= FEW_NEW_WORDS || shared >= others.size / 2;
  }

  /** Sentences of one pattern, as on each platform's type, differ only in their code. */
  private isNewCode(node: Inline): boolean {
    return (
      node.kind === 'code' &&
      node.text !== 'nullptr' &&
      !node.text.endsWith('()') &&
      [...contentWords(node.text)].some((word) => !this.author.has(word))
    );
  }

  /**
   * Says whether a sentence is left for the end of the comment. It is not if the author says it, if it takes the place
   * of the author's older version, or if it goes on from a sentence of the author's, which it then follows in the
   * form `following`. One that may not follow has no such form.
   */
  private isLeftOver(sentence: readonly Inline[], following: readonly Inline[] | undefined): boolean {
    const { draft } = this.options;
    const said = plainText(sentence);
    const words = contentWords(said);
    const isRepeat = this.isRepeat(sentence, said, words);
    if (!draft) return !isRepeat;
    const printed = (run = sentence): string => printBlocks([paragraph(...run)], false).join('\n');
    const twin = draft.twinOf(words);
    const isWhole = /[.!?]\)?$/.test(said);
    const isOutdated = twin && twin !== draft.sentences[0] && isWhole && supersedes(words, twin, isRepeat);
    if ((isOutdated && draft.replace(twin, printed())) || isRepeat) {
      // The next sentence may be about a method that the author's version does not name.
      const methods = isRepeat ? (said.match(/\w+(?=\(\))/g) ?? []) : [];
      this.twinHasSameMethods = methods.every((method) => twin?.text.includes(method));
      this.twin = twin;
      return false;
    }
    if (
      following &&
      this.isMostlyNew(words) &&
      isWhole &&
      this.twin &&
      draft.addAfter(this.twin, printed(following))
    )
      return false;
    this.twin = undefined;
    return true;
  }

  /** `leadsOn` tells that an example, a list or the like follows. */
  private filterParagraph(block: Block & { content: readonly Inline[] }, leadsOn: boolean): Block[] {
    const whole = sentencesOf(block.content);
    const sentences = whole.map((sentence) => this.withoutSaidClause(sentence));
    const texts = sentences.map(plainText);
    const followedGap = this.followsGap;
    const kept = sentences.map((sentence, index) => {
      const goesOn =
        (index > 0 || (DEPENDENT.test(texts[0] ?? '') && sentences.length === 1)) &&
        !/^The (?:latter|former)/.test(texts[index] ?? '');
      const mayFollow =
        goesOn && this.twinHasSameMethods && this.twin !== undefined && !(leadsOn && this.twin.leadsOn);
      // The author's sentence may have another subject than the C sentence that it stands for.
      const named =
        mayFollow && texts[index]?.startsWith('It ') && this.standingAlone(sentence, texts[index - 1]);
      this.followsGap = !this.isLeftOver(sentence, mayFollow ? named || sentence : undefined);
      return !this.followsGap;
    });
    const runs: (readonly Inline[])[] = [];
    let isInGap = followedGap;
    sentences.forEach((sentence, index) => {
      const standing = isInGap && kept[index] ? this.standingAlone(sentence, texts[index - 1]) : sentence;
      // If a new sentence cannot stand alone, the repeated sentence before it is restored, or else both are dropped.
      const antecedent = sentences[index - 1];
      const canReturn =
        antecedent !== undefined && !kept[index - 1] && !DEPENDENT.test(texts[index - 1] ?? '');
      const isMostlyNew = kept[index] && !standing && this.isMostlyNew(contentWords(texts[index] ?? ''));
      if (kept[index] && standing) runs.push(standing);
      else if (isMostlyNew && canReturn) runs.push(antecedent, sentence);
      else if (isMostlyNew && index === 0 && !/^[a-z(]/.test(texts[0] ?? '')) runs.push(sentence);
      else kept[index] = false;
      isInGap = !kept[index];
    });
    this.followsGap = isInGap;
    this.isLeadKept = texts.at(-1)?.endsWith(':') ? !isInGap : undefined;
    if (!followedGap && kept.every((isKept, index) => isKept && sentences[index] === whole[index]))
      return [block];
    return runs.length > 0
      ? [paragraph(...runs.flatMap((run, index) => (index > 0 ? [text(' '), ...run] : run)))]
      : [];
  }

  /** Ends a sentence at its semicolon if the author has said what follows that, and not what precedes it. */
  private withoutSaidClause(sentence: readonly Inline[]): readonly Inline[] {
    const index = sentence.findLastIndex((node) => node.kind === 'text' && node.text.includes('; '));
    const node = sentence[index];
    if (!this.options.name || node?.kind !== 'text') return sentence;
    const at = node.text.lastIndexOf('; ');
    const head = [...sentence.slice(0, index), text(`${node.text.slice(0, at)}.`)];
    const tail = node.text.slice(at) + plainText(sentence.slice(index + 1));
    const words = contentWords(tail);
    const isSaid = words.size >= WORDS_OF_A_STATEMENT && this.author.mostShared(words) === words.size;
    const isCut =
      isSaid && /^[^)]*\.$/.test(tail.replaceAll('()', '')) && !this.isSaid(contentWords(plainText(head)));
    return isCut ? head : sentence;
  }

  /** The sentence as it reads without the one before it, if it can be read so. */
  private standingAlone(
    sentence: readonly Inline[],
    before: string | undefined,
  ): readonly Inline[] | undefined {
    const [first, ...rest] = withoutParentheses(sentence);
    if (first?.kind !== 'text') return sentence;
    const start = capitalize(first.text.replace(CONNECTIVE, ''));
    const { name } = this.options;
    const isAboutClass =
      name && before !== undefined && new RegExp(`^(?:An? |The )?${plainText([name])}\\b(?!::)`).test(before);
    if (isAboutClass && /^It (?!is \w+ (?:to|that)\b)/.test(start))
      return [name, text(start.slice('It'.length)), ...rest];
    if (
      /^(?:It is \w+ (?:to|that)|This (?:class|widget|object|interface|callback|function|signal|property))\b/.test(
        start,
      )
    )
      return [text(start), ...rest];
    return DEPENDENT.test(start) || /^[a-z]/.test(first.text) ? undefined : [text(start), ...rest];
  }
}

/** Whether a C sentence has all that the author's has, and either adds a fact or lifts a limit such as "only". */
function supersedes(words: Words, twin: AuthorSentence, isRepeat: boolean): boolean {
  const lacking = [...twin.words].filter((word) => !words.has(word));
  if (twin.words.size < WORDS_OF_A_STATEMENT || !lacking.every((word) => LIMITS.has(word))) return false;
  return lacking.length > 0 ? words.size > twin.words.size : !isRepeat;
}

/** Removes the author's second sentence if it only says the first again, with the class's name as its subject. */
export function dropRestatedBrief(draft: AuthorDraft, name: string): void {
  const [brief, second] = draft.sentences;
  if (!brief || !second?.text.endsWith('.') || second.leadsOn) return;
  const ownName = name.slice(name.lastIndexOf(':') + 1);
  if (/^(?:An? |The )?%?(?:\w+::)*(\w+)(?: \w+)? (?:is|represents)\s/.exec(second.text)?.[1] !== ownName)
    return;
  const names = second.text.match(/(?<=::)\w+/g) ?? [];
  if (names.some((each) => each !== ownName && !brief.text.includes(each))) return;
  const known = [brief.words, contentWords(ownName), GENERAL_WORDS];
  if ([...second.words].every((word) => known.some((words) => words.has(word)))) draft.replace(second, '');
}

/** The parts of a C description that its headings make. The first has no heading. */
export function chaptersOf(blocks: readonly Block[]): Block[][] {
  const chapters: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading') chapters.push([]);
    chapters.at(-1)?.push(block);
  }
  return chapters;
}

/**
 * What a class's C description adds after `comment`, the author's. `name` is the class's qualified name.
 * What belongs beside one of the author's sentences goes into `draft` instead.
 */
export function addedToAuthor(
  description: readonly Block[],
  comment: string,
  name?: string,
  draft?: AuthorDraft,
): Block[] {
  const author = new SaidByAuthor(comment);
  const filter = new RepeatFilter(author, {
    share: REPEATED,
    draft,
    name: name === undefined ? undefined : { kind: 'name', text: name, cName: '' },
  });
  const [opening = [], ...chapters] = chaptersOf(description);
  return [
    ...filter.filter(opening),
    ...chapters.flatMap(([heading, ...body]) => {
      if (!heading || author.hasHeading(textOf(heading))) return [];
      const kept = new RepeatFilter(author, { share: NEARLY_THE_SAME }).filter(body);
      return kept.length > 0 || body.length === 0 ? [heading, ...kept] : [];
    }),
  ];
}

/** A member's C text, without the sentences that its author has copied into `comment`. */
export function notCopiedInto(comment: string, description: readonly Block[]): Block[] {
  return new RepeatFilter(new SaidByAuthor(comment), { share: NEARLY_THE_SAME }).filter(description);
}
