import { escapeXml } from '../../../base/xml';
import type { TagCompound, TagMember } from '../../../doxygen/tagfile-model';
import { isPlumbing, roleOf, type Role } from '../roles';
import { compact, type Ancestor } from '../tag-index';
import { byName, facts, type Canvas, type Section } from './canvas';

const KINDS: readonly (readonly [string, readonly Role[]])[] = [
  ['Methods', ['method', 'static']],
  ['Signals', ['signal']],
  ['Properties', ['property']],
  ['Virtual functions', ['vfunc']],
  ['Protected methods', ['protected']],
  ['Types', ['enum', 'typedef']],
  ['Data members', ['variable']],
];
const MOST_CHILDREN_IN_HEADER = 6;

function ancestorLink({ name, compound }: Ancestor, canvas: Canvas): string {
  return canvas.link(canvas.site.tags.linkOf(compound), escapeXml(name));
}

function linksTo(compounds: readonly TagCompound[], canvas: Canvas): string[] {
  return compounds.map((compound) => ancestorLink({ name: compact(compound.name), compound }, canvas));
}

/** The facts under a class's name: the chain of its first bases, its other bases and its interfaces. */
export function ancestryFacts(compound: TagCompound, canvas: Canvas): [string, string][] {
  const { site } = canvas;
  const chain: Ancestor[] = [];
  const others: Ancestor[] = [];
  for (let each: TagCompound | undefined = compound; each;) {
    const bases: Ancestor[] = site
      .basesOf(each)
      .filter((base) => !site.tags.isInterface(base.compound) || site.tags.isInterface(each));
    const [first, ...rest] = bases.filter((base) => !chain.some(({ name }) => name === base.name));
    if (first) chain.push(first);
    others.push(...rest);
    each = first?.compound;
  }
  const named = [...chain, ...others].map((base) => base.compound);
  const interfaces = site.tags
    .ancestorsOf(compound)
    .filter((each) => site.tags.isInterface(each) && !named.includes(each));
  const children = site.tags.childrenOf(compound);
  return [
    ['Inherits', chain.map((base) => ancestorLink(base, canvas)).join(' › ')],
    ['Also inherits', others.map((base) => ancestorLink(base, canvas)).join(', ')],
    ['Implements', linksTo(interfaces.sort(byName(({ name }) => name)), canvas).join(', ')],
    [
      childrenTitle(compound, canvas),
      children.length > MOST_CHILDREN_IN_HEADER ? '' : linksTo(children, canvas).join(', '),
    ],
  ];
}

function childrenTitle(compound: TagCompound, { site }: Canvas): string {
  return site.tags.isInterface(compound) ? 'Implemented by' : 'Derived classes';
}

/** For more derived classes than fit under the name. */
export function childrenSection(compound: TagCompound, canvas: Canvas): Section {
  const children = canvas.site.tags.childrenOf(compound).toSorted(byName(({ name }) => name));
  const html =
    children.length > MOST_CHILDREN_IN_HEADER
      ? `<p class="gmm-names">${linksTo(children, canvas).join(' ')}</p>\n`
      : '';
  return { title: childrenTitle(compound, canvas), html, pointers: [] };
}

/** The names that each ancestor gives, less those that a nearer class declares again. */
export function inheritedSection(compound: TagCompound, canvas: Canvas): Section {
  const { tags } = canvas.site;
  const declared = new Map(compound.members.map(({ name }) => [name, [compound]]));
  const folds = tags.ancestorsOf(compound).flatMap((ancestor) => {
    const isHidden = (name: string): boolean =>
      declared
        .get(name)
        ?.some((nearer) => nearer === ancestor || tags.ancestorsOf(nearer).includes(ancestor)) ?? false;
    const members: [TagMember, Role][] = [];
    for (const member of ancestor.members) {
      if (isHidden(member.name) || !isInheritable(member, ancestor, canvas)) continue;
      declared.set(member.name, [...(declared.get(member.name) ?? []), ancestor]);
      members.push([member, roleOf(member, ancestor.name)]);
    }
    const rows = KINDS.map(([title, roles]) => {
      const names = members.filter(([, role]) => roles.includes(role)).map(([member]) => member);
      const links = names
        .sort(byName(({ name }) => name))
        .map((member) => canvas.link(tags.linkOf(ancestor, member), escapeXml(member.name)));
      return [title, links.join(' '), links.length] as const;
    });
    const count = rows.reduce((sum, [, , length]) => sum + length, 0);
    if (count === 0) return [];
    const name = escapeXml(compact(ancestor.name));
    const anchor = canvas.newAnchor(`from ${name}`);
    const list = facts(rows.map(([title, links]) => [title, links]));
    const html = `<details class="gmm-inherited" id="${anchor}"><summary>${name} <span>${count}</span></summary>${list}</details>\n`;
    return { html, label: name, link: `${canvas.page}#${anchor}` };
  });
  return { title: 'Inherited members', html: folds.map(({ html }) => html).join(''), pointers: folds };
}

function isInheritable(member: TagMember, ancestor: TagCompound, { site }: Canvas): boolean {
  const { name, protection, kind } = member;
  if (protection === 'private' || kind === 'enumvalue' || /^(@|operator=$|$)/.test(name)) return false;
  const isRelated = site.memberAt(site.tags.linkOf(ancestor, member) ?? '')?.isRelated;
  return !isRelated && !isPlumbing(member, ancestor.name, true);
}
