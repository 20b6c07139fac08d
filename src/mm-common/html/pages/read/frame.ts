import { anchorsIn, cutElements, findElements, innerHtml, NotUnderstood, textOf } from '../elements';
import { siteLink } from '../links';
import type { Frame, MenuItem } from '../model';

const CONTENTS = '<div class="contents">';
const CONTENTS_END = '</div><!-- contents -->';
const MENU_ITEM = /<li( class="current")?><a href="([^"]*)"[^>]*>(.*?)<\/a><\/li>/g;
const OUTER_ENDS = /<\/div>\s*<!-- (?:PageDoc|doc-content|container) -->|<\/body>|<\/html>|<!--.*?-->/g;

/** Takes a page apart. */
export function readFrame(page: string, html: string): Frame {
  const headEnd = html.indexOf('</head>');
  const start = html.indexOf(CONTENTS);
  const end = html.lastIndexOf(CONTENTS_END);
  const top = html.slice(headEnd, start);
  if (headEnd < 0 || start < headEnd || end < start || !top.includes('<!-- top -->'))
    throw new NotUnderstood('it lacks the marks around its contents');
  const head = html.slice(html.indexOf('<head>') + '<head>'.length, headEnd);
  const [heading, [topics = '']] = cutElements(
    inside(top, /<div class="title">/g),
    /<div class="ingroups">/g,
  );
  const [title, [labels = '']] = cutElements(heading, /<span class="mlabels">/g);
  const [name, [version = '']] = cutElements(
    inside(top, /<div id="projectname">/g),
    /<span id="projectnumber">/g,
  );
  const memberList = /<a href="([^"#]+)">/.exec(inside(top, /<div class="summary">/g))?.[1];
  const contents = html.slice(start + CONTENTS.length, end);
  return {
    page,
    language: /<html [^>]*\blang="([^"]+)"/.exec(html)?.[1] ?? 'en',
    head,
    project: {
      name: name.trim(),
      version: innerHtml(version).replace('&#160;', '').trim(),
      brief: inside(top, /<div id="projectbrief">/g),
      logo: /<td id="projectlogo">\s*<img [^>]*?src="([^"]*)"/.exec(top)?.[1] ?? '',
    },
    menus: findElements(top, /<div id="navrow\d"/g).map(readMenu),
    // The lists of members have no heading.
    title: title.trim() || inside(head, /<title>/g).replace(`${name.trim()}: `, ''),
    topics: topics.match(/<a [^>]*>.*?<\/a>/g) ?? [],
    labels: labelsIn(labels),
    memberList: memberList && siteLink(page, memberList),
    contents,
    anchors: new Set(anchorsIn(contents)),
    footer: html
      .slice(end + CONTENTS_END.length)
      .replace(OUTER_ENDS, '')
      .trim(),
  };
}

/** Doxygen's words for a thing, such as `abstract` or `explicit`. */
export function labelsIn(html: string): string[] {
  return Array.from(html.matchAll(/<span class="mlabel[ "][^>]*>(.*?)<\/span>/g), ([, label = '']) =>
    textOf(label),
  );
}

function inside(html: string, opening: RegExp): string {
  return innerHtml(findElements(html, opening)[0] ?? '');
}

function readMenu(row: string): MenuItem[] {
  return Array.from(row.matchAll(MENU_ITEM), ([, current, href = '', label = '']) => ({
    href,
    label: label.replace(/<\/?span>/g, ''),
    isCurrent: current !== undefined,
  }));
}
