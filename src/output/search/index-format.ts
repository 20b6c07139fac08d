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
  /** A C function that has no C++ form. Its owner is the class or namespace that it belongs to. */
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
   * Whether this is the pages' `own` library, an `other` one, or an `alternative` series of one listed earlier, as
   * gtkmm 3 is of gtkmm 4.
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
  /** The qualified names of the rows' owners; for a section, the title of its page. */
  readonly scopes: readonly string[];
  /** Page addresses, relative to the library's HTML folder. For an unwrapped C function, the address of its C docs. */
  readonly pages: readonly string[];
  /** Base classes. `library` is empty for this library's own. */
  readonly ancestors: readonly (readonly [library: string, qualifiedName: string])[];
  readonly rows: readonly IndexRow[];
  /** The words of the rows' prose, in lower case and sorted. */
  readonly words: readonly string[];
  /**
   * For each of `words`, the rows that contain it, separated by spaces. Each row is a base-36 number: its last digit is
   * the word's weight in that row, and the digits before are the distance from the previous row.
   */
  readonly postings: readonly string[];
  /** The words that are too common to be among `words`. */
  readonly stopWords: readonly string[];
}
