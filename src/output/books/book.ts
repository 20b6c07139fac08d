/**
 * The table of contents and the search index for an offline viewer: a book for Devhelp, or a docset for Zeal or Dash.
 */
export interface Book {
  readonly startPage: string;
  readonly chapters: readonly Chapter[];
  readonly keywords: readonly Keyword[];
  /** The searchable pages that are not keywords: topics, pages of prose, the guides' sections and header files. */
  readonly pages: readonly BookPage[];
}

export interface Chapter {
  readonly name: string;
  readonly link: string;
  readonly children: readonly Chapter[];
}

/** A documented thing that can be looked up by name. */
export interface Keyword {
  /** The qualified name, such as `Gtk::Label::set_text`. */
  readonly name: string;
  /**
   * The symbol's kind as Doxygen's tag files name it (`class`, `enumvalue`), or `signal` or `property`. A friend
   * function is a `function`.
   */
  readonly kind: string;
  readonly inClass: boolean;
  /** The page that documents the symbol, relative to the HTML folder. */
  readonly page: string;
  /** The symbol's anchor on that page. Empty for the top of the page. */
  readonly anchor: string;
  /** Set if this is a second name for a symbol that has its own keyword, such as the C name of a method. */
  readonly isAlias?: boolean;
  since?: string | undefined;
  deprecated?: string | undefined;
}

export interface BookPage {
  readonly kind: 'topic' | 'page' | 'section' | 'file';
  readonly title: string;
  readonly link: string;
}

export function addressOf({ page, anchor }: Keyword): string {
  return anchor === '' ? page : `${page}#${anchor}`;
}

/** Makes an alias for each keyword in an inline namespace, with the name that users write: `a::N` for `a::v1::N`. */
export function inlineAliases(keywords: readonly Keyword[], inline: ReadonlySet<string>): Keyword[] {
  if (inline.size === 0) return [];
  const taken = new Set(keywords.map(({ name }) => name));
  return keywords.flatMap((keyword) => {
    if (inline.has(keyword.name)) return [];
    const parts = keyword.name.split('::');
    const name = parts.filter((_part, at) => !inline.has(parts.slice(0, at + 1).join('::'))).join('::');
    return taken.has(name) ? [] : { ...keyword, name, isAlias: true };
  });
}
