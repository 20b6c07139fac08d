import type { Topic } from '../subject';
import { mapRuns, type Block, type Inline } from '../tree';
import { wordContainers } from './containers';
import { wordErrors } from './errors';
import { dropMemoryAdvice, dropOwnership } from './memory';
import { wordNulls } from './nulls';
import { dropLostParameters, wordInstance } from './parameters';
import { capitalize, MOST_ATOMS, Phrase, type SentencePass } from './phrase';

const PASSES: readonly SentencePass[] = [
  dropMemoryAdvice,
  dropOwnership,
  wordContainers,
  wordErrors,
  dropLostParameters,
  wordNulls,
  wordInstance,
];

/** Beyond this it is no sentence, and the rules' patterns would be slow. */
const LONGEST_SENTENCE = 1200;
const SENTENCE_END = /[()]|[.!?](?= |$)(?<!(?:\b(?:e\.g|i\.e|[ei]g|ie|cf|vs|resp|etc(?=\. [a-z]))|\.).)/g;

export function splitSentences(encoded: string): string[] {
  const sentences: string[] = [];
  let from = 0;
  let depth = 0;
  while (SENTENCE_END.test(encoded)) {
    const index = SENTENCE_END.lastIndex - 1;
    const mark = encoded[index];
    if (mark === '(') depth += encoded.includes(')', index) ? 1 : 0;
    else if (mark === ')') depth = Math.max(0, depth - 1);
    const closesAside =
      mark === ')' && /^\.\)(?!\.)/.test(encoded.slice(index - 1, index + 2)) && encoded[from] === '(';
    if (depth > 0 || mark === '(' || (mark === ')' && !closesAside)) continue;
    sentences.push(encoded.slice(from, index + 1).trim());
    from = index + (encoded[index + 1] === ' ' ? 2 : 1);
  }
  return from < encoded.length ? [...sentences, encoded.slice(from)] : sentences;
}

function trimmed(words: string): string {
  return /^[ ,;]/.test(words) || /[ ,;]$/.test(words) ? words.replace(/^[ ,;]+|[ ,;]+$/g, '') : words;
}

function rewriteSentence(sentence: string, phrase: Phrase, passes: readonly SentencePass[]): string {
  if (sentence.length > LONGEST_SENTENCE) return sentence;
  const isAside = /^\([^()]*\)\.?$/.test(sentence);
  const open = isAside ? '(' : '';
  const close = (isAside ? /\.?\)\.?$/ : /[.!?:]?$/).exec(sentence)?.[0] ?? '';
  const words = sentence.slice(open.length, sentence.length - close.length);
  let result = words;
  for (const { concerns, rewrite } of passes)
    if (concerns.test(result)) result = trimmed(rewrite(result, phrase));
  if (result === words) return sentence;
  return result && open + (/^[a-z]/.test(words) ? result : capitalize(result)) + close;
}

/** Runs the rules about wording on each sentence, and drops what has nothing left to say. */
export function rewriteSentences(blocks: readonly Block[], topic: Topic): readonly Block[] {
  const rewriteRun = (run: readonly Inline[]): readonly Inline[] => {
    const size = run.reduce((sum, node) => sum + (node.kind === 'text' ? node.text.length / 2 : 1), 0);
    if (size > MOST_ATOMS / 2) return run;
    const phrase = new Phrase(topic);
    const encoded = phrase.encode(run);
    const passes = PASSES.filter(({ concerns }) => concerns.test(encoded));
    if (passes.length === 0) return phrase.decode(encoded);
    const kept: string[] = [];
    let droppedCondition = false;
    for (const sentence of splitSentences(encoded)) {
      // What is left of a choice is no longer an alternative.
      const own: string = droppedCondition
        ? capitalize(sentence.replace(/^(?:Otherwise|If not),? /, ''))
        : sentence;
      const result = rewriteSentence(own, phrase, passes);
      droppedCondition = result === '' && own.startsWith('If ');
      if (result) kept.push(result);
    }
    return phrase.decode(kept.join(' '));
  };
  const rewritten = mapRuns(blocks, rewriteRun);
  // An example of how to free something goes with the sentence that leads to it.
  const lostItsLead = (index: number): boolean => {
    const [before, after] = [blocks[index - 1], rewritten[index - 1]];
    return leadsOn(before) && after?.kind === 'paragraph' && !leadsOn(after);
  };
  return withoutEmpty(rewritten.filter((block, index) => block.kind !== 'example' || !lostItsLead(index)));
}

function leadsOn(block: Block | undefined): boolean {
  const last = block?.kind === 'paragraph' ? block.content.at(-1) : undefined;
  return last?.kind === 'text' && last.text.trimEnd().endsWith(':');
}

function withoutEmpty(blocks: readonly Block[]): readonly Block[] {
  if (blocks.every(isSurelyKept)) return blocks;
  return blocks.flatMap((block): Block | [] => {
    if (block.kind === 'paragraph') return block.content.length > 0 ? block : [];
    if (block.kind === 'list') {
      const items = block.items.map(withoutEmpty).filter((item) => item.length > 0);
      return items.length > 0 ? { ...block, items } : [];
    }
    if (block.kind !== 'section' && block.kind !== 'quote') return block;
    const inner = withoutEmpty(block.blocks);
    const standsAlone = block.kind === 'section' && /^(newin|throws|deprecated)$/.test(block.command);
    return inner.length > 0 || standsAlone ? { ...block, blocks: inner } : [];
  });
}

function isSurelyKept(block: Block): boolean {
  return block.kind === 'paragraph'
    ? block.content.length > 0
    : block.kind === 'section' && block.command === 'newin';
}
