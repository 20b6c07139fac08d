import type { Block, Heading } from './doc';

/** The headings of the highest level that a text has. */
export function topHeadings(blocks: readonly Block[]): Heading[] {
  const headings = blocks.filter((block) => block.kind === 'heading');
  const top = headings.reduce((least, { level }) => Math.min(least, level), Infinity);
  return headings.filter(({ level }) => level === top);
}
