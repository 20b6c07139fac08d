import { addTo } from '../../binding/names/spelling';
import { DEPENDENT, WORDS_OF_A_STATEMENT, type AuthorDraft, type AuthorSentence } from '../author/draft';
import { renamingsIn, type Mention } from '../author/renamed';
import { contentWords, SaidByAuthor, type Words } from '../author/said';
import { NAME } from '../author/stale';
import { printBlocks } from '../print/blocks';
import { paragraph, plainText, type Block, type Inline } from '../tree';
import { chaptersOf, isPicture, textOf, type Sentence } from './prose';
import { MOSTLY_THE_SAME, NEARLY_THE_SAME, RepeatFilter, type CSentence, type Merger } from './repeats';
import { standingAlone } from './standalone';

// Merges a class's C description with its author's comment. Where the author has a version of a C sentence, which is
// called its twin here, whatever continues that sentence in C is put after the twin.

/** Words that limit a statement. Two versions of a sentence disagree if only one of them has such a word. */
const LIMITS = contentWords('only not never always');
const WORDS_OF_A_START = 4;
/** Matches words for things that a C caller passes, holds or writes by hand, and a C++ caller does not. */
const C_DETAIL = /\b(?:instance|exception|error|reference|nullptr|initialization function)/g;

/** The author's comment on a class, ready for parts of the C description to be put into it. */
export interface MergeTarget {
  readonly draft: AuthorDraft;
  /** The class's qualified name. Undefined if the author's comment has only sections, such as `@ingroup`. */
  readonly name: string | undefined;
  /** Whether anything in the binding or its dependencies has this unqualified name. */
  readonly exists: (word: string) => boolean;
  /** The names in the author's comment that the binding does not have. */
  readonly missing: readonly string[];
}

/**
 * The blocks of a class's C description that are to follow `comment`, the author's. Repeats are left out, and what
 * belongs beside one of the author's sentences goes into the `target`'s draft.
 */
export function addedToAuthor(description: readonly Block[], comment: string, target?: MergeTarget): Block[] {
  const author = new SaidByAuthor(comment);
  const className = target?.name === undefined ? undefined : nameNode(target.name);
  const merger = target && new TwinMerger(target, className);
  const [opening = [], ...chapters] = chaptersOf(description);
  const rest = new RepeatFilter(author, { threshold: MOSTLY_THE_SAME, className, merger }).filter(opening);
  merger?.renameOutdated();
  // At the end of the comment, the C text's opening would seem to belong under the author's last heading.
  const words = rest.filter((block) => !isPicture(block));
  const isPlaced = words.length > 0 && target?.draft.addBeforeHeadings(() => printBlocks(words, false));
  return [
    ...(isPlaced ? rest.filter(isPicture) : rest),
    ...chapters.flatMap(([heading, ...body]) => {
      if (!heading || author.hasHeading(textOf(heading))) return [];
      const kept = new RepeatFilter(author, { threshold: NEARLY_THE_SAME }).filter(body);
      return kept.length > 0 || body.length === 0 ? [heading, ...kept] : [];
    }),
  ];
}

function nameNode(text: string): Inline {
  return { kind: 'name', text, cName: '' };
}

class TwinMerger implements Merger {
  /**
   * The author's sentence after which the next C sentence may be inserted: the twin of the C text just read. Undefined
   * if that text has no place inside the author's comment.
   */
  private twin: AuthorSentence | undefined;
  /** Whether `twin` names the same methods as its C sentence. If not, the next C sentence must not follow it. */
  private twinHasSameMethods = true;
  /** For each twin, the C++ names in the C sentences that it stands for. */
  private readonly namesInC = new Map<AuthorSentence, Mention[]>();
  private lastReplaced: AuthorSentence | undefined;
  private readonly draft: AuthorDraft;

  constructor(
    private readonly target: MergeTarget,
    private readonly className: Inline | undefined,
  ) {
    this.draft = target.draft;
  }

  hasLeadIn(words: Words): boolean {
    return this.draft.hasLeadInLike(words) || this.draft.twinOf(words) !== undefined;
  }

  takeSentence(current: CSentence): boolean {
    const { sentence, plain, words, isRepeat } = current;
    const twin = this.draft.twinOf(words);
    for (const [index, node] of sentence.entries())
      if (twin && node.kind === 'name')
        addTo(this.namesInC, twin, { name: node.text, before: plainText(sentence.slice(index - 1, index)) });
    const isReplaced = twin && this.replaces(current, twin) && this.draft.replace(twin, printed(sentence));
    if (isReplaced || isRepeat) {
      this.twin = twin ?? this.draft.sentenceContaining(words);
      // If the author joined two C sentences and the first has replaced the whole, the second is no longer a repeat.
      if (!isReplaced && this.twin && this.twin === this.lastReplaced)
        return this.draft.addAfter(this.twin, printed(sentence));
      if (isReplaced) this.lastReplaced = twin;
      const methods = isReplaced ? [] : (plain.match(/\w+(?=\(\))/g) ?? []);
      this.twinHasSameMethods = methods.every((method) => this.twin?.text.includes(method));
      return isReplaced === true;
    }
    const next = this.twin && this.draft.sentenceAfter(this.twin);
    if (next && current.before && this.isRewordedAs(current, next)) {
      this.twin = next;
      this.twinHasSameMethods = false;
      return true;
    }
    const continuation = this.twin && this.continuationOf(this.twin, current);
    if (this.twin && continuation && this.draft.addAfter(this.twin, printed(continuation))) return true;
    this.twin = undefined;
    return false;
  }

  takeBlock(block: Block, isIntroduced: boolean): boolean {
    const { twin } = this;
    // The author may have copied a lead-in without its example. A list that had a lead-in has usually been reworded.
    if (!twin || twin.leadsOn || (isIntroduced && block.kind !== 'example')) return false;
    this.draft.addBelow(twin, printBlocks([block], false));
    return true;
  }

  skipBlock(): void {
    this.twin = undefined;
  }

  /** Gives the author's outdated names their current ones. Call this after the last C sentence has been taken. */
  renameOutdated(): void {
    for (const [twin, names] of this.namesInC)
      for (const { from, to } of renamingsIn(twin.text, names, this.target.exists))
        this.draft.rename(twin, from, to);
  }

  /** Whether the C sentence is a newer version of the author's, and is to stand in its place. */
  private replaces(current: CSentence, twin: AuthorSentence): boolean {
    const { plain, words, isRepeat, addsFact } = current;
    if (!isWhole(plain) || twin === this.draft.sentences[0] || twin.words.size < WORDS_OF_A_STATEMENT)
      return false;
    if (this.supersedes(plain, twin)) return true;
    // The C sentence must have all of the author's words, apart from missing methods. It must also add a fact, or lift a
    // limit such as "only".
    const existing = this.target.missing
      .filter((name) => name.endsWith('()'))
      .reduce((rest, name) => rest.replaceAll(name, ' '), twin.text);
    const lacking = [...contentWords(existing)].filter((word) => !words.has(word));
    if (!lacking.every((word) => LIMITS.has(word))) return false;
    if (lacking.length > 0) return words.size > twin.words.size;
    return !isRepeat || (addsFact && this.hasNamesOf(existing, plain) && !addsCDetail(current, twin));
  }

  /** Whether the author's sentence names something that is gone, and the C sentence has all its other names. */
  private supersedes(plain: string, twin: AuthorSentence): boolean {
    const gone = this.target.missing.filter((name) => twin.text.match(NAME)?.some((each) => each === name));
    const methods: string[] = twin.text.match(/\w+\(\)/g) ?? [];
    const existing = twin.text.replace(NAME, (name) => (gone.includes(name) ? ' ' : name));
    const isSaidElsewhere = (method: string): boolean =>
      this.draft.sentences.some((each) => each !== twin && each.text.includes(method));
    return (
      gone.length > 0 &&
      !plain.match(/\w+\(\)/g)?.some((method) => !methods.includes(method) && isSaidElsewhere(method)) &&
      renamingsIn(twin.text, this.namesInC.get(twin) ?? [], this.target.exists).length < gone.length &&
      this.hasNamesOf(existing, plain)
    );
  }

  /** Whether `inC` has each method and class that the author's sentence `own` names. The author chose those for C++. */
  private hasNamesOf(own: string, inC: string): boolean {
    const words = new Set(inC.match(/\w+/g));
    const names = own.match(/\b[a-z]\w*(?=\(\))|(?<=[\s:%])[A-Z][a-z]\w*\b(?!::)/g) ?? [];
    // Bindings wrap a C type as `TrayBase` when `Tray` is a template. A word such as "The" is no name.
    return names.every(
      (name) => words.has(name) || words.has(`${name}Base`) || contentWords(name).size === 0,
    );
  }

  /**
   * Whether the C sentence is a version of `next`, the author's sentence after the last twin. Their matching places are
   * evidence too, so fewer shared words are needed than for a twin.
   */
  private isRewordedAs({ sentence, words, plain }: CSentence, next: AuthorSentence): boolean {
    // It is no match if the C sentence has text in code font that `next` does not have. Two different sentences may
    // differ only there, as in "On X11, set `DISPLAY`" and "On Wayland, set `WAYLAND_DISPLAY`".
    const isOtherCode = (node: Inline): boolean =>
      node.kind === 'code' && !node.text.endsWith('()') && !next.text.includes(node.text);
    if (!isWhole(plain) || sentence.some(isOtherCode)) return false;
    const ownName = contentWords(this.target.name ?? '');
    const others = [...words].filter((word) => !ownName.has(word));
    const shared = others.filter((word) => next.words.has(word)).length;
    return shared >= 3 && (shared >= others.length / 2 || startOf(plain) === startOf(next.text));
  }

  /** A new C sentence as it is to be written after `twin`. Undefined if it does not belong there. */
  private continuationOf(twin: AuthorSentence, current: CSentence): Sentence | undefined {
    const { sentence, plain, before, isAlone, isMostlyNew, leadsOn } = current;
    const continues = before !== undefined || (isAlone && DEPENDENT.test(plain));
    if (!continues || !isWhole(plain) || /^The (?:latter|former)/.test(plain)) return undefined;
    if (!this.twinHasSameMethods || (leadsOn && twin.leadsOn)) return undefined;
    const alone = standingAlone(sentence, before, this.className);
    // A sentence that says little and cannot stand alone is not inserted, and is left for `RepeatFilter` to drop.
    if (!alone && !isMostlyNew) return undefined;
    // A leading "It" is replaced by its noun if possible, as the twin may have another subject than the C sentence.
    return (plain.startsWith('It ') && alone) || sentence;
  }
}

/** Whether the C sentence has details that are true only in C, which the author has left out on purpose. */
function addsCDetail({ sentence, plain }: CSentence, twin: AuthorSentence): boolean {
  const countIn = (words: string): number => words.match(C_DETAIL)?.length ?? 0;
  const isCName = (node: Inline): boolean =>
    (node.kind === 'link' || node.kind === 'code') && /_|[a-z][A-Z]/.test(plainText([node]));
  return countIn(plain) > countIn(twin.text) || sentence.some(isCName);
}

function startOf(sentence: string): string {
  return sentence.split(/\s+/, WORDS_OF_A_START).join(' ');
}

function isWhole(sentence: string): boolean {
  return /[.!?]\)?$/.test(sentence);
}

function printed(sentence: Sentence): string {
  return printBlocks([paragraph(...sentence)], false).join('\n');
}
