import { forEachBlock } from '../../api/doc-walk';
import type { ApiSymbol, ClassSymbol } from '../../api/model';
import { compareVersions, firstOfEach, groupedBy, sortedBy } from '../../api/order';
import { deprecationNoteOf, summaryOf } from '../../api/summary';
import { INDEX_PAGES, newApiLink, versionAnchor } from '../addresses';
import { inlines, Prose } from './doc';
import { isListed, listingSections, titleOf } from './listing';
import { breakable, joined, markup, type Content } from './markup';
import { categoryOf } from './member-sections';
import type { Body, Page, Section } from './page';
import { titleHeader } from './prose-page';

/** A page that lists a library's symbols. */
export interface IndexPage {
  readonly name: string;
  readonly title: string;
  /** The page's label in the top bar. Absent if the top bar does not link to the page. */
  readonly menuLabel?: string;
  /**
   * Whether the page also lists "plumbing": boilerplate members such as `gobj()`, which other lists omit. The "New API"
   * page does, because those members' "Since" badges link to it.
   */
  readonly hasPlumbing?: boolean;
  readonly lists: (symbol: ApiSymbol) => boolean;
  readonly write: (symbols: readonly ApiSymbol[], page: Page) => Partial<Body>;
}

const ofKinds =
  (...kinds: ApiSymbol['kind'][]) =>
  ({ kind }: ApiSymbol): boolean =>
    kinds.includes(kind);

export const INDEXES: readonly IndexPage[] = [
  {
    name: INDEX_PAGES.pages,
    title: 'Pages',
    menuLabel: 'Pages',
    lists: (each) => each.kind === 'page' && each.role !== 'main' && each.role !== 'example',
    write: nested,
  },
  {
    name: INDEX_PAGES.topics,
    title: 'Topics',
    menuLabel: 'Topics',
    lists: ofKinds('topic', 'module'),
    write: nested,
  },
  {
    name: INDEX_PAGES.namespaces,
    title: 'Namespaces',
    menuLabel: 'Namespaces',
    lists: ofKinds('namespace'),
    write: nested,
  },
  {
    name: INDEX_PAGES.classes,
    title: 'Classes',
    menuLabel: 'Classes',
    lists: ofKinds('class', 'concept'),
    write: classList,
  },
  { name: INDEX_PAGES.hierarchy, title: 'Class hierarchy', lists: ofKinds('class'), write: hierarchy },
  { name: INDEX_PAGES.files, title: 'Files', menuLabel: 'Files', lists: ofKinds('file'), write: nested },
  {
    name: INDEX_PAGES.examples,
    title: 'Examples',
    menuLabel: 'Examples',
    lists: (each) => each.kind === 'page' && each.role === 'example',
    write: nested,
  },
  {
    name: INDEX_PAGES.names,
    title: 'Index of names',
    menuLabel: 'Index',
    lists: (each) => !('title' in each) && each.name !== '' && !isConstructor(each),
    write: names,
  },
  {
    name: INDEX_PAGES.newApi,
    title: 'New API',
    menuLabel: 'New',
    lists: (each) => versionsOf(each).length > 0,
    hasPlumbing: true,
    write: newApi,
  },
  {
    name: INDEX_PAGES.deprecated,
    title: 'Deprecated',
    menuLabel: 'Deprecated',
    lists: ({ deprecated }) => deprecated !== undefined,
    write: deprecations,
  },
];

export function isInIndex({ lists, hasPlumbing }: IndexPage, symbol: ApiSymbol): boolean {
  return lists(symbol) && (hasPlumbing ? symbol.address !== '' : isListed(symbol));
}

export function indexBody(list: IndexPage, page: Page): Body {
  const symbols = page.index.api.symbols.filter((symbol) => isInIndex(list, symbol));
  const parts =
    symbols.length > 0 ? list.write(symbols, page) : { description: markup`<p>This list is empty.</p>` };
  return { title: list.title, header: titleHeader(list.title), ...parts };
}

function isConstructor(symbol: ApiSymbol): boolean {
  return symbol.kind === 'function' && categoryOf(symbol) === 'constructor' && symbol.result.length === 0;
}

/**
 * Renders symbols as nested lists. `above` holds the enclosing symbols, to stop the recursion if `childrenOf` has a
 * cycle.
 */
function tree(
  symbols: readonly ApiSymbol[],
  childrenOf: (symbol: ApiSymbol) => readonly ApiSymbol[],
  page: Page,
  above: readonly ApiSymbol[] = [],
): Content {
  const items = sortedBy(symbols, (each) => (each.kind === 'page' ? '' : titleOf(each)))
    .filter((each) => !above.includes(each))
    .map(
      (each) =>
        markup`<li>${page.link(each, titleOf(each))} <span>${inlines(summaryOf(each.doc), page)}</span>${tree(childrenOf(each), childrenOf, page, [...above, each])}</li>\n`,
    );
  return items.length > 0 && markup`<ul class="gmm-tree">\n${items}</ul>`;
}

function nested(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  const keys = new Set(symbols.map(({ key }) => key));
  const byParent = groupedBy(symbols, ({ parent = '' }) => (keys.has(parent) ? parent : ''));
  return { description: tree(byParent.get('') ?? [], ({ key }) => byParent.get(key) ?? [], page) };
}

function classList(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  return {
    description: markup`<p>See also the ${page.link({ address: INDEX_PAGES.hierarchy }, 'class hierarchy')}.</p>\n`,
    sections: listingSections(symbols, '', page),
  };
}

/** The class hierarchy. Each class appears once, under its first base class. */
function hierarchy(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  const { index } = page;
  const classes = new Set(symbols as ClassSymbol[]);
  const baseOf = (symbol: ClassSymbol): ClassSymbol | undefined =>
    index.basesOf(symbol).find((base) => symbol.isInterface || !base.isInterface);
  // Add all ancestors: a loop over a Set also visits the items that are added during the loop.
  for (const each of classes) classes.add(baseOf(each) ?? each);
  const byBase = groupedBy<ClassSymbol, ApiSymbol | undefined>(classes, baseOf);
  return { description: tree(byBase.get(undefined) ?? [], (each) => byBase.get(each) ?? [], page) };
}

/** The alphabetical index: each name once, with links to the scopes that declare it. */
function names(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  const byName = groupedBy(
    sortedBy(
      firstOfEach(symbols, ({ qualifiedName }) => qualifiedName),
      ({ name, qualifiedName }) => `${name} ${qualifiedName}`,
    ),
    ({ name }) => name,
  );
  const letterOf = (name: string): string => /\p{L}/u.exec(name)?.[0]?.toUpperCase() ?? '_';
  const sections = sortedBy([...groupedBy(byName, ([name]) => letterOf(name))], ([letter]) => letter).map(
    ([title, entries]): Section => {
      const rows = entries.map(([name, owners]) => {
        const links = owners.map((each) =>
          page.link(each, each.qualifiedName.slice(0, -name.length - 2) || 'global'),
        );
        return markup`<dt>${name}</dt><dd>${joined(links, ', ')}</dd>\n`;
      });
      return { title, content: markup`<dl class="gmm-list">\n${rows}</dl>\n` };
    },
  );
  return { sections };
}

/** The version that added a symbol, and any other versions that "Since" notes in its comment name. */
function versionsOf({ since, doc }: ApiSymbol): string[] {
  const start = newApiLink('').address;
  const versions = since === undefined ? [] : [since];
  forEachBlock(doc.body, (block) => {
    const title = block.kind === 'aside' ? block.title?.[0] : undefined;
    if (typeof title === 'object' && title.kind === 'link' && title.address.startsWith(start))
      versions.push(title.address.slice(start.length));
  });
  return versions;
}

function newApi(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  const noteOf = (symbol: ApiSymbol): Content => inlines(summaryOf(symbol.doc), page);
  return { sections: byVersion(symbols, versionsOf, noteOf, page) };
}

function deprecations(symbols: readonly ApiSymbol[], page: Page): Partial<Body> {
  const noteOf = ({ doc }: ApiSymbol): Content => new Prose(deprecationNoteOf(doc), 4, page).content;
  return { sections: byVersion(symbols, ({ deprecated }) => [deprecated?.version ?? ''], noteOf, page) };
}

/** A section for each version, the newest first, and in it a list for each class. Overloads are one row. */
function byVersion(
  symbols: readonly ApiSymbol[],
  versionsFor: (symbol: ApiSymbol) => readonly string[],
  noteOf: (symbol: ApiSymbol) => Content,
  page: Page,
): Section[] {
  const ownerOf = (symbol: ApiSymbol): ApiSymbol | undefined =>
    symbol.kind === 'class' || 'title' in symbol ? symbol : page.index.get(symbol.parent);
  const rows = symbols.flatMap((symbol) => versionsFor(symbol).map((version) => ({ symbol, version })));
  const versions = [...groupedBy(rows, ({ version }) => version)].sort(([a], [b]) => compareVersions(b, a));
  return versions.map(([version, all]) => {
    const owners = groupedBy(
      sortedBy(
        firstOfEach(
          all.map(({ symbol }) => symbol),
          ({ qualifiedName }) => qualifiedName,
        ),
        ({ qualifiedName }) => qualifiedName,
      ),
      ownerOf,
    );
    const content = sortedBy([...owners], ([owner]) => (owner ? titleOf(owner) : '')).map(
      ([owner, members]) => {
        const rows = members.map((each) => {
          const label =
            each === owner
              ? `The whole ${each.kind}`
              : `${each.name || '(unnamed)'}${each.kind === 'function' ? '()' : ''}`;
          return markup`<dt>${page.link(each, breakable(label))}</dt><dd>${noteOf(each)}</dd>\n`;
        });
        return markup`<h3>${owner ? page.link(owner, titleOf(owner)) : 'Global names'}</h3>\n<dl class="gmm-list">\n${rows}</dl>\n`;
      },
    );
    return version === ''
      ? { title: versions.length > 1 ? 'Version not stated' : 'All versions', content }
      : { title: version, anchor: versionAnchor(version), content };
  });
}
