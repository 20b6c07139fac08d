import { plainText } from '../../api/doc-walk';
import { topHeadings } from '../../api/headings';
import type { ApiSymbol, PageSymbol } from '../../api/model';
import { onlyText } from '../../api/summary';
import { blocksOf, inlines, Prose } from './doc';
import { markup, type Content } from './markup';
import type { Body, Page, Section, SidebarItem } from './page';

/** A class page shows this many links to guide sections about the class, and collapses the rest. */
const MOST_VISIBLE_SECTIONS = 6;

function isGuide(symbol: ApiSymbol | undefined): symbol is PageSymbol {
  return symbol?.kind === 'page' && symbol.role === 'guide';
}

/** The guide pages directly under `parent`, or the top-level ones if `parent` is undefined. */
function guidesUnder(parent: ApiSymbol | undefined, { site }: Page): PageSymbol[] {
  return site.guides.filter((guide) => guide.parent === parent?.key);
}

function sidebarItems(guides: readonly PageSymbol[], { name }: Page): SidebarItem[] {
  return guides.map((guide) => {
    const title = plainText(guide.title);
    return { label: guide.address === name ? markup`<b>${title}</b>` : title, link: guide };
  });
}

/** A nested table of contents. With `showsHeadings`, a page that has no subpages lists its top-level headings. */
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

/** The main page's "Guides" section: the top-level guides and their subpages. */
export function guidesSection(page: Page): Section {
  const guides = guidesUnder(undefined, page);
  return {
    title: 'Guides',
    content: contentsList(guides, false, page),
    sidebar: sidebarItems(guides, page),
    isList: true,
  };
}

/** The body of a guide page: its text, the table of contents of its subpages, and the Previous and Next links. */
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

/** Sidebar links to a guide page's siblings, and then to the siblings of each of its ancestors. */
function otherPages(guide: PageSymbol, page: Page): SidebarItem[] {
  const parent = page.index.get(guide.parent);
  const items = sidebarItems(guidesUnder(parent, page), page);
  if (isGuide(parent)) return [{ label: plainText(parent.title) }, ...items, ...otherPages(parent, page)];
  return items.length > 1 ? [{ label: 'Guides' }, ...items] : [];
}

function pager(guide: PageSymbol, page: Page): Content {
  // Previous and Next skip the pages that only list links to external docs.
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

/** The part of a class page that links to the guide sections which discuss the class. */
export function discussionSection(symbol: ApiSymbol, page: Page): Section {
  const items = page.site
    .discussionsOf(symbol)
    .map(
      (section) =>
        markup`<li>${page.link(section, section.title)}${section.title !== section.pageTitle && markup` <span>${section.pageTitle}</span>`}</li>\n`,
    );
  const list = (shown: Content[]): Content =>
    shown.length > 0 && markup`<ul class="gmm-tree">\n${shown}</ul>\n`;
  const rest = items.slice(MOST_VISIBLE_SECTIONS);
  const folded =
    rest.length > 0 && markup`<details><summary>${rest.length} more</summary>${list(rest)}</details>\n`;
  return { title: 'In the guides', content: [list(items.slice(0, MOST_VISIBLE_SECTIONS)), folded] };
}
