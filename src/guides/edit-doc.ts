import type { Doc, Inline } from '../api/doc';
import { forEachInlineList } from '../api/doc-walk';

/** Returns the replacement for a node. `around` lists the node's ancestors. */
export type InlineEdit = (node: Inline, around: readonly Exclude<Inline, string>[]) => Inline | Inline[];

/** Applies `edit` to each inline node in place, from left to right, children before their parent. */
export function editInlines(
  inlines: Inline[],
  edit: InlineEdit,
  around: Parameters<InlineEdit>[1] = [],
): void {
  const edited = inlines.flatMap((node) => {
    if (typeof node !== 'string' && 'children' in node) editInlines(node.children, edit, [...around, node]);
    return edit(node, around);
  });
  inlines.length = 0;
  for (const node of edited) inlines.push(node);
}

export function editDoc(doc: Doc, edit: InlineEdit): void {
  forEachInlineList(doc, (inlines) => editInlines(inlines, edit));
}
