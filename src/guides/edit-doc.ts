import type { Doc, Inline } from '../api/doc';
import { forEachInlineList } from '../api/doc-walk';

/** Gives what takes a node's place. `around` has the nodes that enclose it. */
export type InlineEdit = (node: Inline, around: readonly Exclude<Inline, string>[]) => Inline | Inline[];

/** Edits a run of text in place, from left to right, and a node's children before the node. */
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
