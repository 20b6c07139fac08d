import { remembering } from '../../../base/remember';
import { escapeXml } from '../../../base/xml';
import { isClassLike, type TagCompound } from '../../../doxygen/tagfile-model';
import type { CompoundPage, Doc, Member } from './model';
import { firstOfEach, sortedBy } from './order';
import { isPlumbing, roleOf, type Role } from './roles';
import type { TagIndex } from './tag-index';

export interface Inheritable {
  readonly name: string;
  readonly label: string;
  readonly link: string | undefined;
  readonly role: Role;
}

/** What one page needs to know of the others. */
export class Site {
  /** C++ modules. */
  readonly hasModules: boolean;
  private readonly byPage = new Map<string, CompoundPage>();
  private readonly members = new Map<string, Member>();
  private readonly wrappers = new Map<string, string>();

  constructor(
    readonly tags: TagIndex,
    readonly pages: readonly CompoundPage[],
  ) {
    this.hasModules = pages.some(({ compound }) => compound.kind === 'module');
    const noteWrapper = ({ wrapped }: Doc, link: string): void => {
      for (const { name } of wrapped) if (!this.wrappers.has(name)) this.wrappers.set(name, link);
    };
    for (const each of pages) {
      const { page } = each.frame;
      this.byPage.set(page, each);
      noteWrapper(each.doc, page);
      for (const member of each.members) {
        for (const anchor of [...member.anchors, ...(member.twin?.anchors ?? [])])
          this.members.set(`${page}#${anchor}`, member);
        noteWrapper(member.doc, member.link);
        for (const { doc, anchor } of member.enumerators) noteWrapper(doc, `${page}#${anchor}`);
      }
    }
  }

  pageAt(link: string): CompoundPage | undefined {
    return this.byPage.get(link);
  }

  /** The member as the page that has its text shows it. */
  memberAt(link: string): Member | undefined {
    return this.members.get(link);
  }

  /** The link to what wraps a C name. */
  wrapperOf(cName: string): string | undefined {
    return this.wrappers.get(cName);
  }

  /** With those of a class's bases that have no docs. */
  basesOf(compound: TagCompound): ReturnType<TagIndex['basesOf']> {
    const page = this.byPage.get(compound.page);
    return this.tags.basesOf(compound, page?.compound === compound ? page.bases : undefined);
  }

  roleOf(member: Member): Role {
    return roleOf(member, this.classOf(member));
  }

  isPlumbing(member: Member): boolean {
    const { doc } = this.memberAt(member.link) ?? member;
    return isPlumbing(member, this.classOf(member), doc.html !== '');
  }

  readonly namesIn = remembering(
    (compound: TagCompound) => new Set(compound.members.map(({ name }) => name)),
  );

  /** What a class gives to those that derive from it: each name once, in order. */
  readonly legacyOf = remembering((compound: TagCompound): Inheritable[] => {
    const members = compound.members.flatMap((member) => {
      const { name, protection, kind } = member;
      const link = this.tags.linkOf(compound, member);
      const role = roleOf(member, compound.name);
      const isOwnOnly =
        protection === 'private' ||
        ['constructor', 'function'].includes(role) ||
        /^(@|operator=$|$)/.test(name);
      if (isOwnOnly || kind === 'enumvalue' || this.memberAt(link ?? '')?.isRelated) return [];
      return isPlumbing(member, compound.name, true) ? [] : { name, label: escapeXml(name), link, role };
    });
    return sortedBy(
      firstOfEach(members, ({ name }) => name),
      ({ name }) => name,
    );
  });

  private classOf({ owner, isRelated }: Member): string {
    const scope = this.tags.scopeNamed(owner);
    return !isRelated && scope && isClassLike(scope) ? owner : '';
  }
}
