import { OVERVIEW_MARK } from '../../../../doxygen/main-page';
import { isClassLike, type TagCompound } from '../../../../doxygen/tagfile-model';
import { cutElements, withoutLinks } from '../elements';
import type { Frame, Listed } from '../model';
import type { Canvas, Section } from './canvas';
import { writeMenu, type Body } from './frame';
import { gallery, listingSections } from './listing';
import { prose } from './prose';

/** A longer list of classes is left to the namespaces' pages. */
const MOST_CLASSES_ON_FIRST_PAGE = 150;
const FOR_CRAWLERS = /<a href="doxygen_crawl\.\w+"(?:><\/a>|\/>)/;

/** An author's page or one of Doxygen's lists. Its contents stay as they are. */
export function otherBody(frame: Frame, canvas: Canvas): Body {
  const isFirst = frame.page.startsWith('index.');
  // The sidebar takes the place of the table of contents.
  const [contents] = cutElements(frame.contents.replace(FOR_CRAWLERS, ''), /<div class="toc">/g);
  const isOverview = isFirst && (contents.includes(OVERVIEW_MARK) || contents.trim() === '');
  const title = (isOverview && frame.project.name) || withoutLinks(frame.title);
  const lead = isFirst && frame.project.brief ? `<p class="gmm-lead">${frame.project.brief}</p>\n` : '';
  const menus = frame.menus.slice(1).map((items, index) => writeMenu(items, `Lists ${index + 1}`));
  const { html, pointers } = prose(contents, 2, canvas);
  return {
    title,
    opening: `<header class="gmm-title"><h1>${title}</h1></header>\n${lead}${menus.join('')}<!-- jumps -->${html}`,
    pointers,
    sections: isFirst ? overview(canvas) : [],
  };
}

function overview(canvas: Canvas): Section[] {
  const { pages, tags } = canvas.site;
  const listed = (table: string, wanted: (compound: TagCompound) => boolean): Listed[] =>
    pages
      .filter(({ compound }) => wanted(compound))
      .map(({ compound, frame }) => ({ table, link: frame.page, name: compound.title || compound.name }));
  const isOutermost = ({ name }: TagCompound): boolean =>
    !name.includes('<') &&
    name.startsWith(tags.namespaceAround(name)) &&
    !name.slice(tags.namespaceAround(name).length + 2).includes('::');
  const classes = listed('nested-classes', (compound) => isClassLike(compound) && isOutermost(compound));
  const hasGlobals = new Set(
    pages
      .filter(({ members }) => members.some(({ anchors }) => anchors.length > 0))
      .map(({ compound }) => compound),
  );
  const lists = listingSections(
    [
      ...listed('groups', ({ kind }) => kind === 'group'),
      ...listed('namespaces', ({ kind }) => kind === 'namespace'),
      ...listed('modules', ({ kind }) => kind === 'module'),
      ...(classes.length > MOST_CLASSES_ON_FIRST_PAGE ? [] : classes),
      ...listed('files', (compound) => compound.kind === 'file' && hasGlobals.has(compound)),
    ],
    canvas,
  );
  const isIndex = ({ title }: Section): boolean => title === 'Topics' || title === 'Namespaces';
  return [
    ...lists.filter(isIndex),
    gallery(classes, canvas),
    ...lists.filter((section) => !isIndex(section)),
  ];
}
