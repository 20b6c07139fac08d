import type { Aside, Doc, Inline } from '../api/doc';
import { plainText } from '../api/doc-walk';

/** The title of a `@par`, without its colon. */
export function titleOf({ title = [] }: Aside): string {
  return plainText(title).trim().replace(/:$/, '');
}

/**
 * Removes the matching asides (titled blocks such as `@note` or `@par`) from the top level of a doc, and returns them.
 */
export function takeAsides(doc: Doc, isWanted: (aside: Aside) => boolean): Aside[] {
  const taken = doc.body.filter((block): block is Aside => block.kind === 'aside' && isWanted(block));
  if (taken.length > 0) doc.body = doc.body.filter((block) => !taken.includes(block as Aside));
  return taken;
}

/** The text of an aside's paragraphs. */
export function inlinesOf(aside: Aside | undefined): Inline[] {
  return aside?.blocks.flatMap((block) => (block.kind === 'paragraph' ? block.children : [])) ?? [];
}
