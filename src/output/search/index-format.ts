// The format of the search index files, which the browser script reads.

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
  /** A C function that has no C++ wrapper. It is listed under the C++ class or namespace where a wrapper would be. */
  | 'unwrapped';

/** The content of `gmmdoc-index.js`: the libraries that a folder's pages search, the most relevant first. */
export interface LibraryList {
  readonly libraries: readonly ListedLibrary[];
}

export interface ListedLibrary {
  readonly name: string;
  /**
   * The address of the library's HTML folder, ending in `/`. A relative one starts from the folder of
   * `gmmdoc-index.js`.
   */
  readonly url: string;
  /** The address of the file with the library's `LibraryIndex`, relative to the folder of `gmmdoc-index.js`. */
  readonly file: string;
  /**
   * How the library relates to the pages being viewed: it is their `own`, an `other` library, or an `alternative` major
   * version of a library earlier in the list, as gtkmm 3 is of gtkmm 4.
   */
  readonly relation: 'own' | 'other' | 'alternative';
}

/**
 * One searchable item. `kind`, `scope`, `page` and `ancestors` are indexes into the tables of `LibraryIndex`. Empty
 * fields at the end are left off.
 */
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
  /**
   * The classes and namespaces that contain the rows' items, by qualified name. For a section, the title of its page.
   */
  readonly scopes: readonly string[];
  /** Page addresses, relative to the library's HTML folder. For an unwrapped C function, the address of its C docs. */
  readonly pages: readonly string[];
  /** The base classes that the rows refer to. `library` is empty for a class of the indexed library itself. */
  readonly ancestors: readonly (readonly [library: string, qualifiedName: string])[];
  readonly rows: readonly IndexRow[];
  /** The words of the rows' prose, in lower case and sorted. */
  readonly words: readonly string[];
  /**
   * For each of `words`, a space-separated list of the rows that contain the word. Each item is a base-36 number: its
   * last digit is the word's weight in the row, and the other digits are the row's index minus the previous item's.
   */
  readonly postings: readonly string[];
  /** The words that are too common to be among `words`. */
  readonly stopWords: readonly string[];
}
