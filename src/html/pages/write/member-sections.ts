import { escapeXml } from '../../../base/xml';
import { isClassLike } from '../../../doxygen/tagfile-model';
import type { CompoundPage, Member, MemberGroup } from '../model';
import type { Role } from '../roles';
import { byName, type Canvas, type Pointer, type Section } from './canvas';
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
  const plumbing = new Set(page.members.filter((member) => site.isPlumbing(member)));
  const roles = new Map(page.members.map((member) => [member, site.roleOf(member)]));
  const sections = (isClass ? CLASS_SECTIONS : OTHER_SECTIONS).map(([title, wanted]) => {
    const ofRole = (role: Role): Member[] =>
      inReadingOrder(
        page.members.filter((member) => roles.get(member) === role && !plumbing.has(member)),
        role,
        place.scope,
      );
    const groups = new Map<MemberGroup | undefined, Member[]>([[undefined, []]]);
    for (const role of wanted) {
      for (const member of ofRole(role)) {
        const group = member.group ?? (isClass ? ROLE_GROUPS.get(role) : undefined);
        groups.set(group, [...(groups.get(group) ?? []), member]);
      }
    }
    const parts = [...groups].map(([group, members]) => writeGroup(group, members, place, isClass));
    const html = parts.map((part) => part.html).join('');
    const lead = html && title === 'Signals' ? howToConnect(ofRole('signal')) : '';
    return { title, html: lead + html, pointers: parts.flatMap(({ pointers }) => pointers) };
  });
  const { html } = writeGroup(undefined, [...plumbing], place, isClass);
  return [sections, { title: 'Plumbing', html, pointers: [], isFolded: true }];
}

/** Fields, and what an author has grouped, keep the order of the header. The ways to make an object come first. */
function inReadingOrder(members: Member[], role: Role, scope: string): Member[] {
  const key = (member: Member): string => {
    const { name, protection, group } = member;
    if (group || name === '' || name.startsWith('~') || role === 'variable') return LAST;
    if (role !== 'constructor') return labelOf(member, scope);
    return protection !== 'public' ? '3' : member.isStatic ? `2${name}` : '1';
  };
  return members.sort(byName(key));
}

function writeGroup(
  group: MemberGroup | undefined,
  members: readonly Member[],
  place: MemberPlace,
  isClass: boolean,
): Omit<Section, 'title'> {
  const { canvas, scope } = place;
  const level = group?.title ? 4 : 3;
  // A namespace or a file only points to what a topic or a class documents.
  const isListed = ({ anchors, link }: Member): boolean => !isClass && anchors.length === 0 && link !== '';
  const docOf = (member: Member): Member['doc'] => (canvas.site.memberAt(member.link) ?? member).doc;
  const firstOfEachName = (all: readonly Member[]): Member[] =>
    [...new Map(all.toReversed().map((member) => [labelOf(member, scope), member])).values()].sort(
      (a, b) => all.indexOf(a) - all.indexOf(b),
    );
  const listed = firstOfEachName(members.filter(isListed)).map((member) => ({
    label: labelOf(member, scope),
    link: member.link,
    doc: docOf(member),
  }));
  const caption = escapeXml(group?.title ?? '');
  const pointers: Pointer[] = firstOfEachName(members).map((member) => ({
    label: labelOf(member, scope),
    link: member.link,
    isDeprecated: members.every((each) => each.name !== member.name || docOf(each).isDeprecated),
  }));
  return {
    html:
      (caption && `<h3 class="gmm-group">${caption}</h3>\n`) +
      prose(group?.text ?? '', 4, canvas).html +
      briefList(listed, canvas) +
      members.map((member) => (isListed(member) ? '' : writeMember(member, level, place))).join(''),
    pointers: caption ? [{ label: caption }, ...pointers] : pointers,
  };
}
