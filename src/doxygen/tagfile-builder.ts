import type { Attributes } from '../base/xml';
import type { TagCompound, TagEnumValue, TagMember, TagReference, TagSection } from './tagfile-model';
import { plainTitle } from './titles';

type Mutable<T> = { -readonly [K in keyof T]: T[K] extends readonly (infer Item)[] ? Item[] : T[K] };

const PAGE_EXTENSION = /\.(?:x?html?|php)$/;
const RELATIONS = new Set('class concept module namespace file dir page subgroup subpage'.split(' '));

/**
 * Builds the list of "compounds" (Doxygen's word for classes, namespaces, files, groups and pages) from a tag file's
 * XML events. Unknown elements are skipped, since later Doxygen versions may add some.
 */
export class TagFileBuilder {
  private readonly compounds: Mutable<TagCompound>[] = [];
  private readonly openCompounds: Mutable<TagCompound>[] = [];
  private compound: Mutable<TagCompound> | undefined;
  private member: Mutable<TagMember> | undefined;
  private lastPage = '';
  private extension: string | undefined;

  open(element: string, attributes: Attributes): void {
    if (element === 'member') {
      this.openMember(attributes, '', '', '', '', '');
    } else if (element === 'compound') {
      this.compound = {
        kind: attributes['kind'] ?? '',
        name: '',
        title: '',
        page: '',
        anchor: '',
        templateArguments: [],
        bases: [],
        nonPublicBases: [],
        children: [],
        members: [],
        sections: [],
      };
      this.compounds.push(this.compound);
      this.openCompounds.push(this.compound);
    }
  }

  openMember(
    attributes: Attributes,
    type: string,
    name: string,
    page: string,
    anchor: string,
    arglist: string,
  ): void {
    this.member = {
      kind: attributes['kind'] ?? '',
      name,
      type,
      arglist,
      // Members on the same page share one string object, which makes later lookups by page cheap.
      page: page === this.lastPage ? this.lastPage : (this.lastPage = page),
      anchor,
      protection: attributes['protection'] ?? 'public',
      virtualness: attributes['virtualness'] ?? 'non-virtual',
      isStatic: attributes['static'] === 'yes',
      enumValues: [],
    };
  }

  closeMember(): void {
    if (!this.member) return;
    // Learn the pages' extension (HTML_FILE_EXTENSION) from a member's page, since some Doxygen versions omit the
    // extension from a compound's page.
    if (this.member.anchor !== '') this.extension ??= /\.\w+$/.exec(this.member.page)?.[0];
    this.compound?.members.push(this.member);
    this.member = undefined;
  }

  close(element: string, attributes: Attributes, text: string): void {
    const { compound, member } = this;
    if (!compound) return;
    if (element === 'docanchor') {
      const page = attributes['file'] ?? '';
      compound.sections.push({
        page,
        anchor: text,
        title: plainTitle(attributes['title'] ?? ''),
      } satisfies TagSection);
    } else if (element === 'compound') {
      this.openCompounds.pop();
      this.compound = this.openCompounds.at(-1);
    } else if (!member) {
      this.setCompoundField(compound, element, text);
      if (element === 'base' && (attributes['protection'] ?? 'public') !== 'public')
        compound.nonPublicBases.push(text);
    } else if (element === 'member') {
      this.closeMember();
    } else {
      this.setMemberField(member, element, attributes, text);
    }
  }

  finish(): TagCompound[] {
    const extension = this.extension ?? '.html';
    let known = '';
    const complete = (target: { page: string }): void => {
      const { page } = target;
      if (page === known) return;
      if (page !== '' && !page.endsWith(extension) && !PAGE_EXTENSION.test(page)) target.page += extension;
      else known = page;
    };
    for (const compound of this.compounds) {
      complete(compound);
      compound.members = withoutRepeatedMembers(compound.members);
      compound.children = withoutRepeats(compound.children, (c: TagReference) => `${c.relation} ${c.name}`);
      compound.sections = withoutRepeats(compound.sections, (s) => `${s.page}#${s.anchor}`);
      compound.sections.forEach(complete);
      for (const member of compound.members) {
        complete(member);
        member.enumValues.forEach(complete);
      }
    }
    return this.compounds;
  }

  private setCompoundField(compound: Mutable<TagCompound>, element: string, text: string): void {
    if (element === 'name' || element === 'anchor') compound[element] = text;
    else if (element === 'title') compound.title = plainTitle(text);
    else if (element === 'id') compound.name ||= text;
    else if (element === 'filename') compound.page = text;
    else if (element === 'templarg') compound.templateArguments.push(text);
    else if (element === 'base') compound.bases.push(text);
    else if (RELATIONS.has(element)) compound.children.push({ relation: element, name: text });
  }

  private setMemberField(
    member: Mutable<TagMember>,
    element: string,
    attributes: Attributes,
    text: string,
  ): void {
    if (element === 'name' || element === 'type' || element === 'anchor' || element === 'arglist') {
      member[element] = text;
    } else if (element === 'anchorfile') {
      member.page = text;
    } else if (element === 'enumvalue') {
      const value: TagEnumValue = {
        name: text,
        page: attributes['file'] ?? '',
        anchor: attributes['anchor'] ?? '',
      };
      member.enumValues.push(value);
    }
  }
}

function withoutRepeatedMembers<T extends TagMember>(members: T[]): T[] {
  // Most compounds repeat no anchor, and checking that is quicker than removing duplicates.
  if (new Set(members.map(({ anchor }) => anchor)).size === members.length) return members;
  return withoutRepeats(members, (m) => `${m.page}#${m.anchor} ${m.name} ${m.kind}${m.arglist}`);
}

function withoutRepeats<T>(items: T[], keyOf: (item: T) => string): T[] {
  if (items.length < 2) return items;
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
