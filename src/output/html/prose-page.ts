import { plainText } from '../../api/doc-walk';
import type { ApiSymbol, PageSymbol } from '../../api/model';
import { isEmptyDoc } from '../../api/summary';
import { codeBlock } from './code-block';
import { blocksOf, inlines, Prose } from './doc';
import { guideBody, guidesSection } from './guide-page';
import { gallery, listingSections } from './listing';
import { facts, markup, type Content } from './markup';
import { isMember } from './member-sections';
import type { Body, Page, Section } from './page';
import { sourceOfProgram } from './uses';

/** With more classes than this, the main page lists none, and readers find them on the namespace pages. */
const MOST_CLASSES_ON_FIRST_PAGE = 150;

export function titleHeader(title: Content): Content {
  return markup`<header class="gmm-title"><h1>${title}</h1></header>\n`;
}

/** The body of a page of prose: a Doxygen `@page`, a guide or an example. */
export function proseBody(symbol: PageSymbol, page: Page): Body {
  if (symbol.role === 'guide') return guideBody(symbol, page);
  const source = sourceOfProgram(symbol);
  const text = new Prose(
    blocksOf(symbol.doc).filter((block) => block !== source),
    2,
    page,
  );
  const parent = page.index.get(symbol.parent);
  return {
    title: plainText(symbol.title),
    header: [
      titleHeader(inlines(symbol.title, page)),
      facts([
        [
          'Part of',
          parent && 'title' in parent && page.link(parent, plainText(parent.title) || 'The first page'),
        ],
      ]),
    ],
    description: [text.content, source && codeBlock(source, page, true)],
    sidebar: text.sidebar,
    sections: listingSections(page.index.membersOf(symbol), '', page),
  };
}

/** The body of the main page: the author's text if there is one, and then an overview of the library. */
export function mainBody(symbol: PageSymbol | undefined, page: Page): Body {
  // If the project is only a guide, that guide's top page is the main page.
  const guide = page.site.guides.find(({ address }) => address === page.name);
  if (guide) return guideBody(guide, page);
  const { library } = page.index.api;
  const title = symbol && symbol.title.length > 0 && !isEmptyDoc(symbol.doc) ? symbol.title : [library.title];
  const text = new Prose(symbol ? blocksOf(symbol.doc) : [], 2, page);
  return {
    title: plainText(title),
    header: [
      titleHeader(inlines(title, page)),
      library.description && markup`<p class="gmm-lead">${library.description}</p>\n`,
    ],
    description: text.content,
    sidebar: text.sidebar,
    sections: overview(symbol, page),
  };
}

function overview(main: PageSymbol | undefined, page: Page): Section[] {
  const { index, site } = page;
  const { symbols } = index.api;
  const classes = symbols.filter(
    (each) => each.kind === 'class' && !each.name.endsWith('>') && index.get(each.parent)?.kind !== 'class',
  );
  const isEntryPoint = (each: ApiSymbol): boolean =>
    each.kind === 'page'
      ? each.role === 'page' && (each.parent ?? main?.key) === main?.key
      : each.kind === 'file'
        ? site.symbolsOn(each.address).some(isMember)
        : ['topic', 'namespace', 'module'].includes(each.kind);
  const lists = listingSections(
    [...symbols.filter(isEntryPoint), ...(classes.length > MOST_CLASSES_ON_FIRST_PAGE ? [] : classes)],
    '',
    page,
  );
  const comesFirst = ({ title }: Section): boolean => ['Pages', 'Topics', 'Namespaces'].includes(title);
  return [
    guidesSection(page),
    ...lists.filter(comesFirst),
    gallery(classes, '', page),
    ...lists.filter((section) => !comesFirst(section)),
  ];
}

/**
 * The body of a page that shows a source file with numbered lines. It has no syntax highlighting, which for a large
 * library would take longer than rendering all other pages.
 */
export function sourceBody(file: string, text: string, page: Page): Body {
  return {
    title: file,
    header: titleHeader(file),
    description: codeBlock({ kind: 'codeBlock', text: text.trimEnd(), firstLine: 1 }, page, true),
  };
}
