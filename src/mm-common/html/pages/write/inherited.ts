import { escapeXml } from '../../../../base/xml';
import type { TagCompound } from '../../../../doxygen/tagfile-model';
import type { Role } from '../roles';
import { compact } from '../tag-index';
import { facts, type Canvas, type Section } from './canvas';

const KINDS: readonly (readonly [string, readonly Role[]])[] = [
  ['Methods', ['method', 'static']],
  ['Signals', ['signal']],
  ['Properties', ['property']],
  ['Virtual functions', ['vfunc']],
  ['Protected methods', ['protected']],
  ['Types', ['enum', 'typedef']],
  ['Data members', ['variable']],
];
const CALLED: readonly Role[] = ['method', 'static', 'signal', 'property', 'vfunc'];

/** The names that each ancestor gives, less those that a nearer class declares again. */
export function inheritedSection(compound: TagCompound, canvas: Canvas): Section {
  const { site } = canvas;
  const ancestors = site.tags.ancestorsOf(compound);
  // Where a class adds nothing to call, the reader has come for what it inherits.
  const hasMethods = (each: TagCompound): boolean =>
    site.legacyOf(each).some(({ role }) => CALLED.includes(role));
  const folds = ancestors.flatMap((ancestor) => {
    const nearer = [compound, ...ancestors.filter((each) => site.tags.ancestorsOf(each).includes(ancestor))];
    const hiding = nearer.map(site.namesIn);
    const members = site.legacyOf(ancestor).filter(({ name }) => !hiding.some((names) => names.has(name)));
    if (members.length === 0) return [];
    const linksTo = (roles: readonly Role[]): string[] =>
      members.filter(({ role }) => roles.includes(role)).map(({ link, label }) => canvas.link(link, label));
    const list = facts(KINDS.map(([title, roles]) => [title, linksTo(roles).join(' ')]));
    const label = escapeXml(compact(ancestor.name));
    const anchor = canvas.newAnchor(`from ${label}`);
    const summary = `<summary>${label} <span>${members.length}</span></summary>`;
    const isOpen = !hasMethods(compound) && ancestor === ancestors.find(hasMethods);
    const html = `<details class="gmm-inherited" id="${anchor}"${isOpen ? ' open' : ''}>${summary}${list}</details>\n`;
    return { html, label, link: `${canvas.page}#${anchor}` };
  });
  return { title: 'Inherited members', html: folds.map(({ html }) => html).join(''), pointers: folds };
}
