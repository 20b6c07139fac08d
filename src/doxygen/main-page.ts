import { escapeXml } from '../base/xml';
import { isClassLike, linkTo, type TagCompound, type TagFile } from './tagfile-model';

export const OVERVIEW_MARK = '<!-- gmmdoc-overview -->';
const MOST_LISTED = 150;

export function hasMainPage(text: string): boolean {
  return /(^|[\s*!/])[@\\]mainpage\b|\{#(mainpage|index)\}/.test(text);
}

/**
 * The source of a placeholder main page, which Doxygen is given if the project has none. `fillMainPage` later completes
 * the HTML that Doxygen makes of it.
 */
export const MAIN_PAGE_INPUT = `/** @mainpage Overview\n * @htmlonly ${OVERVIEW_MARK} @endhtmlonly\n */\n`;

/**
 * Fills the placeholder main page with lists of the library's topics, namespaces, classes and headers. They come from
 * the tag file, so this must run after Doxygen.
 */
export function fillMainPage(html: string, { compounds }: TagFile): string {
  const ofKind = (kind: string): TagCompound[] => compounds.filter((compound) => compound.kind === kind);
  const overview = [
    formatList('Topics', ofKind('group')),
    formatList('Namespaces', ofKind('namespace')),
    formatList('Classes', compounds.filter(isClassLike).filter(isUnspecialized)),
    formatList('Headers', ofKind('file')),
  ];
  return html.replace(OVERVIEW_MARK, () => overview.join(''));
}

function isUnspecialized({ name }: TagCompound): boolean {
  return !name.includes('<');
}

function formatList(heading: string, compounds: readonly TagCompound[]): string {
  const items = compounds
    .filter(({ page }) => page !== '')
    .map((compound) => ({ label: compound.title || compound.name, link: linkTo(compound) }))
    .sort((a, b) => (a.label < b.label ? -1 : Number(a.label > b.label)))
    .map(({ label, link }) => `<li><a class="el" href="${escapeXml(link)}">${escapeXml(label)}</a></li>\n`);
  // Leave out a very long list, since the menu links to the full one.
  if (items.length === 0 || items.length > MOST_LISTED) return '';
  return `<h2 class="groupheader">${heading}</h2>\n<ul class="overview">\n${items.join('')}</ul>\n`;
}
