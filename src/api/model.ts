import type { Block, Diagram, Doc, Inline } from './doc';
import type { Link, SourcePosition } from './link';
import type { Type } from './type';

export const API_FORMAT = 1;

/** A library's API and docs, as `NAME.api.json` holds them. A flag that is false is left out. */
export interface Api {
  format: typeof API_FORMAT;
  library: Library;
  /** A scope comes before its members, and members are in the order of the header. */
  symbols: ApiSymbol[];
  dependencies: LinkedLibrary[];
  /** The text of each file that symbols come from, by its path. Only where there is no repository to link to. */
  sources?: Record<string, string>;
  /** For `diff`, which must also see what is hidden from Doxygen. */
  code?: HeaderCode;
}

/** A library's headers as a compiler gets them. */
export interface HeaderCode {
  /** The text of each, without comments, by its `#include` name. */
  headers: Record<string, string>;
  /** The macros that the project sets for its docs, as `NAME`, `NAME=VALUE` or `!NAME`. */
  predefined: string[];
}

export interface Library {
  /** Names the tag file and the book, such as `gtkmm-4.0`. */
  name: string;
  title: string;
  version?: string;
  description?: string;
  /** The address of a source line in the repository, with `{file}` and `{line}` to fill in. */
  sourceUrl?: string;
  look: Look;
}

/** What a project has set for its pages. The files lie in the HTML folder. */
export interface Look {
  /** The language of the comments, as HTML names it. */
  language: string;
  colorScheme?: 'light' | 'dark' | 'toggle';
  logo?: string;
  icon?: string;
  /** The author's own HTML. `$relpath^` in it stands for the relative path to the top folder. */
  footer?: string;
  /** LaTeX's `\newcommand`s for the formulas. */
  formulaMacros?: string;
  stylesheets: string[];
}

/** Another library whose docs these link to. */
export interface LinkedLibrary {
  name: string;
  /** The address of its HTML folder. */
  url: string;
  /**
   * During a build, all of the library's symbols. A saved model keeps only the ancestors of its own classes, with their
   * members.
   */
  symbols: ApiSymbol[];
}

export type ApiSymbol =
  | NamespaceSymbol
  | ClassSymbol
  | ConceptSymbol
  | FunctionSymbol
  | VariableSymbol
  | TypedefSymbol
  | EnumSymbol
  | EnumeratorSymbol
  | MacroSymbol
  | FriendClassSymbol
  | CollectionSymbol
  | PageSymbol;

export type Access = 'public' | 'protected' | 'private';

interface SymbolBase extends Link {
  /**
   * Unique in its library, and the same from release to release: the qualified name, and for a function its
   * signature, as in `Gtk::Label::set_text(const Glib::ustring&)`. Anchors are neither, so never key on them.
   */
  key: string;
  /** Without its scope. A specialization has its template arguments. Empty for an unnamed enum or struct. */
  name: string;
  qualifiedName: string;
  /** The key of the class, namespace or enum that declares it; for a page, of the page that it is under. */
  parent?: string;
  /** More places that a tag file names for it. */
  otherAddresses?: string[];
  /** Absent for a public symbol. A private one has no address. */
  access?: Exclude<Access, 'public'>;
  doc: Doc;
  /** The version that added the symbol, such as `4.6`. */
  since?: string;
  deprecated?: Deprecation;
  /** What it wraps. */
  cNames?: CName[];
  /** For a hand-written function: the C functions that no macro wraps, and whose job it does. */
  cEquivalents?: CName[];
  /** For a class or a namespace: the C functions that belong to it and have no C++ form. */
  unwrapped?: CName[];
  source?: SourcePosition;
  /** What to `#include` for it. */
  header?: string;
  /** Empty for an explicit specialization. */
  templateParameters?: Parameter[];
  requires?: Type;
  /** The key of the class that `@relates` or `friend` ties it to. */
  relatedTo?: string;
  /** The title of its `@name` group. The scope's `memberGroups` have the group's text. */
  group?: string;
  /** Set for boilerplate that every wrapper or every class has, and few readers look for, such as `gobj()`. */
  isPlumbing?: boolean;
  /** Graphs of its ancestors, its members' types or its includes, where the project asks for them. */
  diagrams?: Diagram[];
}

export interface Deprecation {
  version?: string;
}

export interface CName {
  kind: 'function' | 'signal' | 'property' | 'vfunc' | 'type' | 'enumerator';
  /** `gtk_label_set_text`, `GtkLabel::activate-link`, `GtkLabel:label`, `GtkLabel`, `GTK_ALIGN_FILL`. */
  name: string;
  /** Its place in the C library's docs. */
  url?: string;
}

export interface Parameter {
  type: Type;
  /** Empty if the declaration gives none. */
  name: string;
  /** What follows the name, such as `[4]`, or `)(int)` for a function pointer. */
  suffix?: string;
  defaultValue?: Type;
}

export interface MemberGroup {
  title: string;
  text: Block[];
}

export interface NamespaceSymbol extends SymbolBase {
  kind: 'namespace';
  isInline?: boolean;
  memberGroups?: MemberGroup[];
}

export interface ClassSymbol extends SymbolBase {
  kind: 'class';
  keyword: 'class' | 'struct' | 'union';
  bases: Base[];
  isFinal?: boolean;
  isAbstract?: boolean;
  /** Whether it stands for a GObject interface. */
  isInterface?: boolean;
  /** The key of the template that it specializes. */
  specializes?: string;
  memberGroups?: MemberGroup[];
}

export interface Base {
  type: Type;
  /** The key of the base class, in this library or a dependency. Absent if none documents it. */
  key?: string;
  access: Access;
  isVirtual?: boolean;
}

export interface ConceptSymbol extends SymbolBase {
  kind: 'concept';
  definition: Type;
}

/** What a function is to a reader. It decides the section on a page, and the kind in the search and the books. */
export type Role = 'constructor' | 'method' | 'signal' | 'property' | 'vfunc' | 'function';

export interface FunctionSymbol extends SymbolBase {
  kind: 'function';
  /** A destructor and a static `create()` count as `constructor`. */
  role: Role;
  /** Empty for a constructor, a destructor and a conversion. */
  result: Type;
  parameters: Parameter[];
  /** What stands before the result: `static`, `virtual`, `explicit`, `constexpr`, `friend`. */
  specifiers: string[];
  /** What follows the parameters: `const`, `&`, `noexcept`, `override`, `final`, `= 0`, `= delete`, `= default`. */
  qualifiers: string[];
  /** The type after `->`. */
  trailingResult?: Type;
  /** Also true where only a base class says `virtual`. */
  isVirtual?: boolean;
  /** The virtual function of a base class that it overrides. */
  overrides?: Link;
  /** The key of the non-const overload that otherwise equals this one. The two share an entry on the page. */
  constTwinOf?: string;
  signal?: SignalFacts;
  property?: PropertyFacts;
}

export interface SignalFacts {
  /** The signature of a handler. */
  result: Type;
  parameters: Parameter[];
  flags?: Inline[];
}

export interface PropertyFacts {
  type: Type;
  isReadable: boolean;
  isWritable: boolean;
  defaultValue?: Inline[];
  /** The keys of its getter and setter. */
  accessors: string[];
}

export interface VariableSymbol extends SymbolBase {
  kind: 'variable';
  type: Type;
  /** What follows the name, such as `[4]` or ` : 3`. */
  suffix?: string;
  /** `static`, `constexpr`, `mutable`, `extern`. */
  specifiers: string[];
  /** With its `=` or its braces. */
  initializer?: Type;
}

export interface TypedefSymbol extends SymbolBase {
  kind: 'typedef';
  /** The whole type that it stands for. */
  type: Type;
}

export interface EnumSymbol extends SymbolBase {
  kind: 'enum';
  isScoped?: boolean;
  underlyingType?: Type;
}

/** Its `parent` is its enum. The name of an unscoped enum is not part of its `qualifiedName`. */
export interface EnumeratorSymbol extends SymbolBase {
  kind: 'enumerator';
  /** As written, without the `=`. */
  initializer?: Type;
  /** In decimal, where it can be worked out. */
  value?: string;
}

export interface MacroSymbol extends SymbolBase {
  kind: 'macro';
  /** Absent for a macro that takes no arguments. */
  parameterNames?: string[];
  definition?: Type;
}

export interface FriendClassSymbol extends SymbolBase {
  kind: 'friend';
  keyword: string;
}

/** A page that lists symbols which are declared elsewhere. Its key starts with its kind: `topic:Widgets`. */
export interface CollectionSymbol extends SymbolBase {
  kind: 'topic' | 'file' | 'folder' | 'module';
  title: Inline[];
  /** The keys of the listed symbols. */
  contents: string[];
  memberGroups?: MemberGroup[];
}

/** A page of prose. Its key is `page:` and its name. The pages under one parent are in reading order. */
export interface PageSymbol extends SymbolBase {
  kind: 'page';
  /** `main` is the first page, `page` a comment's `@page`, and `example` a source file. */
  role: 'main' | 'page' | 'guide' | 'example';
  title: Inline[];
  /** For a program, which is an example whose source ends its text: its calls of the library's functions. */
  calls?: Call[];
  /** For a guide: the classes that its sections discuss. */
  discussions?: Discussion[];
  /** The pages of the C library's docs that it lists. The search finds them by their titles. */
  externalPages?: ExternalPage[];
}

export interface ExternalPage {
  /** The title of the manual that it is in. */
  manual: string;
  title: string;
  url: string;
}

export interface Call {
  /** The function's key. */
  key: string;
  /** Set if the types of the arguments do not tell which overload is meant. */
  isAnyOverload?: boolean;
  /** Set for a constructor that is called through a function such as `make_managed`. */
  isForwarded?: boolean;
  /** The line of the function's name. */
  line: number;
  /** The first and the last line of the statement. */
  lines: [number, number];
}

export interface Discussion {
  /** The class's key. */
  key: string;
  /** The dependency that has the class. Absent for the guide's own library. */
  library?: string;
  /** The section's anchor; absent for the top of the page. */
  anchor?: string;
  title: string;
  /** Grows with each mention. */
  weight: number;
}
