import type { Block, Doc, Inline } from './doc';

/** Calls `visit` for each block, a block before those inside it. */
export function forEachBlock(blocks: readonly Block[], visit: (block: Block) => void): void {
  for (const block of blocks) {
    visit(block);
    if (block.kind !== 'paragraph') for (const inner of blockListsIn(block)) forEachBlock(inner, visit);
  }
}

/** The lists of blocks directly inside a block. A caller may edit them in place. */
export function blockListsIn(block: Block): Block[][] {
  if ('blocks' in block) return [block.blocks];
  if ('items' in block) return block.items.map(({ blocks }) => blocks);
  return block.kind === 'table' ? block.rows.flat().map(({ blocks }) => blocks) : [];
}

/** The lists of inline nodes directly inside a block. A caller may edit them in place. */
export function inlineListsIn(block: Block): Inline[][] {
  switch (block.kind) {
    case 'paragraph':
    case 'heading':
      return [block.children];
    case 'definitions':
      return block.items.map(({ term }) => term);
    case 'parameters':
      return block.items.flatMap(({ names }) => names);
    case 'aside':
      return block.title ? [block.title] : [];
    case 'details':
      return [block.summary];
    case 'table':
    case 'figure':
    case 'diagram':
      return block.caption ? [block.caption] : [];
    default:
      return [];
  }
}

/**
 * Calls `visit` for each top-level list of inline nodes in a doc: the brief, each paragraph, each caption and so on.
 */
export function forEachInlineList({ brief, body }: Doc, visit: (inlines: Inline[]) => void): void {
  visit(brief);
  forEachBlock(body, (block) => {
    if (block.kind === 'paragraph') visit(block.children);
    else for (const inlines of inlineListsIn(block)) visit(inlines);
  });
}

/** Calls `visit` for each inline node, a node before those inside it. */
export function forEachInline(inlines: readonly Inline[], visit: (inline: Inline) => void): void {
  for (const inline of inlines) {
    visit(inline);
    if (typeof inline !== 'string' && 'children' in inline) forEachInline(inline.children, visit);
  }
}

export function plainText(inlines: readonly Inline[]): string {
  let text = '';
  for (const inline of inlines) {
    if (typeof inline === 'string') text += inline;
    else if ('children' in inline) text += plainText(inline.children);
    else if (inline.kind === 'formula') text += inline.latex;
    else if (inline.kind === 'break') text += ' ';
  }
  return text;
}

/** The text of these blocks joined into one line, without their code blocks. */
export function proseOf(blocks: readonly Block[]): string {
  const runs: string[] = [];
  forEachBlock(blocks, (block) => runs.push(...inlineListsIn(block).map(plainText)));
  return runs.join(' ');
}
