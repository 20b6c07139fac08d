import { plainText } from '../../api/doc-walk';
import { topHeadings } from '../../api/headings';
import type { ApiSymbol, PageSymbol } from '../../api/model';
import { onlyText } from '../../api/summary';
import { blocksOf, inlines, Prose } from './doc';
import { markup, type Content } from './markup';
import type { Body, Page, Section, SidebarItem } from './page';

/** A class's page folds the rest of the sections that discuss it. */
const MOST_SECTIONS_IN_SIGHT = 6;

function isGuide(symbol: ApiSymbol | undefined): symbol is PageSymbol {
  return symbol?.kind === 'page' && symbol.role === 'guide';
}

/** The guide pages directly under a page, or else those that are under none. */
function guidesUnder(parent: ApiSymbol | undefined, { site }: Page): PageSymbol[] {
  return site.guides.filter((guide) => guide.parent === parent?.key);
}

function sidebarItems(guides: readonly PageSymbol[], { name }: Page): SidebarItem[] {
  return guides.map((guide) => {
    const title = plainText(guide.title);
    return { label: guide.address === name ? markup`<b>${title}</b>` : title, link: guide };
  });
}

/** Nested lists of pages. One with no pages under it lists its highest headings, if `showsHeadings`. */
function contentsList(guides: readonly PageSymbol[], showsHeadings: boolean, page: Page): Content {
  const items = guides.map((guide) => {
    const under = contentsList(guidesUnder(guide, page), showsHeadings, page);
    const title = page.link(guide, inlines(onlyText(guide.title), page));
    return markup`<li>${title}${under || (showsHeadings && headingList(guide, page))}</li>\n`;
  });
  return items.length > 0 && markup`<ul class="gmm-contents">\n${items}</ul>`;
}

function headingList({ address, doc }: PageSymbol, page: Page): Content {
  const items = topHeadings(doc.body).map(
    ({ anchor, children }) =>
      markup`<li>${page.link({ address: `${address}#${anchor}` }, inlines(onlyText(children), page))}</li>`,
  );
  return items.length > 0 && markup`<ul class="gmm-headings">${items}</ul>`;
}

/** For the first page: the guides, and the chapters of those that are books. */
export function guidesSection(page: Page): Section {
  const guides = guidesUnder(undefined, page);
  return {
    title: 'Guides',
    content: contentsList(guides, false, page),
    sidebar: sidebarItems(guides, page),
    isList: true,
  };
}

/** A guide's page: its text, the table of contents of the pages under it, and the way to its neighbours. */
export function guideBody(guide: PageSymbol, page: Page): Body {
  const text = new Prose(blocksOf(guide.doc), 2, page);
  const children = guidesUnder(guide, page);
  const neighbours = pager(guide, page);
  const parent = page.index.get(guide.parent);
  const above = isGuide(parent) && markup`<p>${page.link(parent, plainText(parent.title))}</p>`;
  return {
    title: plainText(guide.title),
    header: markup`<header class="gmm-title gmm-guide">${above}<h1>${inlines(guide.title, page)}</h1></header>\n`,
    description: [text.content, children.length === 0 && neighbours],
    sidebar: [...text.sidebar, ...(children.length === 0 ? otherPages(guide, page) : [])],
    sections: [
      {
        title: 'Contents',
        content: children.length > 0 && [contentsList(children, true, page), neighbours],
        sidebar: [...sidebarItems(children, page), ...otherPages(guide, page)],
        isList: true,
      },
    ],
  };
}

/** For the sidebar: the pages beside a guide, and those beside each page above it. */
function otherPages(guide: PageSymbol, page: Page): SidebarItem[] {
  const parent = page.index.get(guide.parent);
  const items = sidebarItems(guidesUnder(parent, page), page);
  if (isGuide(parent)) return [{ label: plainText(parent.title) }, ...items, ...otherPages(parent, page)];
  return items.length > 1 ? [{ label: 'Guides' }, ...items] : [];
}

function pager(guide: PageSymbol, page: Page): Content {
  // A list of links to other sites is no step in reading.
  const order = page.site.guides.filter(({ externalPages }) => !externalPages);
  const position = order.indexOf(guide);
  const link = (target: PageSymbol | undefined, relation: string, label: string): Content =>
    target &&
    markup`<a rel="${relation}" href="${page.href(target)}"><small>${label}</small> ${plainText(target.title)}</a>`;
  const links = [link(order[position - 1], 'prev', 'Previous'), link(order[position + 1], 'next', 'Next')];
  return (
    position >= 0 &&
    order.length > 1 &&
    markup`<nav class="gmm-pager" aria-label="Previous and next page">${links}</nav>\n`
  );
}

/** For a class: the sections of guides that discuss it. */
export function discussionSection(symbol: ApiSymbol, page: Page): Section {
  const items = page.site
    .discussionsOf(symbol)
    .map(
      (section) =>
        markup`<li>${page.link(section, section.title)}${section.title !== section.pageTitle && markup` <span>${section.pageTitle}</span>`}</li>\n`,
    );
  const list = (shown: Content[]): Content =>
    shown.length > 0 && markup`<ul class="gmm-tree">\n${shown}</ul>\n`;
  const rest = items.slice(MOST_SECTIONS_IN_SIGHT);
  const folded =
    rest.length > 0 && markup`<details><summary>${rest.length} more</summary>${list(rest)}</details>\n`;
  return { title: 'In the guides', content: [list(items.slice(0, MOST_SECTIONS_IN_SIGHT)), folded] };
}
