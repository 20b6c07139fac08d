import type { DocText } from '../../../capi/model';
import { isOnlyForC } from '../../../examples/translate/c/boilerplate';
import { languageOf } from '../print/examples';
import type { Topic } from '../subject';
import { plainText, text, type Block, type Inline } from '../tree';

/** Translates each C example that is fully understood, and drops those that tell a C++ reader nothing. */
export function translateExamples(blocks: readonly Block[], source: DocText, topic: Topic): readonly Block[] {
  if (blocks.every(({ kind }) => kind === 'paragraph')) return blocks;
  const kept: Block[] = [];
  for (const [index, block] of blocks.entries()) {
    if (block.kind === 'section' || block.kind === 'quote')
      kept.push({ ...block, blocks: translateExamples(block.blocks, source, topic) });
    else if (block.kind === 'list')
      kept.push({ ...block, items: block.items.map((item) => translateExamples(item, source, topic)) });
    else if (block.kind !== 'example' || languageOf(block) !== 'c') kept.push(block);
    else if (isOnlyForC(block.text) && !discussesExample(blocks[index + 1]))
      kept.push(...withoutLeadIn(kept.pop()));
    else kept.push({ ...block, ...translation(block.text, source, topic) });
  }
  return kept;
}

/** Whether the block under an example makes no sense without it. */
function discussesExample(block: Block | undefined): boolean {
  return (
    block?.kind === 'paragraph' &&
    /^This (?:will|would) |^[^.]*\b(?:this|the above) example\b|^[^.]*\bexample above\b/i.test(
      plainText(block.content),
    )
  );
}

function translation(code: string, source: DocText, { setting, subject }: Topic): { cpp?: string } {
  const cName = subject.kind === 'handler' ? /::([\w-]+)$/.exec(subject.cName)?.[1] : undefined;
  const translated = setting
    .examples()
    .translate(code, cName === undefined ? undefined : { className: subject.scope, cName });
  if (translated.cpp !== undefined) return { cpp: translated.cpp };
  const message = `an example in the text of ${subject.cName} stays C, because of ${translated.reason}`;
  setting.diagnostics.report('example-in-c', source.at, message);
  return {};
}

/**
 * Fixes the block above a dropped example. Its last sentence is dropped if it only points to the example, and
 * otherwise gets a full stop.
 */
function withoutLeadIn(block: Block | undefined): Block[] {
  if (block?.kind !== 'paragraph') return block ? [block] : [];
  const { content } = block;
  const last = content.at(-1);
  const end = last?.kind === 'text' ? last.text.trimEnd() : '';
  if (/[.!?]\)?$/.test(end) && !/\be\.g\.$/.test(end)) return [block];
  const before = last?.kind === 'text' ? content.slice(0, -1) : content;
  const words = end
    .replace(/[,;:]?\s*\b(?:for (?:example|instance)|e\.g\.|like (?:this|so)|as follows)?[,:]?$/i, '')
    .replace(/[,:]$/, '');
  // The removed "For example:" was a whole sentence, so the text before it is complete.
  if (/[.!?]$/.test(words)) return [{ ...block, content: [...before, text(words)] }];
  const ended = [...before, text(`${words}.`)];
  const start = lastSentenceStart(ended);
  const sentence = ended
    .slice(start.index)
    .map((node) => (node.kind === 'text' ? node.text : 'x'))
    .join('')
    .slice(start.offset);
  if (
    !/\b(?:example|following|below|this way|looks?|like|such as|here)\b|^\W*(?:\w+\W*){0,3}$/i.test(sentence)
  )
    return [{ ...block, content: ended }];
  const first = ended[start.index];
  const rest = [
    ...ended.slice(0, start.index),
    ...(first?.kind === 'text' && start.offset > 0
      ? [text(first.text.slice(0, start.offset).trimEnd())]
      : []),
  ];
  return rest.length > 0 ? [{ ...block, content: rest }] : [];
}

function lastSentenceStart(run: readonly Inline[]): { index: number; offset: number } {
  for (let index = run.length - 1; index >= 0; index--) {
    const node = run[index];
    const stop = node?.kind === 'text' ? [...node.text.matchAll(/(?<!\b\w\.\w)[.!?]\s+/g)].at(-1) : undefined;
    if (stop) return { index, offset: stop.index + stop[0].length };
  }
  return { index: 0, offset: 0 };
}
