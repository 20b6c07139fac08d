import type { Block, Diagram, Doc, Inline } from './doc';
import type { Link, SourcePosition } from './link';
import type { Type } from './type';

export const API_FORMAT = 1;

/** A library's API and docs, as `NAME.api.json` holds them. A flag that is false is left out. */
export interface Api {
  format: typeof API_FORMAT;
  library: Library;
  /** The library's own symbols. A class or namespace comes before its members, which are in the order of the header. */
  symbols: ApiSymbol[];
  dependencies: LinkedLibrary[];
  /** The text of each source file, by its path, for the "Source" links. Absent if those links lead to a repository. */
  sources?: Record<string, string>;
  /** The headers' code, for `gmmdoc diff`, which must also see declarations that are hidden from Doxygen. */
  code?: HeaderCode;
}

/** A library's headers, including the parts that are hidden from Doxygen. */
export interface HeaderCode {
  /** The text of each header, without comments, by its `#include` name. */
  headers: Record<string, string>;
  /** The macros that the project sets for its docs, as `NAME`, `NAME=VALUE` or `!NAME`. */
  predefined: string[];
}

export interface Library {
  /** The library's name, such as `gtkmm-4.0`. The tag file and the Devhelp book are named after it. */
  name: string;
  title: string;
  version?: string;
  description?: string;
  /** The address of a source line in the repository, with `{file}` and `{line}` to fill in. */
  sourceUrl?: string;
  look: Look;
}

/** The project's settings for the appearance of its pages. File names are relative to the HTML folder. */
export interface Look {
  /** The human language of the docs, as a code for HTML's `lang` attribute. */
  language: string;
  colorScheme?: 'light' | 'dark' | 'toggle';
  logo?: string;
  icon?: string;
  /** The HTML of the pages' footer. `$relpath^` in it stands for the relative path to the top folder. */
  footer?: string;
  /** LaTeX's `\newcommand`s for the formulas. */
  formulaMacros?: string;
  stylesheets: string[];
}

/** A dependency whose docs this library's pages link to. */
export interface LinkedLibrary {
  name: string;
  /** The address of the dependency's HTML folder. */
  url: string;
  /**
   * The dependency's symbols. A build has all of them. A saved model keeps only the classes that the documented
   * library's classes inherit from, with their members.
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
   * The symbol's identifier: its qualified name and, for a function, its signature, as in `Gtk::Label::set_text(const
   * Glib::ustring&)`. Unlike an anchor, it is unique in the library and stable across releases.
   */
  key: string;
  /**
   * The name without its scope. A specialization's includes its template arguments. Empty for an unnamed enum or
   * struct.
   */
  name: string;
  qualifiedName: string;
  /** The key of the class, namespace or enum that declares the symbol. For a page, the key of its parent page. */
  parent?: string;
  /**
   * Further addresses that must lead to this symbol, because the Doxygen tag file offers them to other libraries' docs.
   */
  otherAddresses?: string[];
  /** The member's access level, absent if it is public. A private member is on no page. */
  access?: Exclude<Access, 'public'>;
  doc: Doc;
  /** The version that added the symbol, such as `4.6`. */
  since?: string;
  deprecated?: Deprecation;
  /** The C function, type, signal or other C name that the symbol wraps. */
  cNames?: CName[];
  /** For a hand-written function: the C functions that it replaces. Only C functions that no macro wraps are listed. */
  cEquivalents?: CName[];
  /** For a class or a namespace: the C functions that belong to it and have no C++ form. */
  unwrapped?: CName[];
  source?: SourcePosition;
  /** The header to `#include` for the symbol. */
  header?: string;
  /** The template's parameters. Absent if the symbol is not a template, and empty for an explicit specialization. */
  templateParameters?: Parameter[];
  requires?: Type;
  /** The key of the class that the symbol is a friend of, or that its comment names with `@relates`. */
  relatedTo?: string;
  /**
   * The title of the Doxygen `@name` group that the member is in. The group's text is in the scope's `memberGroups`.
   */
  group?: string;
  /** Set for boilerplate that every wrapper or every class has, and few readers look for, such as `gobj()`. */
  isPlumbing?: boolean;
  /** Inheritance, collaboration and include graphs, if the project asks for them. */
  diagrams?: Diagram[];
}

export interface Deprecation {
  version?: string;
}

export interface CName {
  kind: 'function' | 'signal' | 'property' | 'vfunc' | 'type' | 'enumerator' | 'constant' | 'field';
  /** For example `gtk_label_set_text`, `GtkLabel::activate-link`, `GtkLabel:label`, `GtkLabel` or `GTK_ALIGN_FILL`. */
  name: string;
  /** The name's address in the C library's docs. */
  url?: string;
}

export interface Parameter {
  type: Type;
  /** The parameter's name. Empty if the declaration gives none. */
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
  /** Whether the class wraps a GObject interface. */
  isInterface?: boolean;
  /** For a specialization, the key of its template. */
  specializes?: string;
  memberGroups?: MemberGroup[];
}

export interface Base {
  type: Type;
  /** The key of the base class, in this library or a dependency. Absent if the base class is documented in neither. */
  key?: string;
  access: Access;
  isVirtual?: boolean;
}

export interface ConceptSymbol extends SymbolBase {
  kind: 'concept';
  definition: Type;
}

/**
 * A function's category. It decides the function's section on a page, and its kind in the search and in Devhelp books.
 */
export type Role = 'constructor' | 'method' | 'signal' | 'property' | 'vfunc' | 'function';

export interface FunctionSymbol extends SymbolBase {
  kind: 'function';
  /** The function's category. A destructor and a static `create()` count as `constructor`. */
  role: Role;
  /** The return type. Empty for a constructor, a destructor and a conversion operator. */
  result: Type;
  parameters: Parameter[];
  /** The keywords before the return type: `static`, `virtual`, `explicit`, `constexpr`, `friend`. */
  specifiers: string[];
  /** What follows the parameters: `const`, `&`, `noexcept`, `override`, `final`, `= 0`, `= delete`, `= default`. */
  qualifiers: string[];
  /** The type after `->`. */
  trailingResult?: Type;
  /** Whether the function is virtual, even if only a base class says so. */
  isVirtual?: boolean;
  /** The base class's virtual function that this one overrides. */
  overrides?: Link;
  /** The key of the non-const overload that otherwise equals this one. The two share an entry on the page. */
  constTwinOf?: string;
  signal?: SignalFacts;
  property?: PropertyFacts;
}

export interface SignalFacts {
  /** The return type of a handler for the signal. `parameters` has its parameters. */
  result: Type;
  parameters: Parameter[];
  flags?: Inline[];
}

export interface PropertyFacts {
  type: Type;
  isReadable: boolean;
  isWritable: boolean;
  defaultValue?: Inline[];
  /** The keys of the property's getter and setter. */
  accessors: string[];
}

export interface VariableSymbol extends SymbolBase {
  kind: 'variable';
  type: Type;
  /** What follows the name, such as `[4]` or ` : 3`. */
  suffix?: string;
  /** The keywords before the type: `static`, `constexpr`, `mutable`, `extern`. */
  specifiers: string[];
  /** The initializer, including its `=` or its braces. */
  initializer?: Type;
}

export interface TypedefSymbol extends SymbolBase {
  kind: 'typedef';
  /** The aliased type. */
  type: Type;
}

export interface EnumSymbol extends SymbolBase {
  kind: 'enum';
  isScoped?: boolean;
  underlyingType?: Type;
}

/** A value of an enum, which is its `parent`. The name of an unscoped enum is not part of its `qualifiedName`. */
export interface EnumeratorSymbol extends SymbolBase {
  kind: 'enumerator';
  /** The initializer as written, without the `=`. */
  initializer?: Type;
  /** The numeric value in decimal. Absent if it cannot be computed, as when it depends on a macro. */
  value?: string;
}

export interface MacroSymbol extends SymbolBase {
  kind: 'macro';
  /** The names of the macro's parameters. Absent for a macro that takes no arguments. */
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
  /** `main` is the front page, `page` a Doxygen `@page`, `guide` a page of a guide, and `example` a source file. */
  role: 'main' | 'page' | 'guide' | 'example';
  title: Inline[];
  /** For an example program, whose source is the last block of `doc`: its calls of the library's functions. */
  calls?: Call[];
  /** For a guide: the classes that its sections discuss. */
  discussions?: Discussion[];
  /** The pages of the C library's docs that this page links to. The search finds them by their titles. */
  externalPages?: ExternalPage[];
}

export interface ExternalPage {
  /** The title of the manual that holds the page. */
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
  /** How much the section discusses the class. Each mention adds to it. */
  weight: number;
}
