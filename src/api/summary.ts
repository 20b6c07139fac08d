import type { Block, Doc, Inline } from './doc';
import { plainText } from './doc-walk';

const LONGEST_SUMMARY = 200;

/** The text of a doc's `@deprecated` notes. */
export function deprecationNoteOf({ body }: Doc): Block[] {
  return body.flatMap((block) => (block.kind === 'aside' && block.role === 'deprecated' ? block.blocks : []));
}

export function isEmptyDoc({ brief, body }: Doc): boolean {
  return brief.length === 0 && body.length === 0;
}

/** A short text for lists: the brief, or else the start of the first paragraph. It has no links, anchors or images. */
export function summaryOf({ brief, body }: Doc): Inline[] {
  const paragraphs = body.flatMap((block) => (block.kind === 'paragraph' ? [block.children] : []));
  const first = [brief, ...paragraphs].find((inlines) => plainText(inlines).trim() !== '') ?? [];
  const text = plainText(first);
  if (text.length <= LONGEST_SUMMARY) return onlyText(first);
  const sentence = /^.*?[a-z)][.!?](?= [A-Z])/s.exec(text)?.[0] ?? text;
  if (sentence.length <= LONGEST_SUMMARY) return [sentence];
  return [`${sentence.slice(0, LONGEST_SUMMARY).replace(/ \S*$/, '')}…`];
}

/**
 * Strips links, anchors and images but keeps styles and formulas, so that the text can go inside a link or on another
 * page.
 */
export function onlyText(inlines: readonly Inline[]): Inline[] {
  return inlines.flatMap((inline): Inline[] => {
    if (typeof inline === 'string' || inline.kind === 'formula') return [inline];
    if (inline.kind === 'link' || inline.kind === 'url') return onlyText(inline.children);
    if ('children' in inline) return [{ kind: inline.kind, children: onlyText(inline.children) }];
    return inline.kind === 'break' ? [' '] : [];
  });
}
