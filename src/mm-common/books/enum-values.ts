import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { Destinations } from '../html/link-check';
import type { Keyword } from '../../output/books/book';

// Matches the anchor of an enum value, and captures the anchor of its enum. Doxygen forms the value's anchor from the
// enum's, then `a` and a hash. In a group, anchors also start with one or more `g`, which are not captured.
const VALUE_ANCHOR = /^g*(a[\da-f]{32})a[\da-f]{32}$/;

/**
 * Repairs the dead links that Doxygen's tag file has for enum values: those of an enum in a group name the wrong page,
 * and undocumented ones name a missing anchor. Such a value is moved to its enum's page, or else to the enum itself.
 */
export function withEnumValuesFound(keywords: readonly Keyword[], html: string): Keyword[] {
  const destinations = new Destinations(new Diagnostics());
  const exists = (page: string, anchor: string): boolean =>
    destinations.problemOf({ target: path.resolve(html, page), anchor }) === undefined;
  const enums = new Map<string, Keyword[]>();
  for (const keyword of keywords.filter(({ kind }) => kind === 'enumeration')) {
    const hash = keyword.anchor.replace(/^g/, '');
    enums.set(hash, [...(enums.get(hash) ?? []), keyword]);
  }
  return keywords.map((keyword) => {
    const { kind, page, anchor } = keyword;
    const candidates = kind === 'enumvalue' ? enums.get(VALUE_ANCHOR.exec(anchor)?.[1] ?? '') : undefined;
    if (!candidates || exists(page, anchor)) return keyword;
    const home = candidates.find((candidate) => exists(candidate.page, anchor));
    const owner = home ?? candidates.find((candidate) => candidate.page === page) ?? candidates[0];
    return owner ? { ...keyword, page: owner.page, anchor: home ? anchor : owner.anchor } : keyword;
  });
}
