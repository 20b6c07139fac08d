import { addTo, wordsOf } from '../../binding/names/spelling';
import { mapRuns, paragraph, plainText, type Block } from '../tree';

/** A block is a repeat if the author's comment has this share of its words, sentence by sentence. */
const REPEATED = 0.7;
/** A member's text is short, so each word counts for more. */
const REPEATED_OF_A_MEMBER = 0.85;
/** One sentence of this many words, of which the author has less than half, keeps its paragraph. */
const WORDS_OF_NEWS = 4;
const SMALL_WORDS = new Set(
  'a an the is are be to of in on for and or it its this that with as by can you will see use'.split(' '),
);
/** What C docs say of a struct when there is nothing to say. */
const ONLY_OPAQUE =
  /\b(?:opaque|private) (?:data|struct|type|field|member)|\bstruct(?:ure)? (?:is opaque|is private)/i;

export function isOnlyOpaque(text: string): boolean {
  return text.length < 250 && ONLY_OPAQUE.test(text);
}

/** Nearly every sentence has it, so it tells nothing. */
const NAMESPACE = /(?<![\w:])[A-Z]\w*::(?=[A-Z])/g;

type Words = ReadonlySet<string>;

/** `Gtk::TreeView` and `tree views` have the same words. */
function contentWords(text: string): Words {
  const words = wordsOf(text.replace(NAMESPACE, '')).map((word) => word.toLowerCase());
  return new Set(
    words.filter((word) => !SMALL_WORDS.has(word)).map((word) => word.replace(/(?:ing|ed|es|e|s)$/, '')),
  );
}

function sentencesOf(text: string): Words[] {
  return text
    .split(/[.:!?]\s|\n[\s*]*\n/)
    .map(contentWords)
    .filter(({ size }) => size > 0);
}

function textOf(block: Block): string {
  if (block.kind === 'example') return block.text;
  const runs: string[] = [];
  // A picture is never a repeat, whatever its caption says.
  mapRuns([block], (run) => (runs.push(plainText(run.filter(({ kind }) => kind !== 'image'))), run));
  return runs.join('\n\n');
}

/** What an author's comment says, for telling what the C description adds to it. */
class AuthorText {
  /** A passage is a sentence with the next, since one may have been made two. */
  private readonly passagesWith = new Map<string, number[]>();
  readonly hasBrief: boolean;

  constructor(private readonly comment: string) {
    const sentences = sentencesOf(comment);
    sentences.forEach((words, index) => {
      for (const word of new Set([...words, ...(sentences[index + 1] ?? [])]))
        addTo(this.passagesWith, word, index);
    });
    this.hasBrief = /^[\s/*!]*(?:[@\\]brief\b|[^\s/*!@\\])/.test(comment);
  }

  says(block: Block, share = REPEATED): boolean {
    let [said, all] = [0, 0];
    for (const words of sentencesOf(textOf(block))) {
      const best = this.mostShared(words);
      if (block.kind === 'paragraph' && words.size >= WORDS_OF_NEWS && best < words.size / 2) return false;
      all += words.size;
      if (best >= words.size * share) said += words.size;
    }
    return all > 0 && said >= all * share;
  }

  /** How many of `words` the nearest passage has. */
  private mostShared(words: Words): number {
    const counts: number[] = [];
    let most = 0;
    for (const word of words)
      for (const passage of this.passagesWith.get(word) ?? [])
        most = Math.max(most, (counts[passage] = (counts[passage] ?? 0) + 1));
    return most;
  }

  hasHeading(block: Block): boolean {
    const title = [...contentWords(textOf(block))].join();
    const headings = this.comment.match(/(?<=[@\\](?:par|(?:sub)*section \w+) |<h\d>|<b>|# )[^\n<]+/g) ?? [];
    return headings.some((heading) => [...contentWords(heading)].join() === title);
  }
}

/** The parts of a C description that its headings make. The first has no heading. */
function chaptersOf(blocks: readonly Block[]): Block[][] {
  const chapters: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading') chapters.push([]);
    chapters.at(-1)?.push(block);
  }
  return chapters;
}

function isPicture(block: Block): boolean {
  return block.kind === 'paragraph' && textOf(block).trim() === '';
}

/** A list, an example or a picture stays or goes with the paragraph that leads to it. */
function unsaid(blocks: readonly Block[], isSaid: (block: Block) => boolean): Block[] {
  let isLeadKept: boolean | undefined;
  return blocks.filter((block) => {
    const isKept =
      block.kind === 'paragraph' && !isPicture(block) ? !isSaid(block) : (isLeadKept ?? !isSaid(block));
    isLeadKept = block.kind === 'paragraph' && textOf(block).trimEnd().endsWith(':') ? isKept : undefined;
    return isKept;
  });
}

/** A paragraph may start as the author's does, and then say more. */
function withoutSaidStart(block: Block, author: AuthorText): Block {
  if (block.kind !== 'paragraph') return block;
  const { content } = block;
  for (const [index, node] of content.entries()) {
    const stop = node.kind === 'text' ? /(?<!\.\w)\.\s+(?=[A-Z(]|$)/.exec(node.text) : null;
    if (node.kind !== 'text' || !stop) continue;
    const start = paragraph(...content.slice(0, index), node.text.slice(0, stop.index));
    const rest = paragraph(node.text.slice(stop.index + stop[0].length), ...content.slice(index + 1));
    // What leans on the first sentence needs it.
    const leans = /^(?:\(|(?:Th(?:is|ese|ey|at|erefore|us)|But|However|Otherwise|So|Hence|Instead)\b)/.test(
      textOf(rest),
    );
    return author.says(start) && !leans && /\w/.test(textOf(rest)) ? withoutSaidStart(rest, author) : block;
  }
  return block;
}

/** What a class's C description adds to `comment`, the author's, who may have started from an older one. */
export function addedToAuthor(description: readonly Block[], comment = ''): Block[] {
  const author = new AuthorText(comment);
  const isEmptyTalk = (block: Block): boolean => block.kind === 'paragraph' && isOnlyOpaque(textOf(block));
  const [opening = [], ...chapters] = chaptersOf(description.filter((block) => !isEmptyTalk(block)));
  const [first] = opening;
  // Both start by saying in one sentence what the class is.
  const isBrief = author.hasBrief && first?.kind === 'paragraph' && sentencesOf(textOf(first)).length === 1;
  const isSaid = (block: Block): boolean => (isBrief && block === first) || author.says(block);
  const added = (blocks: readonly Block[]): Block[] =>
    unsaid(
      blocks.map((block) => (isBrief && block === first ? block : withoutSaidStart(block, author))),
      isSaid,
    );
  return [
    ...added(opening),
    ...chapters.flatMap(([heading, ...body]) => {
      if (!heading || author.hasHeading(heading)) return [];
      const kept = added(body);
      return kept.length > 0 || body.length === 0 ? [heading, ...kept] : [];
    }),
  ];
}

/** A member's C text, without the paragraphs that its author has copied into `comment`. */
export function notCopiedInto(comment: string, description: readonly Block[]): Block[] {
  const author = new AuthorText(comment);
  return unsaid(
    description,
    (block) => block.kind === 'paragraph' && author.says(block, REPEATED_OF_A_MEMBER),
  );
}
