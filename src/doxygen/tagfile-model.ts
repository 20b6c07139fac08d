/** The contents of a Doxygen tag file, in the same form for all versions of Doxygen. */
export interface TagFile {
  readonly file: string;
  /** The version of Doxygen that wrote the file. Absent before 1.8.19, and if another program wrote it. */
  readonly doxygenVersion: string | undefined;
  readonly compounds: readonly TagCompound[];
}

/** A page of the docs, and an anchor on it. */
export interface TagTarget {
  /**
   * The page's path in the HTML folder, always with its extension, and not percent-encoded. Empty if there is no page.
   */
  readonly page: string;
  /** The anchor, without `#`. Empty for the top of the page. */
  readonly anchor: string;
}

/**
 * A "compound" is Doxygen's word for anything with a page of its own: a class, a namespace, a file, a group or a page.
 */
export interface TagCompound extends TagTarget {
  /** Usually `class`, `struct`, `union`, `namespace`, `concept`, `file`, `group` or `page`. */
  readonly kind: string;
  /** The qualified name, such as `Gtk::Button`. Empty in a few third-party tag files. */
  readonly name: string;
  /** The title of a group or a page, as plain text. Empty for other compounds. */
  readonly title: string;
  readonly templateArguments: readonly string[];
  /** The base classes as the header writes them: with template arguments, and not always qualified. */
  readonly bases: readonly string[];
  /** Those of `bases` that are private or protected. */
  readonly nonPublicBases: readonly string[];
  /** References to the compounds inside this one. The tag file need not have an entry for each. */
  readonly children: readonly TagReference[];
  /**
   * The members, without the duplicates that Doxygen writes. A namespace's member is also listed by its file and its
   * group.
   */
  readonly members: readonly TagMember[];
  readonly sections: readonly TagSection[];
}

export interface TagReference {
  /** The element's name: `class`, `namespace`, `concept`, `subgroup`, `page`, `subpage`, `file`, ... */
  readonly relation: string;
  /** The name of the compound that is referred to. For `subpage` it is the page's file name. */
  readonly name: string;
}

export interface TagMember extends TagTarget {
  /** Usually `function`, `variable`, `typedef`, `enumeration`, `enumvalue`, `define` or `friend`. */
  readonly kind: string;
  /** The name, usually unqualified. The function `qualifiedName` returns the full name. */
  readonly name: string;
  /** The return or variable type in Doxygen's spacing, such as `const GtkButton *`. */
  readonly type: string;
  /** A function's parameters and qualifiers, such as `(int width) const`. */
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

/** Whether a compound is a namespace or a class, whose name qualifies its members. A file or a group is not. */
export function isScope(compound: Pick<TagCompound, 'kind'>): boolean {
  return compound.kind === 'namespace' || isClassLike(compound);
}

/**
 * A member's qualified name. If `compound` is a file or a group, the name may lack its namespace, so prefer the
 * member's entry in a namespace or class.
 */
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
