import { contentWords, type Words } from './said';
import type { StaleStatement } from './stale';

/** A sentence in a prose paragraph of the comment that a binding's author wrote. The numbers are offsets in it. */
export interface AuthorSentence {
  readonly text: string;
  readonly words: Words;
  readonly start: number;
  readonly end: number;
  readonly paragraphEnd: number;
  /** Whether the author's own example, list or picture follows its paragraph. */
  readonly leadsOn: boolean;
}

/** Matches a sentence that makes no sense without the one before it, such as one that starts with "This". */
export const DEPENDENT =
  /^(?:\(|(?:Th(?:is|ese|ose|ey|eir|at|en)|Its?|Such|Both|Otherwise|Instead|For (?:example|instance)|In (?:that|this|other|either|particular)|The (?:latter|former|same|other))\b|[a-z])/;

/**
 * The fewest content words (words other than "the", "is" and so on) that a sentence needs for a match to be trusted.
 * The words of a shorter sentence may all occur in another sentence by chance.
 */
export const WORDS_OF_A_STATEMENT = 5;

const BLOCK =
  /[@\\](code|verbatim|dot)\b[^]*?[@\\]end\1|(```|~~~)[^]*?\2|<(dl|[ou]l|table|pre)\b[^]*?<\/\3>/g;
/** Matches a prose paragraph. It ends before an empty line, or a line that starts a list or a block command. */
const PARAGRAPH =
  /(?<=^|\n\s*\n|[@\\]ingroup \w+\n) ?[%A-Z].*(?:\n(?! *(?:[-+*] |-#|[#|\0]|\d+\. |<h\d|[@\\](?!(?:[abcep]|em|ref|link|endlink)\b))) *\S.*)*/g;
const SENTENCE = /\S[^]*?(?:(?<!\b(?:[eE]\.?g|i\.?e|etc|vs))[.!?]\)?(?=\s+[%A-Z(a-z]|\s*$)|$)/g;
const HEADING = /(?<=\n\s*\n) *(?:<[hH]\d|#+ |[@\\](?:sub)*section\b)/;
const LEADS_ON = /\s*(?:\0|[-+*] |\d+\. |[@\\](?:image|li)\b)/y;
/**
 * Placeholders for a removed sentence and for the end of an added block. `edited` fixes the white space around them.
 */
const [GAP, BREAK] = ['\uE000', '\uE001'];

/**
 * An editable copy of the comment that a binding's author wrote on a class. Parts of the class's description in the C
 * docs can be inserted beside the sentences that they belong to. `edited` gives the result.
 */
export class AuthorDraft {
  readonly sentences: AuthorSentence[] = [];
  /** The names that `rename` has replaced. */
  readonly renamed: StaleStatement[] = [];
  private readonly source: string;
  /** The source, with each character of its code blocks and HTML lists replaced by `\0`. */
  private readonly prose: string;
  private readonly edits: {
    start: number;
    end: number;
    text: string;
    isBlock?: boolean;
    isCorrection?: boolean;
  }[] = [];

  constructor(lines: readonly string[]) {
    this.source = lines.join('\n');
    const prose = (this.prose = this.source.replace(BLOCK, (block) => '\0'.repeat(block.length)));
    for (const { 0: paragraph, index } of prose.matchAll(PARAGRAPH)) {
      if (paragraph.includes('\0')) continue;
      const paragraphEnd = index + paragraph.length;
      LEADS_ON.lastIndex = paragraphEnd;
      const leadsOn = paragraph.trimEnd().endsWith(':') || LEADS_ON.test(prose);
      for (const { 0: text, index: offset } of paragraph.matchAll(SENTENCE)) {
        const start = index + offset;
        const end = start + text.length;
        this.sentences.push({ text, words: contentWords(text), start, end, paragraphEnd, leadsOn });
      }
    }
  }

  /**
   * The author's version of the C sentence that has `words`. That is the sentence that shares most of them, if it shares
   * half of the words of each, or all of its own. In a tie the later one wins, because the first sentence is a summary.
   */
  twinOf(words: Words): AuthorSentence | undefined {
    let twin: AuthorSentence | undefined;
    let most = 2;
    for (const sentence of this.sentences) {
      let shared = 0;
      for (const word of words) if (sentence.words.has(word)) shared++;
      const { size } = sentence.words;
      const isAlike =
        shared >= Math.max(words.size, size) / 2 || (shared === size && size >= WORDS_OF_A_STATEMENT);
      if (isAlike && shared >= most) [twin, most] = [sentence, shared];
    }
    return twin;
  }

  sentenceAfter(sentence: AuthorSentence): AuthorSentence | undefined {
    return this.sentences[this.sentences.indexOf(sentence) + 1];
  }

  /** The author's last sentence that has all of `words`. Undefined for fewer than three, which may match by chance. */
  sentenceContaining(words: Words): AuthorSentence | undefined {
    if (words.size < 3) return undefined;
    return this.sentences.findLast((sentence) => [...words].every((word) => sentence.words.has(word)));
  }

  /** Whether a sentence that leads to the author's own example, list or picture has half of `words`. */
  hasLeadInLike(words: Words): boolean {
    return this.sentences.some(
      (each) => each.leadsOn && [...words].filter((word) => each.words.has(word)).length >= words.size / 2,
    );
  }

  /** Replaces a sentence, or removes it if `text` is empty. Returns false if it has been replaced before. */
  replace({ start, end }: AuthorSentence, text: string): boolean {
    if (this.edits.some((edit) => edit.start === start && edit.end > start)) return false;
    this.edits.push({ start, end, text });
    return true;
  }

  /**
   * Removes the author's copy of a C sentence, unless the author has added to it or the next sentence depends on it.
   */
  removeCopyOf(inC: string): void {
    const words = contentWords(inC);
    const twin = this.twinOf(words);
    if (!twin || twin === this.sentences[0] || twin.leadsOn || this.lastDependentOn(twin) !== twin) return;
    const isCopy = twin.words.size >= words.size * 0.75 && [...twin.words].every((word) => words.has(word));
    if (isCopy) this.replace(twin, '');
  }

  /** Replaces a name within a sentence, unless the whole sentence has been replaced. */
  rename(sentence: AuthorSentence, from: string, to: string): void {
    const start =
      sentence.start + sentence.text.search(new RegExp(`(?<![\\w:])${from.replace('()', '\\(')}`));
    this.renamed.push({ kind: 'unknown-name', name: from, sentence: sentence.text.replace(/\s+/g, ' ') });
    if (!this.edits.some((edit) => edit.start <= start && start < edit.end))
      this.edits.push({ start, end: start + from.length, text: to, isCorrection: true });
  }

  /** Adds a sentence after `sentence`. Returns false if the author's text there does not end in a full stop. */
  addAfter(sentence: AuthorSentence, text: string): boolean {
    const last = this.lastDependentOn(sentence);
    if (!/[.!?]\)?$/.test(last.text)) return false;
    this.edits.push({ start: last.end, end: last.end, text: `\n${text}` });
    return true;
  }

  /** Adds a block under `sentence`. The rest of its paragraph becomes a new one. */
  addBelow(sentence: AuthorSentence, lines: readonly string[]): void {
    // "Use load()." completes the sentence before it.
    const { end } = this.lastDependentOn(sentence, /^(?:Use|See)\b|\bthe (?:latter|former)\b/);
    this.edits.push({ start: end, end, text: `\n\n${lines.join('\n')}${BREAK}`, isBlock: true });
  }

  /** Adds blocks above the author's first heading. Returns false if the author has no heading. */
  addBeforeHeadings(lines: () => readonly string[]): boolean {
    const start = this.prose.search(HEADING);
    if (start > 0) this.edits.push({ start, end: start, text: `${lines().join('\n')}\n\n`, isBlock: true });
    return start > 0;
  }

  private lastDependentOn(
    sentence: AuthorSentence,
    alsoDependent = /\bthe (?:latter|former)\b/,
  ): AuthorSentence {
    let last = sentence;
    for (const next of this.sentences.slice(this.sentences.indexOf(sentence) + 1)) {
      if (next.paragraphEnd !== sentence.paragraphEnd) break;
      if (!DEPENDENT.test(next.text) && !alsoDependent.test(next.text)) break;
      last = next;
    }
    return last;
  }

  /** Whether any C text was put into the comment. */
  get hasAdditions(): boolean {
    return this.edits.some(({ text, isCorrection }) => text !== '' && !isCorrection);
  }

  /** The comment's lines, if they changed. */
  edited(): string[] | undefined {
    if (this.edits.length === 0) return undefined;
    const edits = this.edits.toSorted((a, b) => a.start - b.start || +!!a.isBlock - +!!b.isBlock);
    let [result, at] = ['', 0];
    for (const { start, end, text } of edits) {
      result += this.source.slice(at, start) + (text || GAP);
      at = end;
    }
    return (result + this.source.slice(at))
      .replace(new RegExp(`(\\s*)${GAP}(\\s*)`, 'g'), (_, before: string, after: string) =>
        /\n\s*\n/.test(before) ? before : after,
      )
      .replace(new RegExp(`${BREAK}\\s*`, 'g'), '\n\n')
      .trimEnd()
      .split('\n');
  }
}
