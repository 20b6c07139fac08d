import {
  isClassLike,
  isScope,
  qualifiedName,
  type TagCompound,
  type TagMember,
  type TagTarget,
} from '../../doxygen/tagfile-model';
import type { Keyword } from '../../output/books/book';

/**
 * Lists a book keyword for every documented symbol, once, in the tag file's order. xsl/tagfile-to-devhelp2.xsl does the
 * same.
 */
export function listKeywords(compounds: readonly TagCompound[]): Keyword[] {
  const places = new Places();
  const owners = chooseOwners(compounds, places);
  const namespaces = compounds.filter(({ kind }) => kind === 'namespace').map(({ name }) => `${name}::`);
  namespaces.sort((a, b) => b.length - a.length);
  const keywords: Keyword[] = [];
  const add = ({ page, anchor }: TagTarget, name: string, kind: string, inClass: boolean): void => {
    if (page !== '' && !isAnonymous(name)) keywords.push({ name, kind, inClass, page, anchor });
  };

  for (const compound of compounds) {
    const { name: scope, kind } = compound;
    const isNamed = (isScope(compound) || kind === 'concept' || kind === 'module') && scope !== '';
    if (isNamed && places.claim(compound.page, ` ${scope}`)) add(compound, scope, kind, false);
    const inClass = isClassLike(compound);
    for (const member of compound.members) {
      if (!owners.has(member)) continue;
      if (member.kind === 'friend') {
        // A friend function is a member of the namespace around its class.
        const outer = member.name.includes('::') ? '' : namespaces.find((prefix) => scope.startsWith(prefix));
        add(member, (outer ?? '') + member.name, 'function', false);
        continue;
      }
      if (inClass && !member.isStatic && isGlibWrap(member)) {
        add(member, 'Glib::wrap', 'function', false);
        continue;
      }
      const name = qualifiedName(compound, member);
      add(member, name, member.kind, inClass);
      for (const value of member.enumValues) {
        const valueName = `${name}::${value.name}`;
        if (places.claim(value.page, value.anchor || valueName)) add(value, valueName, 'enumvalue', inClass);
      }
    }
  }
  return keywords;
}

/**
 * Picks the one entry of each member that becomes its keyword. A tag file may list a member under its namespace, a
 * class, a group and a file. The namespace's entry is preferred, and then the class's.
 */
function chooseOwners(compounds: readonly TagCompound[], places: Places): Set<TagMember> {
  const rank = (compound: TagCompound): number =>
    compound.kind === 'namespace' ? 0 : isScope(compound) ? 1 : 2;
  const owners = new Set<TagMember>();
  for (const compound of compounds.toSorted((a, b) => rank(a) - rank(b))) {
    for (const member of compound.members) {
      const isFriendClass = member.kind === 'friend' && !member.arglist.includes('(');
      if (isFriendClass || member.name === '') continue;
      // A tag file that Doxygen did not write may have no anchors. Its members are then told apart by name.
      const place = member.anchor || `${isScope(compound) ? compound.name : ''}::${member.name}`;
      if (places.claim(member.page, place)) owners.add(member);
    }
  }
  return owners;
}

class Places {
  private readonly byPage = new Map<string, Set<string>>();

  /** Marks a link target as listed. Returns false if it already was. */
  claim(page: string, place: string): boolean {
    let taken = this.byPage.get(page);
    if (!taken) this.byPage.set(page, (taken = new Set()));
    return taken.size < taken.add(place).size;
  }
}

function isAnonymous(name: string): boolean {
  return name.includes('@');
}

/** Recognizes `Glib::wrap()`. Its comment has `@relates`, so Doxygen lists it as a member of the wrapped class. */
function isGlibWrap({ name, arglist }: TagMember): boolean {
  return name === 'wrap' && /^\([^,]*\* ?object(, bool take_copy\b[^,]*)?\)/.test(arglist);
}
