import { isClassLike, type TagCompound } from '../../doxygen/tagfile-model';
import type { CompoundPage, Doc, Member } from './model';
import { isPlumbing, roleOf, type Role } from './roles';
import type { TagIndex } from './tag-index';

/** What one page needs to know of the others. */
export class Site {
  private readonly byPage = new Map<string, CompoundPage>();
  private readonly members = new Map<string, Member>();
  private readonly wrappers = new Map<string, string>();

  constructor(
    readonly tags: TagIndex,
    readonly pages: readonly CompoundPage[],
  ) {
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

  private classOf({ owner, isRelated }: Member): string {
    const scope = this.tags.scopeNamed(owner);
    return !isRelated && scope && isClassLike(scope) ? owner : '';
  }
}
