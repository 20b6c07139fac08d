import type { Look } from '../../api/model';
import { MAIN_PAGE } from '../addresses';
import { SEARCH_STYLE, SITE_SCRIPT } from '../search';
import type { IndexPage } from './index-pages';
import { attribute, Html, isEmpty, joined, markup, type Content } from './markup';
import type { Body, Page, Section, SidebarItem } from './page';
import { PAGE_STYLE } from './style-sheet';

type PlacedSection = Section & { readonly anchor: string };

/** The parts of the page layout that `gmmdoc site` and `gmmdoc manual` add or replace. */
export interface FrameParts {
  /** Replaces the links to the style sheets and the script. */
  readonly ownStyle?: Html;
  /** A link that goes first in the top bar's menu. */
  readonly siteLink?: Content;
  /** Replaces the version number in the top bar. */
  readonly versionSwitcher?: Content;
  /** A banner below the top bar. */
  readonly notice?: Content;
}

/** The attributes of `<html>` that select the colour scheme set by Doxygen's HTML_COLORSTYLE option. */
export function colorAttributes(scheme: Look['colorScheme']): Html {
  return scheme === 'toggle'
    ? markup` data-color-toggle=""`
    : markup`${attribute('class', scheme && `${scheme}-mode`)}`;
}

/** Wraps a page's body in the layout that all pages share. `menu` has the index pages that the top bar links to. */
export function frame(body: Body, menu: readonly IndexPage[], page: Page, parts: FrameParts = {}): string {
  const { title, look } = page.index.api.library;
  const sections = (body.sections ?? [])
    .filter(({ content }) => !isEmpty(content))
    .map((section) => ({ ...section, anchor: section.anchor ?? page.newAnchor(section.title) }));
  const start = page.newAnchor('content');
  const sidebar = sidebarOf(body, sections, start, page);
  const jumps = joined(
    sections.map(({ title: label, anchor }) => markup`<a href="#${anchor}">${label}</a>`),
    ' ',
  );
  // Add an empty element for each anchor that the body did not write, so that no link to this page is dead.
  const otherAnchors = page.anchorTargets(page.site.anchors.get(page.name) ?? []);
  const sheets = [PAGE_STYLE, SEARCH_STYLE, ...look.stylesheets].map(
    (name) => markup`<link href="${page.url(name)}" rel="stylesheet"/>\n`,
  );
  return markup`<!DOCTYPE html>
<html lang="${look.language}"${colorAttributes(look.colorScheme)}>
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta name="generator" content="gmmdoc"/>
<title>${[...new Set([body.title, title])].filter(Boolean).join(' – ')}</title>
${look.icon && markup`<link rel="icon" href="${page.url(look.icon)}"/>\n`}${parts.ownStyle ?? markup`${sheets}<script defer src="${page.url(SITE_SCRIPT)}"></script>`}
</head>
<body class="gmm-page">
<a class="gmm-skip" href="#${start}">Skip to the content</a>
${topBar(menu, page, parts)}
${parts.notice}<main${attribute('class', !sidebar && 'gmm-wide')}>
<div class="contents gmm-opening" id="${start}">
${otherAnchors}${body.header}${jumps.length > 0 && markup`<p class="gmm-jumps">${jumps}</p>`}<div class="textblock">${body.description}</div>
</div>
${sidebar}<div class="contents gmm-sections">
${sections.map(sectionOf)}</div>
</main>
${look.footer && markup`<footer>${new Html(look.footer.replaceAll('$relpath^', page.root))}</footer>\n`}</body>
</html>
`.text;
}

function topBar(menu: readonly IndexPage[], page: Page, { siteLink, versionSwitcher }: FrameParts): Html {
  const { title, version, look } = page.index.api.library;
  const logo = look.logo && markup`<img src="${page.url(look.logo)}" alt=""/>`;
  const links = menu.map(
    ({ name, menuLabel }) =>
      markup`<a href="${page.url(name)}"${attribute('aria-current', name === page.name && 'true')}>${menuLabel}</a>`,
  );
  return markup`<header class="gmm-top"><a class="gmm-home" href="${page.url(MAIN_PAGE)}">${logo}${title || 'Reference'}${version && !versionSwitcher && markup` <span>${version}</span>`}</a>${versionSwitcher}
${!isEmpty([siteLink, links]) && markup`<nav class="gmm-menu" aria-label="Site">${siteLink}${links}</nav>\n`}<div id="gmm-search"></div><a class="gmm-to-top" href="#">Top</a></header>`;
}

function sectionOf({ title, content, anchor, isFolded }: PlacedSection): Html {
  const inner = isFolded
    ? markup`<details><summary><h2>${title}</h2></summary>\n${content}</details>`
    : markup`<h2>${title}</h2>\n${content}`;
  return markup`<section class="gmm-section" id="${anchor}">${inner}</section>\n`;
}

function sidebarOf(
  { title, sidebar = [] }: Body,
  sections: readonly PlacedSection[],
  start: string,
  page: Page,
): Content {
  if (sections.length + sidebar.length === 0) return undefined;
  const block = (label: string, anchor: string, items: readonly SidebarItem[] = [], isList = false): Html => {
    const lines = items.map(({ label: text, link, isDeprecated }) =>
      link
        ? markup`<li>${page.link(link, isDeprecated ? markup`<s>${text}</s>` : text)}</li>`
        : markup`<li class="gmm-caption">${text}</li>`,
    );
    return markup`<li${attribute('class', isList && 'gmm-brief')}><a href="#${anchor}">${label}</a>${lines.length > 0 && markup`<ul>${lines}</ul>`}</li>\n`;
  };
  const blocks = sections.map((section) =>
    block(section.title, section.anchor, section.sidebar, section.isList),
  );
  return markup`<nav class="gmm-sidebar" aria-label="On this page"><ul>\n${block(title || 'Top', start, sidebar)}${blocks}</ul></nav>\n`;
}
