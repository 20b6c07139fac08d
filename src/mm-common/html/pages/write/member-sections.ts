import { escapeXml } from '../../../../base/xml';
import { isClassLike } from '../../../../doxygen/tagfile-model';
import type { CompoundPage, Doc, Member, MemberGroup } from '../model';
import { groupedBy, sortedBy } from '../order';
import type { Role } from '../roles';
import type { Canvas, Pointer, Section } from './canvas';
import { briefList } from './listing';
import { labelOf, writeMember, type MemberPlace } from './member';
import { prose } from './prose';
import { howToConnect } from './signal';

type Plan = readonly (readonly [title: string, roles: readonly Role[]])[];

const CLASS_SECTIONS: Plan = [
  ['Constructors', ['constructor']],
  ['Methods', ['method', 'static', 'protected']],
  ['Signals', ['signal']],
  ['Properties', ['property']],
  ['Virtual functions', ['vfunc']],
  ['Types', ['enum', 'typedef']],
  ['Data members', ['variable']],
  ['Related functions', ['function']],
  ['Macros', ['macro']],
];
const OTHER_SECTIONS: Plan = [
  ['Enums', ['enum']],
  ['Types', ['typedef']],
  ['Functions', ['function', 'constructor', 'method', 'static', 'protected', 'signal', 'property', 'vfunc']],
  ['Variables', ['variable']],
  ['Macros', ['macro']],
];
const LAST = '\uffff';
const ROLE_GROUPS = new Map<Role, MemberGroup>([
  ['static', { title: 'Static methods', text: '' }],
  ['protected', { title: 'Protected methods', text: '' }],
]);

/** The sections of a page's members, and last the folded one of its plumbing. */
export function memberSections(page: CompoundPage, canvas: Canvas): [sections: Section[], plumbing: Section] {
  const { site } = canvas;
  const isClass = isClassLike(page.compound);
  const place = { canvas, scope: page.compound.name, siblings: page.members };
  const byRole = groupedBy(page.members, (member) =>
    site.isPlumbing(member) ? 'plumbing' : site.roleOf(member),
  );
  const sections = (isClass ? CLASS_SECTIONS : OTHER_SECTIONS).map(([title, roles]) => {
    const members = roles.flatMap((role) =>
      sortedBy(byRole.get(role) ?? [], (member) => readingOrder(member, role, place.scope)).map((member) => ({
        member,
        group: member.group ?? (isClass ? ROLE_GROUPS.get(role) : undefined),
      })),
    );
    // Those in no group must come before the first group's heading.
    const groups = groupedBy(
      sortedBy(members, ({ group }) => (group ? LAST : '')),
      ({ group }) => group,
    );
    const parts = Array.from(groups, ([group, each]) =>
      writeGroup(
        group,
        each.map(({ member }) => member),
        place,
        isClass,
      ),
    );
    const html = parts.map((part) => part.html).join('');
    const lead = html && title === 'Signals' ? howToConnect(members.map(({ member }) => member)) : '';
    return { title, html: lead + html, pointers: parts.flatMap(({ pointers }) => pointers) };
  });
  const { html } = writeGroup(undefined, byRole.get('plumbing') ?? [], place, isClass);
  return [sections, { title: 'Plumbing', html, pointers: [], isFolded: true }];
}

/** Fields, and what an author has grouped, keep the order of the header. The ways to make an object come first. */
function readingOrder(member: Member, role: Role, scope: string): string {
  const { name, protection, group } = member;
  if (group || name === '' || name.startsWith('~') || role === 'variable') return LAST;
  if (role !== 'constructor') return labelOf(member, scope);
  return protection !== 'public' ? '3' : member.isStatic ? `2${name}` : '1';
}

function writeGroup(
  group: MemberGroup | undefined,
  members: readonly Member[],
  place: MemberPlace,
  isClass: boolean,
): Omit<Section, 'title'> {
  const { canvas, scope } = place;
  const caption = escapeXml(group?.title ?? '');
  // A namespace or a file only points to what a topic or a class documents.
  const isListed = ({ anchors, link }: Member): boolean => !isClass && anchors.length === 0 && link !== '';
  const docOf = (member: Member): Doc => (canvas.site.memberAt(member.link) ?? member).doc;
  const overloads = [...groupedBy(members, (member) => labelOf(member, scope))];
  const listed = overloads.flatMap(([label, each]) => {
    const member = each.find(isListed);
    return member ? { label, link: member.link, doc: docOf(member) } : [];
  });
  const pointers: Pointer[] = overloads.map(([label, each]) => ({
    label,
    link: each[0].link,
    isDeprecated: each.every((member) => docOf(member).isDeprecated),
  }));
  return {
    html:
      (caption && `<h3 class="gmm-group">${caption}</h3>\n`) +
      prose(group?.text ?? '', 4, canvas).html +
      briefList(listed, canvas) +
      members
        .map((member, at) =>
          isListed(member) ? '' : writeMember(member, members[at - 1], caption ? 4 : 3, place),
        )
        .join(''),
    pointers: caption ? [{ label: caption }, ...pointers] : pointers,
  };
}
