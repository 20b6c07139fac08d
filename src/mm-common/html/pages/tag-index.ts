import { remembering } from '../../../base/remember';
import { withBareNames } from '../../../doxygen/tag-text';
import {
  isClassLike,
  isScope,
  linkTo,
  type TagCompound,
  type TagFile,
  type TagMember,
  type TagTarget,
} from '../../../doxygen/tagfile-model';

/** A dependency's tag file, and the address of its pages. */
export interface LinkedTags {
  readonly tags: TagFile;
  readonly url: string;
}

/** A base class. One that has no docs has only its name. */
export interface Ancestor {
  readonly name: string;
  readonly compound: TagCompound | undefined;
}

/** What the tag files know about the site's members and about every class that it derives from. */
export class TagIndex {
  private readonly members = new Map<string, { member: TagMember; owner: string }>();
  private readonly scopes = new Map<string, TagCompound>();
  private readonly linkedScopes: ReadonlyMap<string, TagCompound>;
  private readonly urls = new Map<TagCompound, string>();
  private readonly children = new Map<TagCompound, TagCompound[]>();

  constructor(own: TagFile, linked: readonly LinkedTags[]) {
    for (const { tags, url } of linked) {
      for (const compound of tags.compounds.filter(isScope)) {
        this.scopes.set(compound.name, compound);
        this.urls.set(compound, url === '' || url.endsWith('/') ? url : `${url}/`);
      }
    }
    this.linkedScopes = new Map(this.scopes);
    // A member is listed in several compounds. The last one counts, and a namespace is surest of being the owner.
    const rank = (compound: TagCompound): number =>
      Number(isScope(compound)) + Number(compound.kind === 'namespace');
    for (const compound of own.compounds.toSorted((a, b) => rank(a) - rank(b))) {
      const owner = isScope(compound) ? compound.name : '';
      if (owner) this.scopes.set(owner, compound);
      for (const member of compound.members) this.members.set(linkTo(member), { member, owner });
    }
    for (const compound of own.compounds.filter(isClassLike))
      for (const { compound: base } of this.basesOf(compound))
        if (base) this.children.set(base, [...(this.children.get(base) ?? []), compound]);
  }

  memberAt(link: string): { member: TagMember; owner: string } | undefined {
    return link === '' ? undefined : this.members.get(link);
  }

  scopeNamed(name: string): TagCompound | undefined {
    return this.scopes.get(name);
  }

  /** A dependency's part of a namespace that the site adds to. */
  linkedPartOf({ kind, name }: TagCompound): TagCompound | undefined {
    return kind === 'namespace' ? this.linkedScopes.get(name) : undefined;
  }

  /** The link to a compound, or to a member of it, whichever library has it. */
  linkOf(compound: TagCompound | undefined, target: TagTarget | undefined = compound): string | undefined {
    return compound && target?.page
      ? (this.urls.get(compound) ?? '') + withBareNames(linkTo(target))
      : undefined;
  }

  namespaceAround(name: string): string {
    const outer = splitName(name)[0];
    return outer === '' || this.scopes.get(outer)?.kind === 'namespace' ? outer : this.namespaceAround(outer);
  }

  /** The public bases. `written` may name more than the tag file, which has only those with docs. */
  basesOf(compound: TagCompound, written: readonly string[] = compound.bases): Ancestor[] {
    const hidden = compound.nonPublicBases.map(compact);
    return written
      .filter((name) => !hidden.includes(compact(name)))
      .map((name) => ({ name: compact(name), compound: this.findClass(name, compound) }));
  }

  /** All public ancestors that have docs, each once, and none before a class that derives from it. */
  readonly ancestorsOf = remembering((compound: TagCompound): TagCompound[] => {
    const seen = new Set([compound]);
    const order: TagCompound[] = [];
    const visit = (each: TagCompound): void => {
      for (const { compound: base } of this.basesOf(each).reverse()) {
        if (!base || seen.has(base)) continue;
        seen.add(base);
        visit(base);
        order.unshift(base);
      }
    };
    visit(compound);
    return order;
  });

  /** The site's classes that derive directly from it. */
  childrenOf(compound: TagCompound): readonly TagCompound[] {
    return this.children.get(compound) ?? [];
  }

  /** Whether it stands for a GObject interface. An object that implements one derives from `Glib::Interface` too. */
  isInterface(compound: TagCompound | undefined): boolean {
    const names = compound ? this.ancestorsOf(compound).map(({ name }) => name) : [];
    return names.includes('Glib::Interface') && !names.includes('Glib::Object');
  }

  private findClass(written: string, user: TagCompound): TagCompound | undefined {
    for (let scope = user.name; scope !== '';) {
      [scope] = splitName(scope);
      for (const name of [written, written.replace(/\s*<.*>$/, '')]) {
        const found = this.scopes.get(scope ? `${scope}::${name}` : name);
        if (found && found !== user && isClassLike(found)) return found;
      }
    }
    return undefined;
  }
}

/** Doxygen writes `A< B >`. */
export function compact(name: string): string {
  return name.replace(/(?<=<) | (?=[>*&])/g, '');
}

/** Splits at the last `::` that is outside template arguments. */
export function splitName(name: string): [owner: string, name: string] {
  for (let at = name.length - 1, depth = 0; at > 0; at--) {
    if (name[at] === '>') depth++;
    else if (name[at] === '<') depth--;
    else if (depth === 0 && name.startsWith('::', at - 1)) return [name.slice(0, at - 1), name.slice(at + 1)];
  }
  return ['', name];
}
