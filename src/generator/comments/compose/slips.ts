import { mapRuns, paragraph, section, text, type Block, type Inline } from '../tree';

// Corrects the slips that are common in the long C description of a class.

/** A library may be named like its main class. Before one of these words, the name means the library. */
const OF_A_LIBRARY = /^ (?:library|repository|source code|project)\b/;
const MISSING_SPACE = /^\.(?=[A-Z][a-z]* )/;

/** The start of a paragraph of references, in words or as the `@see_also:` field of gtk-doc without its `@`. */
const SEE_ALSO = /^see[ _]also:\s*/i;

export function withoutSlips(blocks: readonly Block[]): Block[] {
  return mapRuns(blocks.map(asSeeSection), (run) => run.map(correctNode)).map((block, index) => {
    const last = block.kind === 'paragraph' ? block.content.at(-1) : undefined;
    const next = blocks[index + 1];
    const start = next?.kind === 'paragraph' ? next.content[0] : undefined;
    const isEnd =
      !next || next.kind === 'heading' || (start?.kind === 'text' && /^[A-Z][a-z]/.test(start.text));
    // A comma for a full stop would make the reader look for the rest of the sentence.
    return block.kind === 'paragraph' && last?.kind === 'text' && last.text.endsWith(',') && isEnd
      ? { ...block, content: block.content.with(-1, text(`${last.text.slice(0, -1)}.`)) }
      : block;
  });
}

function asSeeSection(block: Block): Block {
  const [first, ...rest] = block.kind === 'paragraph' ? block.content : [];
  if (first?.kind !== 'text' || !SEE_ALSO.test(first.text)) return block;
  return section('see', '', paragraph(first.text.replace(SEE_ALSO, ''), ...rest));
}

function correctNode(node: Inline, index: number, run: readonly Inline[]): Inline {
  const next = run[index + 1];
  if (
    node.kind === 'name' &&
    /^[A-Z]\w+$/.test(node.cName) &&
    next?.kind === 'text' &&
    OF_A_LIBRARY.test(next.text)
  )
    return { kind: 'word', text: node.cName };
  if (node.kind === 'text' && run[index - 1]?.kind === 'name' && MISSING_SPACE.test(node.text))
    return text(node.text.replace(MISSING_SPACE, '. '));
  return node;
}
