import type { Block, Inline, Styled } from '../api/doc';
import { forEachBlock, inlineListsIn } from '../api/doc-walk';

/** A mix of inline nodes and blocks, as in a DocBook paragraph or an HTML list item. */
export type Flow = (Inline | Block)[];

const BLOCK_KINDS: Record<Block['kind'], true> = {
  paragraph: true,
  heading: true,
  list: true,
  definitions: true,
  table: true,
  codeBlock: true,
  quote: true,
  aside: true,
  parameters: true,
  figure: true,
  diagram: true,
  details: true,
  rule: true,
  htmlBlock: true,
};

function isBlock(node: Inline | Block): node is Block {
  return typeof node !== 'string' && node.kind in BLOCK_KINDS;
}

/** Makes a paragraph of each run of text between the blocks. */
export function toBlocks(flow: Flow): Block[] {
  return wrapRuns(flow, (run) => {
    const children = collapseSpaces(run);
    return children.length > 0 ? [{ kind: 'paragraph', children }] : [];
  }) as Block[];
}

/** Flattens a flow to inline nodes, for a place that allows no blocks, such as a title. */
export function toInlines(flow: Flow): Inline[] {
  const inlines: Inline[] = [];
  for (const node of flow) {
    if (!isBlock(node)) inlines.push(node);
    else
      forEachBlock([node], (block) => {
        if (block.kind === 'codeBlock') inlines.push(' ', { kind: 'code', children: [block.text] }, ' ');
        for (const run of inlineListsIn(block)) inlines.push(' ', ...run, ' ');
      });
  }
  return collapseSpaces(inlines);
}

/** Wraps each run of inline nodes in a style, such as emphasis. Blocks are left as they are. */
export function styled(kind: Styled['kind'], flow: Flow): Flow {
  return wrapRuns(flow, (children) => [{ kind, children }]);
}

function wrapRuns(flow: Flow, wrap: (run: Inline[]) => Flow): Flow {
  const result: Flow = [];
  let run: Inline[] = [];
  for (const node of [...flow, undefined]) {
    if (node !== undefined && !isBlock(node)) {
      run.push(node);
      continue;
    }
    if (run.length > 0) result.push(...wrap(run));
    if (node) result.push(node);
    run = [];
  }
  return result;
}

/**
 * Collapses white space as HTML does, joins adjacent strings, and trims both ends. Nested nodes are changed in place.
 */
function collapseSpaces(inlines: readonly Inline[]): Inline[] {
  let isAfterSpace = true;
  const collapse = (nodes: readonly Inline[]): Inline[] => {
    const result: Inline[] = [];
    for (const node of nodes) {
      if (typeof node === 'string') {
        const text = node.replace(/[ \t\n\r]+/g, ' ').replace(/^ /, isAfterSpace ? '' : ' ');
        if (text === '') continue;
        isAfterSpace = text.endsWith(' ');
        const last = result.at(-1);
        if (typeof last === 'string') result[result.length - 1] = last + text;
        else result.push(text);
        continue;
      }
      if (!('children' in node)) {
        if (node.kind !== 'anchor') isAfterSpace = node.kind === 'break';
      } else if (node.kind === 'url' && node.children.length === 0) {
        // Keep an empty link: it is a cross-reference, whose text is filled in once its target is known.
        isAfterSpace = false;
      } else {
        node.children = collapse(node.children);
        if (node.children.length === 0 && node.kind !== 'url') continue;
      }
      result.push(node);
    }
    return result;
  };
  const result = collapse(inlines);
  const last = result.at(-1);
  if (typeof last === 'string' && last.endsWith(' '))
    result.splice(-1, 1, ...(last === ' ' ? [] : [last.slice(0, -1)]));
  return result;
}

/** Puts an anchor at the start of a flow: inside its first paragraph or caption, if it starts with one. */
export function withAnchor(anchor: string | undefined, flow: Flow): Flow {
  if (!anchor) return flow;
  const first = flow.find((node) => typeof node !== 'string' || node.trim() !== '');
  const [run] = first && isBlock(first) ? inlineListsIn(first) : [];
  if (!run) return [{ kind: 'anchor', anchor }, ...flow];
  run.unshift({ kind: 'anchor', anchor });
  return flow;
}
