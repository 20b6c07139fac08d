import { plainText } from './doc-walk';
import type { Link } from './link';
import type { ApiSymbol } from './model';
import type { SymbolIndex } from './symbol-index';

/** A section of a guide. */
export interface GuideSection extends Link {
  title: string;
  /** The title of the page that holds the section. */
  pageTitle: string;
  weight: number;
}

/**
 * Returns a function that lists the guide sections which discuss a class, those with the most mentions first. It
 * searches the model's own guides and its dependencies'.
 */
export function discussionsIn(index: SymbolIndex): (symbol: ApiSymbol) => GuideSection[] {
  const own = index.api.library.name;
  const byClass = new Map<string, GuideSection[]>();
  for (const page of index.all) {
    if (page.kind !== 'page') continue;
    const pageTitle = plainText(page.title);
    for (const { key, library = page.library ?? own, anchor, title, weight } of page.discussions ?? []) {
      if (library !== own) continue;
      const address = anchor ? `${page.address}#${anchor}` : page.address;
      const section = { address, ...(page.library && { library: page.library }), title, pageTitle, weight };
      byClass.set(key, [...(byClass.get(key) ?? []), section]);
    }
  }
  return ({ key }) => (byClass.get(key) ?? []).toSorted((a, b) => b.weight - a.weight);
}
