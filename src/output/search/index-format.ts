// What the search's index files hold. The pages' script reads them.

export type EntryKind =
  | 'namespace'
  | 'class'
  | 'struct'
  | 'union'
  | 'concept'
  | 'module'
  | 'enum'
  | 'enumerator'
  | 'typedef'
  | 'constructor'
  | 'destructor'
  | 'method'
  | 'signal'
  | 'property'
  | 'vfunc'
  | 'function'
  | 'variable'
  | 'macro'
  | 'topic'
  | 'page'
  | 'section'
  | 'file'
  /** A C function that has no C++ form. Its owner is the class or namespace that it belongs to. */
  | 'unwrapped';

/** The content of `gmmdoc-index.js`: the libraries that a folder's pages search, the most relevant first. */
export interface LibraryList {
  readonly libraries: readonly ListedLibrary[];
}

export interface ListedLibrary {
  readonly name: string;
  /** The address of its HTML folder, with a `/` at the end. A relative one starts from the list's folder. */
  readonly url: string;
  /** The address of its `LibraryIndex`, from the list's folder. */
  readonly file: string;
  /** `alternative` is another series of a library that is listed before it, as gtkmm 3 is of gtkmm 4. */
  readonly relation: 'own' | 'other' | 'alternative';
}

/** One result of the search. A number is a position in a table of `LibraryIndex`. Empty fields at the end are left off. */
export type IndexRow = readonly [
  kind: number,
  name: string,
  scope: number,
  page: number,
  anchor: string,
  brief?: string,
  cNames?: readonly string[],
  isDeprecated?: 0 | 1,
  ancestors?: readonly number[],
];

/** The index of one library. It does not depend on where the library's pages are. */
export interface LibraryIndex {
  readonly kinds: readonly EntryKind[];
  /** The qualified names of the rows' owners; for a section, the title of its page. */
  readonly scopes: readonly string[];
  /** Relative to the library's HTML folder; for an unwrapped function, the address of its C docs. */
  readonly pages: readonly string[];
  /** Base classes. `library` is empty for this library's own. */
  readonly ancestors: readonly (readonly [library: string, qualifiedName: string])[];
  readonly rows: readonly IndexRow[];
  /** The words of the rows' prose, in lower case and sorted. */
  readonly words: readonly string[];
  /**
   * For each of `words`, the rows that have it, with a space between two. Each is written in base 36: the distance
   * from the row before, and then one digit for the word's weight in that row.
   */
  readonly postings: readonly string[];
  /** The words that are too common to be among `words`. */
  readonly stopWords: readonly string[];
}
