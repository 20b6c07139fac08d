import type { TagCompound, TagMember } from '../../../doxygen/tagfile-model';

/** The parts of any page of Doxygen's. All are HTML. */
export interface Frame {
  /** Relative to the HTML folder. */
  readonly page: string;
  readonly language: string;
  readonly head: string;
  readonly project: {
    readonly name: string;
    readonly version: string;
    readonly brief: string;
    readonly logo: string;
  };
  /** The rows of the menu. The first is the site's own, and the others belong to this page. */
  readonly menus: readonly (readonly MenuItem[])[];
  readonly title: string;
  /** Links to the topics that it belongs to. */
  readonly topics: readonly string[];
  readonly labels: readonly string[];
  /** Doxygen's list of all its members. A long name is hashed, so one page's name does not tell the other's. */
  readonly memberList: string | undefined;
  readonly contents: string;
  /** Those in `contents`. */
  readonly anchors: ReadonlySet<string>;
  readonly footer: string;
}

export interface MenuItem {
  readonly href: string;
  readonly label: string;
  readonly isCurrent: boolean;
}

/** A name in the C library, and its HTML, which may be a link. */
export interface Wrapped {
  readonly name: string;
  readonly html: string;
}

/** A comment as Doxygen printed it, less the parts that have their own place on our pages. */
export interface Doc {
  readonly html: string;
  /** HTML with no links, so that it can stand on any page. */
  readonly brief: string;
  readonly since: string | undefined;
  readonly isDeprecated: boolean;
  readonly wrapped: readonly Wrapped[];
}

export type MemberFacts = Pick<
  TagMember,
  'kind' | 'name' | 'type' | 'arglist' | 'protection' | 'virtualness' | 'isStatic'
>;

/** An author's `@name` group. */
export interface MemberGroup {
  readonly title: string;
  readonly text: string;
}

export interface Enumerator {
  readonly anchor: string;
  readonly name: string;
  readonly value: string;
  readonly doc: Doc;
}

export interface Member extends MemberFacts {
  /** Where its text is, which may be a topic's page. Empty if it has no anchor. */
  readonly link: string;
  /** Its anchors, if its text is on this page. */
  readonly anchors: readonly string[];
  readonly owner: string;
  /** A friend, or a function that `@relates` brought to a class. */
  readonly isRelated: boolean;
  readonly signature: string;
  readonly doc: Doc;
  readonly enumerators: readonly Enumerator[];
  readonly group: MemberGroup | undefined;
  /** The overload that differs only in being const. */
  readonly twin?: Member;
}

/** A class, namespace, topic or file that a page lists. */
export interface Listed {
  readonly link: string;
  /** Plain text. */
  readonly name: string;
  /** Doxygen's name for the table that had it, such as `nested-classes`. */
  readonly table: string;
}

/** The page of a class, a namespace, a topic, a module or a file. */
export interface CompoundPage {
  readonly frame: Frame;
  readonly compound: TagCompound;
  readonly include: string;
  /** For a template, its parameters and its name. */
  readonly declaration: string;
  /** As written, also those that have no docs. Missing where Doxygen drew a diagram. */
  readonly bases: readonly string[] | undefined;
  readonly diagrams: readonly string[];
  readonly doc: Doc;
  /** The first image of the description, as seen from the top folder. */
  readonly picture: string | undefined;
  readonly members: readonly Member[];
  readonly listed: readonly Listed[];
}
