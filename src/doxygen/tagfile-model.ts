/** What a Doxygen tag file says, with the differences between Doxygen's versions evened out. */
export interface TagFile {
  readonly file: string;
  /** Absent before Doxygen 1.8.19, and in files that other programs wrote. */
  readonly doxygenVersion: string | undefined;
  readonly compounds: readonly TagCompound[];
}

/** A place in the HTML. */
export interface TagTarget {
  /** Relative to the HTML folder, always with its extension, not percent-encoded. Empty if there is no page. */
  readonly page: string;
  /** Empty for the top of the page. */
  readonly anchor: string;
}

export interface TagCompound extends TagTarget {
  /** `class`, `struct`, `union`, `namespace`, `concept`, `file`, `group`, `page` and rarer ones. */
  readonly kind: string;
  /** Qualified, such as `Gtk::Button`. Empty in a few third-party files. */
  readonly name: string;
  /** Groups and pages have one. It is plain text, as is that of a section. */
  readonly title: string;
  readonly templateArguments: readonly string[];
  /** As written, so with template arguments and not always qualified. */
  readonly bases: readonly string[];
  /** Those of `bases` that are private or protected. */
  readonly nonPublicBases: readonly string[];
  /** The compounds inside this one. They may be missing from the file. */
  readonly children: readonly TagReference[];
  /** Without the duplicates that Doxygen writes. A namespace's member is also in its file and its group. */
  readonly members: readonly TagMember[];
  readonly sections: readonly TagSection[];
}

export interface TagReference {
  /** The element's name: `class`, `namespace`, `concept`, `subgroup`, `page`, `subpage`, `file`, ... */
  readonly relation: string;
  /** The compound's name; for `subpage`, its page. */
  readonly name: string;
}

export interface TagMember extends TagTarget {
  /** `function`, `variable`, `typedef`, `enumeration`, `enumvalue`, `define`, `friend` and rarer ones. */
  readonly kind: string;
  /** Mostly unqualified; `qualifiedName` gives the full name. */
  readonly name: string;
  /** The return or variable type in Doxygen's spacing, such as `const GtkButton *`. */
  readonly type: string;
  /** Such as `(int width) const`. */
  readonly arglist: string;
  /** `public`, `protected`, `private` or `package`. */
  readonly protection: string;
  /** `non-virtual`, `virtual` or `pure`. */
  readonly virtualness: string;
  readonly isStatic: boolean;
  /** A scoped enum's values. An unscoped enum's are members of kind `enumvalue` beside it. */
  readonly enumValues: readonly TagEnumValue[];
}

export interface TagEnumValue extends TagTarget {
  readonly name: string;
}

/** A `docanchor`: a labelled section or `@anchor` in a description. */
export interface TagSection extends TagTarget {
  readonly title: string;
}

const CLASS_KINDS = new Set(
  'class struct union interface enum exception protocol category service singleton type'.split(' '),
);

export function isClassLike({ kind }: Pick<TagCompound, 'kind'>): boolean {
  return CLASS_KINDS.has(kind);
}

/** Whether the compound's name qualifies its members, as a file's or a group's does not. */
export function isScope(compound: Pick<TagCompound, 'kind'>): boolean {
  return compound.kind === 'namespace' || isClassLike(compound);
}

/** A member's full name. In a file or a group it may lack its namespace: look at scopes first. */
export function qualifiedName(
  compound: Pick<TagCompound, 'kind' | 'name'>,
  { kind, name }: TagMember,
): string {
  if (kind === 'define' || compound.name === '' || !isScope(compound)) return name;
  return name.startsWith(`${compound.name}::`) ? name : `${compound.name}::${name}`;
}

/** `page#anchor`, relative to the HTML folder. */
export function linkTo({ page, anchor }: TagTarget): string {
  return anchor === '' ? page : `${page}#${anchor}`;
}
