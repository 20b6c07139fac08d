import { escapeXml } from '../../../../base/xml';
import { SEARCH_STYLE, SITE_SCRIPT } from '../../../../output/search';
import { textOf } from '../elements';
import { rootFrom } from '../links';
import type { Frame, MenuItem } from '../model';
import { PAGE_STYLE, type Look } from '../look';
import type { Canvas, Pointer, Section } from './canvas';

/** What goes inside the frame. */
export interface Body {
  /** HTML with no links. */
  readonly title: string;
  /** The heading and the description. */
  readonly opening: string;
  /** To the description's headings. */
  readonly pointers: readonly Pointer[];
  readonly sections: readonly Section[];
}

const DOXYGEN_SCRIPT = /<script [^>]*src="[./]*(?:jquery|dynsections|cookie)\.js"><\/script>\n?/g;
const SPARE_IN_HEAD = [
  /<meta http-equiv="(?:Content-Type|X-UA-Compatible)"[^>]*>\n?/g,
  /<title>[^]*?<\/title>\n?/,
  /<link href="[./]*(?:tabs|navtree)\.css"[^>]*>\n?/g,
  /<script [^>]*src="[./]*(?:darkmode_toggle|clipboard)\.js"><\/script>\n?/g,
];
const STYLE_SHEET = /<link href="[^"]*" rel="stylesheet"[^>]*>\n?/;

/** A whole page. Doxygen's own scripts stay only where something calls them. */
export function writeFrame(frame: Frame, body: Body, look: Look, canvas: Canvas): string {
  const root = rootFrom(frame.page);
  const sections = body.sections
    .filter(({ html }) => html !== '')
    .map((section) => ({ ...section, anchor: canvas.newAnchor(section.title) }));
  const start = canvas.newAnchor('content');
  const sidebar = writeSidebar(body, sections, start, canvas);
  const jumps = sections.map(({ title, anchor }) => `<a href="#${anchor}">${title}</a>`).join(' ');
  const main =
    `<div class="contents gmm-opening" id="${start}">\n${body.opening.replace('<!-- jumps -->', () => jumps && `<p class="gmm-jumps">${jumps}</p>`)}</div>\n` +
    sidebar +
    `<div class="contents gmm-sections">\n${sections.map(writeSection).join('')}</div>\n`;
  const page = `<!DOCTYPE html>
<html lang="${frame.language}"${look.colorAttributes}>
<head>
<meta charset="utf-8"/>
<title>${[...new Set([body.title, frame.project.name].map(textOf))].filter(Boolean).map(escapeXml).join(' – ')}</title>
${writeHead(frame, look, /<script|\son[a-z]+="/.test(main + frame.footer))}
<script defer src="${root}${SITE_SCRIPT}"></script>
</head>
<body class="gmm-page">
<a class="gmm-skip" href="#${start}">Skip to the content</a>
${writeTopBar(frame, canvas)}
<main${sidebar ? '' : ' class="gmm-wide"'}>
${main}</main>
<footer>${frame.footer}</footer>
</body>
</html>
`;
  const ownPage = frame.page.slice(frame.page.lastIndexOf('/') + 1);
  // In a site of a hundred thousand links, each byte counts.
  return page.replaceAll('<a class="el" ', '<a ').replaceAll(` href="${ownPage}#`, ' href="#');
}

/** Our sheets go after Doxygen's first one, and before the project's own. */
function writeHead({ head, page }: Frame, look: Look, needsScripts: boolean): string {
  const root = rootFrom(page);
  const sheet = (name: string): string => `<link href="${root}${name}" rel="stylesheet"/>\n`;
  const rest = SPARE_IN_HEAD.reduce(
    (text, spare) => text.replace(spare, ''),
    needsScripts ? head : head.replace(DOXYGEN_SCRIPT, ''),
  ).replace(/<link href="[./]*([^"]*)"[^>]*>\n?/g, (link, name: string) =>
    look.replacedSheets.includes(name) ? '' : link,
  );
  const ours = sheet(PAGE_STYLE) + sheet(SEARCH_STYLE);
  return (STYLE_SHEET.test(rest) ? rest.replace(STYLE_SHEET, (first) => first + ours) : rest + ours).trim();
}

function writeTopBar({ project, menus, page }: Frame, { site }: Canvas): string {
  const logo = project.logo && `<img src="${project.logo}" alt=""/>`;
  const version = project.version && ` <span>${project.version}</span>`;
  // Before 1.9.8, Doxygen called topics modules.
  const items = (menus[0] ?? [])
    .filter(({ href }) => !/(^|\/)index\.\w+$/.test(href))
    .map((item) => (item.label === 'Modules' && !site.hasModules ? { ...item, label: 'Topics' } : item));
  return (
    `<header class="gmm-top"><a class="gmm-home" href="${rootFrom(page)}index.html">${logo}${project.name || 'Reference'}${version}</a>\n` +
    `${writeMenu(items, 'Site')}<div id="gmm-search"></div></header>`
  );
}

export function writeMenu(items: readonly MenuItem[], name: string): string {
  const links = items.map(
    ({ href, label, isCurrent }) =>
      `<a href="${href}"${isCurrent ? ' aria-current="true"' : ''}>${label}</a>`,
  );
  return links.length > 0 ? `<nav class="gmm-menu" aria-label="${name}">${links.join('')}</nav>\n` : '';
}

function writeSection({ title, html, anchor, isFolded }: Section & { anchor: string }): string {
  const inner = isFolded
    ? `<details><summary><h2>${title}</h2></summary>\n${html}</details>`
    : `<h2>${title}</h2>\n${html}`;
  return `<section class="gmm-section" id="${anchor}">${inner}</section>\n`;
}

function writeSidebar(
  body: Body,
  sections: readonly (Section & { anchor: string })[],
  start: string,
  canvas: Canvas,
): string {
  if (sections.length + body.pointers.length === 0) return '';
  const block = (title: string, anchor: string, pointers: readonly Pointer[], isList = false): string => {
    const lines = pointers.map(({ label, link, isDeprecated }) =>
      link === undefined
        ? `<li class="gmm-caption">${label}</li>`
        : `<li>${canvas.link(link, isDeprecated ? `<s>${label}</s>` : label)}</li>`,
    );
    return `<li${isList ? ' class="gmm-brief"' : ''}><a href="#${anchor}">${title}</a>${lines.length > 0 ? `<ul>${lines.join('')}</ul>` : ''}</li>\n`;
  };
  const blocks = sections.map(({ title, anchor, pointers, isList }) =>
    block(title, anchor, pointers, isList),
  );
  const own = block(textOf(body.title) ? body.title : 'Top', start, body.pointers);
  return `<nav class="gmm-sidebar" aria-label="On this page"><ul>\n${own}${blocks.join('')}</ul></nav>\n`;
}
