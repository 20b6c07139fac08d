/** What a Devhelp book or a docset lists. */
export interface Book {
  readonly startPage: string;
  readonly chapters: readonly Chapter[];
  readonly keywords: readonly Keyword[];
  /** The topics, the pages of prose and the headers. */
  readonly pages: readonly BookPage[];
}

export interface Chapter {
  readonly name: string;
  readonly link: string;
  readonly children: readonly Chapter[];
}

/** A documented thing that can be looked up by name. */
export interface Keyword {
  /** Qualified. */
  readonly name: string;
  /** A tag file's word for the kind of compound or member, or `signal` or `property`. A friend function is a `function`. */
  readonly kind: string;
  readonly inClass: boolean;
  /** Relative to the HTML folder. */
  readonly page: string;
  /** Empty for the top of the page. */
  readonly anchor: string;
  /** Set on a second name for what another keyword lists. */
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

/** For each keyword in one of the `inline` namespaces, the name that users write: `a::N` beside `a::v1::N`. */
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
