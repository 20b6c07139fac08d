import type { ApiSymbol, CName } from '../../api/model';
import { firstOfEach } from '../../api/order';
import { newApiLink } from '../addresses';
import { badge, joined, markup, type Content } from './markup';
import type { Page } from './page';

/** The "Since 4.2" and "Deprecated" badges of a symbol. */
export function versionBadges({ since, deprecated }: ApiSymbol, page: Page): Content {
  return [
    since && badge(page.link(newApiLink(since), `Since ${since}`), 'since'),
    deprecated && badge('Deprecated', 'deprecated'),
  ];
}

export function cNameList(cNames: readonly CName[] = []): Content {
  const names = firstOfEach(cNames, ({ name }) => name).map(
    ({ name, url }) => markup`<code>${url ? markup`<a href="${url}">${name}</a>` : name}</code>`,
  );
  return joined(names, ', ');
}

/** The C names that a group of overloads wraps, and a "Source" link to the first overload's declaration. */
export function origins(symbols: readonly ApiSymbol[], page: Page): Content {
  const cNames = symbols.flatMap((symbol) => symbol.cNames ?? []);
  const source = symbols[0]?.source && page.sourceUrl(symbols[0].source);
  return [
    cNames.length > 0 && markup`<span class="gmm-wraps">C: ${cNameList(cNames)}</span>`,
    source && markup`<a class="gmm-source" href="${source}">Source</a>`,
  ];
}
