import { escapeXml } from '../../../../base/xml';
import type { TagCompound } from '../../../../doxygen/tagfile-model';
import { hrefFrom } from '../links';
import type { Doc, Listed } from '../model';
import { sortedBy } from '../order';
import { compact } from '../tag-index';
import { badge, type Canvas, type Section } from './canvas';

export interface ListItem {
  readonly label: string;
  readonly link: string;
  readonly doc: Doc | undefined;
}

const TITLES: Readonly<Record<string, string>> = {
  groups: 'Topics',
  namespaces: 'Namespaces',
  modules: 'Modules',
  'nested-classes': 'Classes',
  concepts: 'Concepts',
  files: 'Files',
  subdirs: 'Folders',
};
const ORDER = [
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

/** Names, each beside its brief. */
export function briefList(items: readonly ListItem[], canvas: Canvas): string {
  const rows = items.map(({ label, link, doc }) => {
    const mark = doc?.isDeprecated ? `${badge('Deprecated', 'deprecated')} ` : '';
    return `<dt>${canvas.link(link, label.replaceAll('::', '::<wbr/>'))}</dt><dd>${mark}${doc?.brief ?? ''}</dd>\n`;
  });
  return rows.length > 0 ? `<dl class="gmm-list">\n${rows.join('')}</dl>\n` : '';
}

/** A section for each kind of thing that has its own page. */
export function listingSections(listed: readonly Listed[], canvas: Canvas): Section[] {
  const titled = sortedBy(listed, ({ name }) => name).map((item) => ({ item, title: titleOf(item, canvas) }));
  return ORDER.map((wanted) => {
    const items = titled
      .filter(({ title }) => title === wanted)
      .map(({ item }) => ({
        label: escapeXml(compact(item.name)),
        link: item.link,
        doc: canvas.site.pageAt(item.link)?.doc,
      }));
    const pointers = items.map(({ label, link, doc }) => ({
      label,
      link,
      isDeprecated: doc?.isDeprecated ?? false,
    }));
    return { title: wanted, html: briefList(items, canvas), pointers, isList: true };
  });
}

function titleOf({ table, link }: Listed, canvas: Canvas): string {
  const compound = canvas.site.pageAt(link)?.compound;
  const title = TITLES[table] ?? (compound?.kind === 'group' ? 'Topics' : 'Classes');
  if (title !== 'Classes' || !compound) return title;
  return isError(compound, canvas) ? 'Errors' : canvas.site.tags.isInterface(compound) ? 'Interfaces' : title;
}

function isError(compound: TagCompound, { site }: Canvas): boolean {
  return [compound, ...site.tags.ancestorsOf(compound)].some((each) =>
    site.basesOf(each).some(({ name }) => ERROR_BASE.test(name)),
  );
}

/** The classes that have a picture. */
export function gallery(listed: readonly Listed[], canvas: Canvas): Section {
  const cards = sortedBy(listed, ({ name }) => name).flatMap(({ name, link, table }) => {
    const picture = table === 'nested-classes' ? canvas.site.pageAt(link)?.picture : undefined;
    if (!picture) return [];
    const image = `<img src="${hrefFrom(canvas.page, picture)}" alt="" loading="lazy"/>`;
    return `<li>${canvas.link(link, `${image}<span>${escapeXml(name)}</span>`)}</li>\n`;
  });
  const html = cards.length < LEAST_IN_GALLERY ? '' : `<ul class="gmm-gallery">\n${cards.join('')}</ul>\n`;
  return { title: 'Gallery', html, pointers: [] };
}
