import { plainText, text, type Block } from '../tree';
import { capitalize } from './sentences';

/** Gives the first paragraph a capital and a full stop, as C docs describe parameters and results in fragments. */
export function completeSentence(blocks: readonly Block[]): readonly Block[] {
  const completed = blocks.map((block) =>
    block.kind === 'section' && /^(note|warning|deprecated|param|return)$/.test(block.command)
      ? { ...block, blocks: completeSentence(block.blocks) }
      : block,
  );
  const first = completed[0];
  if (first?.kind !== 'paragraph') return completed;
  const content = first.content.slice();
  const head = content[0];
  const tail = content.at(-1);
  const next = completed[1]?.kind;
  const leadsOn = next !== undefined && next !== 'section' && next !== 'paragraph';
  if (tail?.kind === 'text' && /[,;]$/.test(tail.text) && !leadsOn)
    content[content.length - 1] = text(`${tail.text.slice(0, -1)}.`);
  else if (
    !leadsOn &&
    tail?.kind !== 'image' &&
    !(
      (tail?.kind === 'text' || (tail?.kind === 'styled' && tail.style !== 'code')) &&
      /[.!?:…]["”')]?$/.test(plainText([tail]))
    )
  )
    content.push(text('.'));
  const start = content[0];
  if (head?.kind === 'text' && start?.kind === 'text') content[0] = text(capitalize(start.text));
  completed[0] = { kind: 'paragraph', content };
  return completed;
}
