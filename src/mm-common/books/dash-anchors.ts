import type { Keyword } from '../../output/books/book';
import { entryType } from '../../output/books/docset';
import { applyEdits, type ByteText, type Edit } from '../html/bytes';
import { attributeText } from '../html/link-check';
import { scanReferences } from '../html/markup';

/** Adds the anchors from which Dash makes a page's table of contents. */
export function withDashAnchors(page: ByteText, keywords: readonly Keyword[]): ByteText {
  if (keywords.length === 0) return page;
  const unmarked = new Map(keywords.map((keyword) => [keyword.anchor, keyword]));
  const edits: Edit[] = [];
  scanReferences(page, ({ role, value, tagOffset }) => {
    const keyword = role === 'anchor' && value !== '' ? unmarked.get(attributeText(value)) : undefined;
    if (!keyword) return;
    unmarked.delete(keyword.anchor);
    const shortName = /(?:^|::)(operator\b.*|[^:]*)$/s.exec(keyword.name)?.[1] ?? keyword.name;
    const encoded = encodeURIComponent(Buffer.from(shortName).toString());
    const mark = `<a name="//apple_ref/cpp/${entryType(keyword)}/${encoded}" class="dashAnchor"></a>`;
    edits.push({ start: tagOffset, end: tagOffset, text: mark });
  });
  return applyEdits(page, edits);
}
