import { text, type Block } from '../tree';
import { capitalize } from './phrase';

/** C docs give parameters and values as fragments. The first paragraph becomes a sentence. */
export function completeSentence(blocks: readonly Block[]): readonly Block[] {
  const [first, ...others] = blocks.map((block) =>
    block.kind === 'section' && /^(note|warning|deprecated|param|return)$/.test(block.command)
      ? { ...block, blocks: completeSentence(block.blocks) }
      : block,
  );
  if (first?.kind !== 'paragraph') return first ? [first, ...others] : blocks;
  const content = [...first.content];
  const [head, tail] = [content[0], content.at(-1)];
  const leadsOn = others[0] !== undefined && others[0].kind !== 'section' && others[0].kind !== 'paragraph';
  if (tail?.kind === 'text' && /[,;]$/.test(tail.text) && !leadsOn)
    content[content.length - 1] = text(`${tail.text.slice(0, -1)}.`);
  else if (
    !leadsOn &&
    tail?.kind !== 'image' &&
    !(tail?.kind === 'text' && /[.!?:…]["”')]?$/.test(tail.text))
  )
    content.push(text('.'));
  const start = content[0];
  if (head?.kind === 'text' && start?.kind === 'text') content[0] = text(capitalize(start.text));
  return [{ kind: 'paragraph', content }, ...others];
}
