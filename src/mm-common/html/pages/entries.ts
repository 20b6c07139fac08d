import { isClassLike, linkTo, type TagCompound, type TagFile } from '../../../doxygen/tagfile-model';
import type { EntryKind, SiteEntry } from '../../../output/search/site-entry';
import { textOf } from './elements';
import type { Doc, Member } from './model';
import { NO_DOC } from './read/doc';
import { roleOf, type Role } from './roles';
import type { Site } from './site';
import { compact, splitName } from './tag-index';

const COMPOUND_KINDS: Readonly<Record<string, EntryKind>> = {
  namespace: 'namespace',
  struct: 'struct',
  union: 'union',
  concept: 'concept',
  module: 'module',
  group: 'topic',
  page: 'page',
  file: 'file',
};

function entry(kind: EntryKind, name: string, owner: string, link: string, doc: Doc): SiteEntry {
  const cNames = doc.wrapped.map((wrapped) => wrapped.name);
  return {
    kind,
    name,
    owner: compact(owner),
    link,
    brief: textOf(doc.brief),
    cNames,
    since: /\d[\w.]*\w|\d/.exec(textOf(doc.since ?? ''))?.[0],
    isDeprecated: doc.isDeprecated,
    ancestors: [],
  };
}

const kindOf = (role: Role): EntryKind => (role === 'static' || role === 'protected' ? 'method' : role);

/** All that the site documents. `pages` are those that exist, and `unread` those that stay as Doxygen wrote them. */
export function siteEntries(
  own: TagFile,
  site: Site,
  pages: ReadonlySet<string>,
  unread: ReadonlySet<string>,
): SiteEntry[] {
  return own.compounds
    .filter(({ page }) => pages.has(page) && !page.startsWith('index.'))
    .flatMap((compound) => {
      const page = site.pageAt(compound.page);
      const members = unread.has(compound.page)
        ? taggedEntries(compound)
        : (page?.compound === compound ? page.members : []).flatMap((member) =>
            memberEntries(member, compound.page, site),
          );
      return [...compoundEntries(compound, page?.doc ?? NO_DOC, site), ...members];
    });
}

function compoundEntries(compound: TagCompound, doc: Doc, site: Site): SiteEntry[] {
  const kind = COMPOUND_KINDS[compound.kind] ?? (isClassLike(compound) ? 'class' : undefined);
  if (!kind) return [];
  const [owner, name] = compound.title ? ['', compound.title] : splitName(compact(compound.name));
  const ancestors = site.tags.ancestorsOf(compound).map((ancestor) => compact(ancestor.name));
  return [{ ...entry(kind, name, owner, linkTo(compound), doc), ancestors }];
}

function memberEntries(member: Member, page: string, site: Site): SiteEntry[] {
  const { name, owner, link, anchors, signature, kind, arglist } = member;
  if (anchors.length === 0 || (kind === 'friend' && !arglist.startsWith('('))) return [];
  const isScoped = member.enumerators.length > 0 && /^enum (class|struct)\b/.test(textOf(signature));
  const scope = isScoped ? [owner, name].filter(Boolean).join('::') : owner;
  const doc = member.doc.html === '' && member.twin ? member.twin.doc : member.doc;
  return [
    ...(name === '' ? [] : [entry(kindOf(site.roleOf(member)), name, owner, link, doc)]),
    ...member.enumerators.map((each) =>
      entry('enumerator', each.name, scope, each.anchor ? `${page}#${each.anchor}` : link, each.doc),
    ),
  ];
}

function taggedEntries(compound: TagCompound): SiteEntry[] {
  const owner = isClassLike(compound) || compound.kind === 'namespace' ? compound.name : '';
  return compound.members
    .filter(({ page }) => page === compound.page)
    .map((member) => {
      const kind =
        member.kind === 'enumvalue'
          ? 'enumerator'
          : kindOf(roleOf(member, isClassLike(compound) ? owner : ''));
      return entry(kind, member.name, owner, linkTo(member), NO_DOC);
    });
}
