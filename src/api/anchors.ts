import type { Doc } from './doc';
import { forEachBlock, forEachInline, forEachInlineList } from './doc-walk';
import { anchorOf, pageOf } from './link';
import type { Api, ApiSymbol } from './model';

/** A symbol's comment, followed by the text of each group of its members (made with Doxygen's `@name`). */
export function docsOf(symbol: ApiSymbol): Doc[] {
  const groups = 'memberGroups' in symbol ? symbol.memberGroups : undefined;
  return groups ? [symbol.doc, ...groups.map(({ text }) => ({ brief: [], body: text }))] : [symbol.doc];
}

/** The pages that a model's own symbols are on, each with its anchors. */
export function anchorsByPage({ symbols }: Api): Map<string, Set<string>> {
  const pages = new Map<string, Set<string>>();
  const anchorsOn = (address: string): Set<string> => {
    const page = pageOf({ address });
    const anchors = pages.get(page) ?? new Set();
    pages.set(page, anchors);
    if (page !== address) anchors.add(anchorOf({ address }));
    return anchors;
  };
  for (const symbol of symbols) {
    if (symbol.address === '') continue;
    symbol.otherAddresses?.forEach(anchorsOn);
    const anchors = anchorsOn(symbol.address);
    for (const doc of docsOf(symbol)) {
      forEachBlock(
        doc.body,
        (block) => block.kind === 'heading' && block.anchor && anchors.add(block.anchor),
      );
      forEachInlineList(doc, (inlines) =>
        forEachInline(
          inlines,
          (node) => typeof node !== 'string' && node.kind === 'anchor' && anchors.add(node.anchor),
        ),
      );
    }
  }
  return pages;
}

/** Makes a unique anchor from a title, such as `see-also` or `see-also-2`, and adds it to `taken`. */
export function newAnchor(title: string, taken: Set<string>): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['section'];
  let anchor = words.join('-');
  for (let count = 2; taken.has(anchor); count++) anchor = [...words, count].join('-');
  taken.add(anchor);
  return anchor;
}
