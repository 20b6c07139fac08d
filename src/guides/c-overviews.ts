import type { Block } from '../api/doc';
import type { Api, PageSymbol } from '../api/model';
import type { OverviewPages } from '../capi/gir/doc-books';

/** The installed docs of a C library that the project's build files name. */
export interface CLibraryDocs extends OverviewPages {
  /** The prefixes of the library's C type names, such as `Gtk`. */
  readonly prefixes: readonly string[];
}

const NAME = 'c-library-guides';

/** The page that lists the overview pages of the C libraries that the model wraps, if they have any. */
export function cOverviewPage({ symbols }: Api, libraries: readonly CLibraryDocs[]): PageSymbol | undefined {
  const cTypes = symbols.flatMap(({ cNames = [] }) =>
    cNames.flatMap(({ kind, name }) => (kind === 'type' ? name : [])),
  );
  const isWrapped = (prefix: string): boolean =>
    cTypes.some((name) => name.startsWith(prefix) && /[A-Z]/.test(name[prefix.length] ?? ''));
  const listed = libraries
    .filter(({ pages, prefixes }) => pages.length > 0 && prefixes.some(isWrapped))
    .sort((a, b) => b.pages.length - a.pages.length);
  if (listed.length === 0) return undefined;
  const body = listed.flatMap(({ manual, pages }): Block[] => [
    { kind: 'heading', level: 2, children: [manual] },
    {
      kind: 'list',
      items: pages.map(({ title, url }) => ({
        blocks: [{ kind: 'paragraph', children: [{ kind: 'url', url, children: [title] }] }],
      })),
    },
  ]);
  return {
    kind: 'page',
    role: 'guide',
    key: `page:${NAME}`,
    name: NAME,
    qualifiedName: NAME,
    address: `${NAME}.html`,
    title: ["The C library's guides"],
    doc: {
      brief: ['Their ideas hold for C++ too, and the search here finds the C++ form of a C name.'],
      body,
    },
    externalPages: listed.flatMap(({ manual, pages }) => pages.map((page) => ({ manual, ...page }))),
  };
}
