/** A place in one library's pages. Every symbol has these fields, so a symbol can be used as a link. */
export interface Link {
  /** `page.html#anchor`, relative to that library's HTML folder. Empty for a symbol that has no page. */
  address: string;
  /** The name of the dependency whose pages hold the address. Absent for the library that is being documented. */
  library?: string;
}

/** A line in the project. */
export interface SourcePosition {
  /**
   * The file's path from the project's folder, with `/` separators. For generated code, the `.hg` file it came from.
   */
  file: string;
  line: number;
}

/** Copies only the link's fields from an object that has more. */
export function linkTo({ address, library }: Link): Link {
  return library === undefined ? { address } : { address, library };
}

export function pageOf({ address }: Link): string {
  const hash = address.indexOf('#');
  return hash < 0 ? address : address.slice(0, hash);
}

/** The part of a link's address after `#`. Empty for the top of a page. */
export function anchorOf({ address }: Link): string {
  const hash = address.indexOf('#');
  return hash < 0 ? '' : address.slice(hash + 1);
}
