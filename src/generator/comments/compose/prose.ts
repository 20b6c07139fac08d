import { Phrase } from '../rules/phrase';
import { splitSentences } from '../rules/sentences';
import { mapRuns, paragraph, plainText, text, type Block, type Inline } from '../tree';

// Takes a translated C text apart into chapters and sentences, and puts sentences together again.

export type Sentence = readonly Inline[];

/** A block's words, without markup and without the alternative text of its images. */
export function textOf(block: Block): string {
  if (block.kind === 'example') return block.text;
  const runs: string[] = [];
  mapRuns([block], (run) => (runs.push(plainText(run.filter(({ kind }) => kind !== 'image'))), run));
  return runs.join('\n\n');
}

/** Whether a block is a paragraph that holds only images. */
export function isPicture(block: Block): boolean {
  return block.kind === 'paragraph' && textOf(block).trim() === '';
}

/** Splits a text at its headings. Each chapter starts with its heading, except the first, which has none. */
export function chaptersOf(blocks: readonly Block[]): Block[][] {
  const chapters: Block[][] = [[]];
  for (const block of blocks) {
    if (block.kind === 'heading') chapters.push([]);
    chapters.at(-1)?.push(block);
  }
  return chapters;
}

export function sentencesOf(run: readonly Inline[]): Sentence[] {
  if (!Phrase.canHold(run)) return [run];
  const phrase = new Phrase();
  return splitSentences(phrase.encode(run)).map((sentence) => phrase.decode(sentence));
}

/** One paragraph, or none if there are no sentences. */
export function paragraphOf(sentences: readonly Sentence[]): Block[] {
  if (sentences.length === 0) return [];
  return [paragraph(...sentences.flatMap((each, index) => (index > 0 ? [text(' '), ...each] : each)))];
}
