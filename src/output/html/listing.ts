import type { Image } from '../../api/doc';
import { forEachInline, forEachInlineList, plainText } from '../../api/doc-walk';
import type { ApiSymbol } from '../../api/model';
import { sortedBy } from '../../api/order';
import { summaryOf } from '../../api/summary';
import { qualifiedTypeText } from '../../api/type';
import { inlines } from './doc';
import { badge, breakable, markup, type Content } from './markup';
import type { Page, Section } from './page';

export interface ListItem {
  readonly label: string;
  readonly symbol: ApiSymbol;
}

const TITLES: Readonly<Partial<Record<ApiSymbol['kind'], string>>> = {
  topic: 'Topics',
  namespace: 'Namespaces',
  module: 'Modules',
  class: 'Classes',
  concept: 'Concepts',
  folder: 'Folders',
  file: 'Files',
  page: 'Pages',
};
const ORDER = [
  'Pages',
  'Topics',
  'Namespaces',
  'Modules',
  'Classes',
  'Interfaces',
  'Errors',
  'Concepts',
  'Folders',
  'Files',
];
const ERROR_BASE = /^(Glib::(Error|Exception)|std::(exception|\w+_error))$/;
const LEAST_IN_GALLERY = 2;
/** Matches the file names that the generator gives to images from the C library's docs. */
const C_DOCS_IMAGE = /^c-\w+-[\d.]+-/;

/** A symbol's label in a list: its title, or its qualified name without the prefix `scope::`. */
export function titleOf(symbol: ApiSymbol, scope = ''): string {
  if ('title' in symbol) return plainText(symbol.title);
  return scope !== '' && symbol.qualifiedName.startsWith(`${scope}::`)
    ? symbol.qualifiedName.slice(scope.length + 2)
    : symbol.qualifiedName;
}

/** Whether a symbol appears in lists: it must have an address, and not be boilerplate. */
export function isListed({ address, isPlumbing }: ApiSymbol): boolean {
  return address !== '' && !isPlumbing;
}

/** A list of linked names, each with its one-line summary. */
export function summaryList(items: readonly ListItem[], page: Page): Content {
  const rows = items.map(
    ({ label, symbol }) =>
      markup`<dt>${page.link(symbol, breakable(label))}</dt><dd>${symbol.deprecated && [badge('Deprecated', 'deprecated'), ' ']}${inlines(summaryOf(symbol.doc), page)}</dd>\n`,
  );
  return rows.length > 0 && markup`<dl class="gmm-list">\n${rows}</dl>\n`;
}

export function listSection(title: string, items: readonly ListItem[], page: Page): Section {
  const sidebar = items.map(({ label, symbol }) => ({
    label,
    link: symbol,
    isDeprecated: symbol.deprecated !== undefined,
  }));
  return { title, content: summaryList(items, page), sidebar, isList: true };
}

/** A section for each kind of symbol that has a page of its own. Pages stay in reading order. */
export function listingSections(symbols: readonly ApiSymbol[], scope: string, page: Page): Section[] {
  const items = symbols
    .filter(isListed)
    .map((symbol) => ({ symbol, label: titleOf(symbol, scope), section: sectionOf(symbol, page) }));
  const sorted = sortedBy(items, ({ symbol, label }) => (symbol.kind === 'page' ? '' : label));
  return ORDER.map((title) =>
    listSection(
      title,
      sorted.filter(({ section }) => section === title),
      page,
    ),
  );
}

function sectionOf(symbol: ApiSymbol, { index }: Page): string | undefined {
  if (symbol.kind !== 'class') return TITLES[symbol.kind];
  const bases = [symbol, ...index.ancestorsOf(symbol)].flatMap((each) => each.bases);
  return bases.some(({ type }) => ERROR_BASE.test(qualifiedTypeText(type)))
    ? 'Errors'
    : symbol.isInterface
      ? 'Interfaces'
      : 'Classes';
}

/** The "Gallery" section: a card for each class whose description has an image. */
export function gallery(symbols: readonly ApiSymbol[], scope: string, page: Page): Section {
  const classes = symbols.filter((symbol) => symbol.kind === 'class' && isListed(symbol));
  const cards = sortedBy(classes, (symbol) => titleOf(symbol, scope)).flatMap((symbol) => {
    const picture = pictureOf(symbol);
    const card =
      picture &&
      markup`<img src="${page.url(picture.file)}" alt="" loading="lazy"/><span>${breakable(titleOf(symbol, scope))}</span>`;
    return card ? markup`<li>${page.link(symbol, card)}</li>\n` : [];
  });
  return {
    title: 'Gallery',
    content: cards.length >= LEAST_IN_GALLERY && markup`<ul class="gmm-gallery">\n${cards}</ul>\n`,
  };
}

/** The image for a class's card. One from the C library's docs is preferred, since it shows the installed version. */
function pictureOf({ doc }: ApiSymbol): Image | undefined {
  const images: Image[] = [];
  forEachInlineList(doc, (run) =>
    forEachInline(run, (node) => typeof node !== 'string' && node.kind === 'image' && images.push(node)),
  );
  return images.find(({ file }) => C_DOCS_IMAGE.test(file)) ?? images[0];
}
