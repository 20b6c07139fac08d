import type { DocText } from '../../../capi/model';
import type { Topic } from '../subject';
import { mapRunsOf, type Block, type Inline } from '../tree';
import { applyRules, compile, type Compiled, type Step } from './apply';
import { Phrase } from './phrase';
import type { Previous } from './rule';
import { capitalize, LONGEST_SENTENCE, splitSentences, unwrap } from './sentences';
import { AFTER_A_CHANGE, TABLES } from './tables';

/** One sentence, before and after the rules changed it. */
export interface Edit {
  readonly rules: readonly string[];
  readonly before: readonly Inline[];
  /** Empty if the sentence was removed. Sentences that a rule added are not included. */
  readonly after: readonly Inline[];
}

/** A C text, or a paragraph of an author's comment. */
export type SourceText = DocText | (Omit<DocText, 'origin'> & { readonly origin: 'author' });

/** One text after the wording rules have run. It is kept so that `gmmdoc doubts` can report what still seems wrong. */
export interface Passage {
  readonly source: SourceText;
  readonly topic: Topic;
  readonly paragraphs: { readonly phrase: Phrase; readonly encoded: string }[];
  readonly edits: Edit[];
}

const COMPILED = TABLES.map(compile);
const FOR_AUTHORS = COMPILED.filter((_, index) => TABLES[index]?.correctsAuthors);
const FOLLOW_UPS = compile(AFTER_A_CHANGE);

/** Runs the rules on one text, sentence by sentence, and remembers what became of the sentence before. */
class Rewriter {
  private previous: Previous | undefined;
  private readonly added = new Set<string>();
  /** Whether the last sentence was dropped, and introduced the example under it. */
  lostLead = false;

  private readonly tables: readonly Compiled[];

  constructor(private readonly passage: Passage) {
    this.tables = passage.topic.isAuthors ? FOR_AUTHORS : COMPILED;
    if (passage.topic.continuesText) this.previous = { words: '', rules: [], isDropped: false };
  }

  readonly rewriteRun = (run: readonly Inline[]): readonly Inline[] => {
    this.lostLead = false;
    if (!Phrase.canHold(run)) return run;
    const phrase = new Phrase(this.passage.topic.subject);
    let encoded = phrase.encode(run);
    // The tokens of another paragraph mean nothing in this one.
    this.previous &&= { ...this.previous, words: '' };
    const likely = this.tables.filter((table) => table.concerns(encoded, this.passage.topic));
    if (likely.length > 0 || this.previous?.isDropped)
      encoded = splitSentences(encoded)
        .map((each) => this.rewriteSentence(each, phrase, [FOLLOW_UPS, ...likely]))
        .filter(Boolean)
        .join(' ');
    else this.previous = { words: '', rules: [], isDropped: false };
    this.passage.paragraphs.push({ phrase, encoded });
    return phrase.decode(encoded);
  };

  private rewriteSentence(sentence: string, phrase: Phrase, likely: readonly Compiled[]): string {
    const { open, words, close } = unwrap(sentence);
    const {
      passage: { topic, edits },
      previous,
    } = this;
    const tables = previous?.rules.length ? [FOLLOW_UPS, ...this.tables] : this.tables;
    const steps =
      words.length > LONGEST_SENTENCE ? [] : applyRules(words, tables, likely, { topic, phrase, previous });
    const rules = steps.map(({ rule }) => rule.name);
    const result = steps.at(-1)?.words ?? words;
    this.previous = { words, rules, isDropped: result === '' };
    this.lostLead = result === '' && /^:?$/.test(close);
    if (steps.length === 0) return sentence;

    const stock = this.stockSentences(steps, phrase);
    const isLowerCase = /^[a-z]/.test(words) && !previous?.isDropped;
    const end = close || (stock.length > 0 ? '.' : '');
    const own = result && open + (isLowerCase ? result : capitalize(result)) + end;
    edits.push({ rules, before: phrase.decode(sentence), after: phrase.decode(own) });
    // A sentence that leads on to an example stays last.
    return (close === ':' ? [...stock, own] : [own, ...stock]).filter(Boolean).join(' ');
  }

  private stockSentences(steps: readonly Step[], phrase: Phrase): string[] {
    return steps.flatMap(({ adds }) => {
      const key = adds && JSON.stringify(phrase.decode(adds));
      if (!key || this.added.has(key)) return [];
      this.added.add(key);
      return adds;
    });
  }
}

/** Rewrites a C text to match the declaration, sentence by sentence. The changes are recorded in `passages`. */
export function rewrite(
  blocks: readonly Block[],
  source: SourceText,
  topic: Topic,
  passages: Passage[],
): readonly Block[] {
  const passage: Passage = { source, topic, paragraphs: [], edits: [] };
  passages.push(passage);
  const rewriter = new Rewriter(passage);
  const kept: Block[] = [];
  for (const block of blocks) {
    if (block.kind === 'section' && block.command === 'return')
      kept.push({ ...block, blocks: rewrite(block.blocks, source, { ...topic, part: 'result' }, passages) });
    else if (block.kind !== 'example') kept.push(mapRunsOf(block, rewriter.rewriteRun));
    else if (rewriter.lostLead) rewriter.lostLead = false;
    else kept.push(block);
  }
  return withoutEmpty(kept);
}

function withoutEmpty(blocks: readonly Block[]): Block[] {
  return blocks.map(unlessEmpty).filter((block) => block !== undefined);
}

function unlessEmpty(block: Block): Block | undefined {
  if (block.kind === 'paragraph') return block.content.length > 0 ? block : undefined;
  if (block.kind === 'list') {
    const items = block.items.map(withoutEmpty).filter((item) => item.length > 0);
    return items.length > 0 ? { ...block, items } : undefined;
  }
  if (block.kind !== 'section' && block.kind !== 'quote') return block;
  const inner = withoutEmpty(block.blocks);
  const standsAlone = block.kind === 'section' && /^(newin|throws|deprecated)$/.test(block.command);
  return inner.length > 0 || standsAlone ? { ...block, blocks: inner } : undefined;
}
