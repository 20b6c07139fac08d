import { escapeXml } from '../../../../base/xml';
import type { TagCompound } from '../../../../doxygen/tagfile-model';
import { sortedBy } from '../order';
import { compact, type Ancestor } from '../tag-index';
import type { Canvas, Section } from './canvas';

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
    [
      'Implements',
      linksTo(
        sortedBy(interfaces, ({ name }) => name),
        canvas,
      ).join(', '),
    ],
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
  const children = sortedBy(canvas.site.tags.childrenOf(compound), ({ name }) => name);
  const html =
    children.length > MOST_CHILDREN_IN_HEADER
      ? `<p class="gmm-names">${linksTo(children, canvas).join(' ')}</p>\n`
      : '';
  return { title: childrenTitle(compound, canvas), html, pointers: [] };
}
