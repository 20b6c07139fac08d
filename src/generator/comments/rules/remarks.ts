import { newin } from '../parse/sections';
import { anyOf, pattern } from '../patterns';
import { text, type Block } from '../tree';

const ANNOTATION = anyOf(
  /transfer \w+|nullable|not nullable|optional|allow-none|skip|inout|in|out(?: [\w-]+)?/,
  /(?:array|element-type|type|scope|closure|destroy|attributes)(?: [^()]*)?/,
);
const ANNOTATIONS = pattern('', String.raw`^(?:\s*\(${ANNOTATION}\):?)+\s*`);
const REMARK_START = anyOf(/(?<=[.)])\s+/, /^\s*/, /,?\s+(?=\(|[Ss]ince:)/);
const VERSION = /(?:[A-Za-z+]+ )?(\d+\.\d+(?:\.\d+)?)/;
const TRAILING_SINCE = pattern('', REMARK_START, /\(?[Ss]ince:?\s+/, VERSION, /\.?\)?\.?\s*$/);

/**
 * Drops annotations for binding generators, such as "(nullable)" or "(transfer full)", from the start of a text. Also
 * turns a closing "Since 2.4" into a `@newin` section.
 */
export function liftRemarks(blocks: readonly Block[]): readonly Block[] {
  if (!blocks.some(mayHoldRemark)) return blocks;
  return blocks.flatMap((block, index): Block | Block[] => {
    if (block.kind === 'section' && block.command === 'return')
      return { ...block, blocks: liftRemarks(block.blocks) };
    if (block.kind !== 'paragraph') return block;
    const content = [...block.content];
    const first = content[0];
    if (index === 0 && first?.kind === 'text') content[0] = text(first.text.replace(ANNOTATIONS, ''));
    const last = content.at(-1);
    // A "Since" in an earlier paragraph applies only to that paragraph.
    const mayDateAll = blocks.slice(index + 1).every(({ kind }) => kind === 'section');
    const since =
      mayDateAll && last?.kind === 'text' && last.text.includes('ince') && TRAILING_SINCE.exec(last.text);
    if (!since) return { kind: 'paragraph', content };
    content[content.length - 1] = text(since.input.slice(0, since.index));
    return [{ kind: 'paragraph', content }, newin(since[1] ?? '')];
  });
}

function mayHoldRemark(block: Block): boolean {
  if (block.kind !== 'paragraph') return block.kind === 'section' && block.command === 'return';
  const first = block.content[0];
  const last = block.content.at(-1);
  return (
    (first?.kind === 'text' && ANNOTATIONS.test(first.text)) ||
    (last?.kind === 'text' && last.text.includes('ince'))
  );
}
