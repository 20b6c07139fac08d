import { plainText, proseOf } from '../../api/doc-walk';
import { topHeadings } from '../../api/headings';
import { anchorOf, pageOf } from '../../api/link';
import type { Api, ApiSymbol } from '../../api/model';
import { groupedBy, sortedBy } from '../../api/order';
import { deprecationNoteOf } from '../../api/summary';
import { INDEX_PAGES, MAIN_PAGE } from '../addresses';
import { inlineAliases, type Book, type BookPage, type Chapter, type Keyword } from './book';

/**
 * Maps the model's symbol kinds to keyword kinds, where the two differ. Keywords use the names in Doxygen's tag files.
 */
const KEYWORD_KINDS: Readonly<Partial<Record<ApiSymbol['kind'], string>>> = {
  enum: 'enumeration',
  enumerator: 'enumvalue',
  macro: 'define',
};

/** Builds the chapters and keywords of a Devhelp book or a docset from the API model. */
export function bookOf({ symbols }: Api): Book {
  const shown = symbols.filter(({ address }) => address !== '');
  const listed = shown.filter(({ isPlumbing }) => !isPlumbing);
  const classes = new Set(symbols.flatMap(({ kind, key }) => (kind === 'class' ? key : [])));
  const named = shown.filter(
    (symbol) =>
      symbol.name !== '' && symbol.kind !== 'friend' && (!('title' in symbol) || symbol.kind === 'module'),
  );
  const keywordOf = (symbol: ApiSymbol, name = symbol.qualifiedName): Keyword => ({
    name,
    kind: kindOf(symbol),
    inClass: name === symbol.qualifiedName && classes.has(symbol.parent ?? ''),
    page: pageOf(symbol),
    anchor: anchorOf(symbol),
    isAlias: name !== symbol.qualifiedName,
    since: symbol.since,
    deprecated:
      symbol.deprecated && (symbol.deprecated.version ?? (proseOf(deprecationNoteOf(symbol.doc)) || 'yes')),
  });
  const keywords = named.map((symbol) => keywordOf(symbol));
  const inline = new Set(
    symbols.flatMap((symbol) => (symbol.kind === 'namespace' && symbol.isInline ? symbol.qualifiedName : [])),
  );
  const cAliases = Array.from(wrappersByCName(named), ([name, symbol]) => keywordOf(symbol, name));
  const pages = listed.flatMap((symbol): BookPage[] =>
    symbol.kind === 'topic' || symbol.kind === 'page' || symbol.kind === 'file'
      ? [{ kind: symbol.kind, title: labelOf(symbol), link: symbol.address }]
      : [],
  );
  return {
    startPage: MAIN_PAGE,
    chapters: chaptersOf(listed),
    keywords: [...keywords, ...cAliases, ...inlineAliases(keywords, inline)],
    pages: [
      ...pages,
      ...listed
        .flatMap(sectionsOf)
        .map(({ name, link }): BookPage => ({ kind: 'section', title: name, link })),
    ],
  };
}

function kindOf(symbol: ApiSymbol): string {
  if (symbol.kind === 'class') return symbol.keyword;
  if (symbol.kind === 'function' && (symbol.role === 'signal' || symbol.role === 'property'))
    return symbol.role;
  return KEYWORD_KINDS[symbol.kind] ?? symbol.kind;
}

/**
 * Picks one C++ wrapper for each C name. A signal is preferred to its default handler, and a current symbol to a
 * deprecated one.
 */
function wrappersByCName(symbols: readonly ApiSymbol[]): Map<string, ApiSymbol> {
  const rank = (symbol: ApiSymbol): number =>
    (kindOf(symbol) === 'function' ? 2 : 0) + (symbol.deprecated ? 1 : 0);
  const wrappers = new Map<string, ApiSymbol>();
  for (const symbol of symbols) {
    for (const { name } of symbol.cNames ?? []) {
      const earlier = wrappers.get(name);
      if (name !== symbol.qualifiedName && (!earlier || rank(symbol) < rank(earlier)))
        wrappers.set(name, symbol);
    }
  }
  return wrappers;
}

function labelOf(symbol: ApiSymbol): string {
  return 'title' in symbol ? plainText(symbol.title) || symbol.name : symbol.qualifiedName;
}

function chaptersOf(symbols: readonly ApiSymbol[]): Chapter[] {
  const ofKind = (kind: ApiSymbol['kind']): ApiSymbol[] => symbols.filter((symbol) => symbol.kind === kind);
  const flat = (members: readonly ApiSymbol[]): Chapter[] =>
    sortedBy(members, labelOf).map((symbol) => ({
      name: labelOf(symbol),
      link: symbol.address,
      children: [],
    }));
  const classes = ofKind('class');
  const hasClasses = ({ qualifiedName }: ApiSymbol): boolean =>
    classes.some((each) => each.qualifiedName.startsWith(`${qualifiedName}::`));
  const pages = (role: string): ApiSymbol[] =>
    symbols.filter((each) => each.kind === 'page' && each.role === role);
  const parts: [string, string, Chapter[]][] = [
    ['Topics', INDEX_PAGES.topics, tree(ofKind('topic'))],
    ['Namespaces', INDEX_PAGES.namespaces, flat(ofKind('namespace'))],
    ['Classes', INDEX_PAGES.classes, tree([...ofKind('namespace').filter(hasClasses), ...classes])],
    ['Concepts', INDEX_PAGES.classes, flat(ofKind('concept'))],
    ['C++ Modules', INDEX_PAGES.topics, flat(ofKind('module'))],
    ['Related Pages', INDEX_PAGES.pages, tree(pages('page'))],
  ];
  return [
    ...tree(pages('guide')),
    ...parts.flatMap(([name, link, children]) => (children.length > 0 ? [{ name, link, children }] : [])),
  ];
}

/** A chapter for each top-level heading of a guide page. */
function sectionsOf(symbol: ApiSymbol): Chapter[] {
  if (symbol.kind !== 'page' || symbol.role !== 'guide') return [];
  return topHeadings(symbol.doc.body).map(({ anchor, children }) => ({
    name: plainText(children),
    link: `${symbol.address}#${anchor}`,
    children: [],
  }));
}

/** Nests symbols under their parents. Pages stay in reading order. */
function tree(symbols: readonly ApiSymbol[]): Chapter[] {
  const keys = new Set(symbols.map(({ key }) => key));
  const byParent = groupedBy(
    sortedBy(symbols, (symbol) => (symbol.kind === 'page' ? '' : labelOf(symbol))),
    ({ parent = '' }) => (keys.has(parent) ? parent : ''),
  );
  const under = (parent: string): Chapter[] =>
    (byParent.get(parent) ?? []).map((symbol) => ({
      name: parent === '' || 'title' in symbol ? labelOf(symbol) : symbol.name,
      link: symbol.address,
      children: [...sectionsOf(symbol), ...under(symbol.key)],
    }));
  return under('');
}
