import { compareVersions } from '../../api/order';
import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { isClassLike, isScope, linkTo, type TagCompound, type TagFile } from '../../doxygen/tagfile-model';
import type { Book, Chapter } from '../../output/books/book';

/**
 * Builds a book's table of contents from a tag file. Without `hasPage`, Doxygen's usual index pages are assumed to
 * exist.
 */
export function listChapters(
  tagFile: TagFile,
  hasPage?: (page: string) => boolean,
): Pick<Book, 'startPage' | 'chapters'> {
  const { compounds, doxygenVersion } = tagFile;
  const isFromDoxygen =
    doxygenVersion !== undefined || compounds.some(({ members }) => members.some((m) => m.anchor !== ''));
  const extension = /\.\w+$/.exec(compounds.find(({ page }) => page !== '')?.page ?? '')?.[0] ?? '.html';
  const indexPage = (...names: string[]): string | undefined =>
    names.map((name) => name + extension).find(hasPage ?? (() => isFromDoxygen));
  const ofKind = (kind: string): TagCompound[] => compounds.filter((c) => c.kind === kind && c.name !== '');
  const tree = (members: TagCompound[]): Chapter[] => new Tree(tagFile.file, members, hasPage).chapters();
  const flat = (members: TagCompound[]): Chapter[] => tree(members.map((c) => ({ ...c, children: [] })));
  // From Doxygen 1.9.8 on, groups are listed in topics.html, and modules.html lists C++20 modules.
  const hasTopics = compareVersions(doxygenVersion ?? '0', '1.9.8') >= 0 || hasPage?.(`topics${extension}`);

  const parts: [string, string | undefined, Chapter[]][] = [
    [hasTopics ? 'Topics' : 'Modules', indexPage(hasTopics ? 'topics' : 'modules'), tree(ofKind('group'))],
    ['Namespaces', indexPage('namespaces'), flat(ofKind('namespace'))],
    ['Classes', indexPage('classes', 'annotated'), tree(scopesWithClasses(compounds))],
    ['Concepts', indexPage('concepts'), flat(ofKind('concept'))],
    ['C++ Modules', indexPage('modules'), flat(ofKind('module'))],
    ['Related Pages', indexPage('pages'), flat(ofKind('page').filter(({ name }) => name !== 'index'))],
  ];
  const chapters = parts.flatMap(([name, page, children]) =>
    children[0] ? [{ name, link: page ?? children[0].link, children }] : [],
  );
  return { startPage: indexPage('index') ?? chapters[0]?.link ?? `index${extension}`, chapters };
}

function scopesWithClasses(compounds: readonly TagCompound[]): TagCompound[] {
  const outerScopes = new Set<string>();
  for (const { name } of compounds.filter(isClassLike)) {
    for (let end = name.indexOf('::'); end >= 0; end = name.indexOf('::', end + 2))
      outerScopes.add(name.slice(0, end));
  }
  return compounds.filter(
    (c) => c.name !== '' && (isClassLike(c) || (isScope(c) && outerScopes.has(c.name))),
  );
}

/**
 * Arranges a tag file's classes, namespaces or groups as a tree. Each goes under the first one that lists it as a
 * child.
 */
class Tree {
  private readonly childrenOf = new Map<TagCompound | undefined, TagCompound[]>();

  constructor(
    private readonly file: string,
    compounds: readonly TagCompound[],
    private readonly hasPage: (page: string) => boolean = () => true,
  ) {
    const parents = new Map<string, TagCompound>();
    for (const parent of compounds) {
      const relations = parent.kind === 'group' ? ['subgroup'] : ['class', 'namespace'];
      for (const { relation, name } of parent.children) {
        if (relations.includes(relation) && name !== parent.name && !parents.has(name))
          parents.set(name, parent);
      }
    }
    const sortKeys = new Map(
      compounds.map((c) => [c, labelOf(c).replace(/[A-Z]+/g, (s) => s.toLowerCase())]),
    );
    const compare = (a = '', b = ''): number => (a < b ? -1 : a > b ? 1 : 0);
    for (const compound of compounds.toSorted((a, b) => compare(sortKeys.get(a), sortKeys.get(b)))) {
      const parent = parents.get(compound.name);
      if (!this.childrenOf.get(parent)?.push(compound)) this.childrenOf.set(parent, [compound]);
    }
  }

  /**
   * The chapters below `parent`. An entry with no page is replaced by its children. `scope` is the prefix to strip from
   * their names.
   */
  chapters(parent?: TagCompound, scope = '', depth = 0): Chapter[] {
    if (depth > limits.nestingDepth) {
      throw new Failure(
        'limit-exceeded',
        { file: this.file },
        `compounds nest more than ${limits.nestingDepth} deep`,
      );
    }
    return (this.childrenOf.get(parent) ?? []).flatMap((compound) => {
      if (compound.page === '' || !this.hasPage(compound.page))
        return this.chapters(compound, scope, depth + 1);
      const label = labelOf(compound);
      const name = label.startsWith(scope) ? label.slice(scope.length) : label;
      return {
        name,
        link: linkTo(compound),
        children: this.chapters(compound, `${compound.name}::`, depth + 1),
      };
    });
  }
}

function labelOf({ title, name }: TagCompound): string {
  return (title || name).replace(/[ \t\n]+/g, ' ');
}
