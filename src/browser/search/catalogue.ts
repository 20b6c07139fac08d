import type { EntryKind, LibraryIndex, ListedLibrary } from '../../output/search/index-format';
import { fold, lettersOf, Spelling, withoutTemplateArguments } from './spelling';

/** A searched library. Its `url` is absolute, or empty if its docs have no known address. */
export type Library = Omit<ListedLibrary, 'file'>;

export interface LoadedLibrary {
  readonly library: Library;
  readonly index: LibraryIndex;
}

/** The owner of items in one library: a namespace, a class, an enum, or a page that has sections. */
export interface Scope {
  readonly name: Spelling;
  /**
   * The ways to write the scope's name, in lower case with no separators, shortest first: `label`, `gtklabel`, and then
   * its C names.
   */
  readonly keys: string[];
  /** A bit mask of the letters in all of `keys`, for ruling out a match quickly. */
  letters: number;
  readonly members: Item[];
  ancestors: readonly Scope[];
  /**
   * The scope's importance, which grows with its members, subclasses and ancestors. It breaks ties between equal
   * matches.
   */
  weight: number;
  /** The searchable item for the class, namespace or enum itself. */
  item: Item | undefined;
}

export interface Item {
  readonly kind: EntryKind;
  readonly name: Spelling;
  /** Other names for the item. Computed on first use by `aliasesOf`. */
  aliases: readonly string[] | undefined;
  readonly cNames: readonly Spelling[];
  /** A bit mask of the letters in the item's names, aliases and kind, for ruling out a match quickly. */
  readonly letters: number;
  readonly owner: Scope;
  /** For a class, a namespace or an enum: the scope of its members. */
  inner: Scope | undefined;
  readonly library: Library;
  readonly page: string;
  readonly anchor: string;
  readonly brief: string;
  readonly isDeprecated: boolean;
}

export const CALLABLE: ReadonlySet<EntryKind> = new Set([
  'constructor',
  'destructor',
  'method',
  'signal',
  'property',
  'vfunc',
  'function',
  'unwrapped',
]);

const SUBCLASS_WEIGHT = 20;
const ANCESTOR_WEIGHT = 10;
const SCOPE_KINDS = new Set<EntryKind>(['namespace', 'class', 'struct', 'union', 'enum']);
const NOT_INHERITED = new Set<EntryKind>(['constructor', 'destructor', 'section', 'unwrapped']);
const NONE: readonly never[] = [];

/** The loaded search indexes, unpacked into linked `Item` and `Scope` objects. */
export class Catalogue {
  readonly items: Item[] = [];
  readonly scopes: Scope[] = [];
  /**
   * For each library, the item made from each row of its search index. If two major versions of a library are searched
   * (gtkmm 3 beside gtkmm 4), a row of the second is undefined where the first already has that name.
   */
  readonly itemsByRow: (Item | undefined)[][];
  private readonly spellings = new Map<string, Spelling>();
  /** All scopes, by qualified name and then by library. */
  private readonly scopesByName = new Map<string, Map<string, Scope>>();

  constructor(libraries: readonly LoadedLibrary[]) {
    this.itemsByRow = libraries.map((loaded) => this.addLibrary(loaded));
  }

  private addLibrary({ library, index }: LoadedLibrary): (Item | undefined)[] {
    const taken = library.relation === 'alternative' ? index.scopes.map((name) => this.namesIn(name)) : NONE;
    const scopes = index.scopes.map((name) => this.scope(library.name, name));
    const bases = index.ancestors.map(([other, name]) => this.scope(other || library.name, name));
    const kindLetters = index.kinds.map((kind) => lettersOf(kind === 'property' ? `${kind}notify` : kind));
    return index.rows.map((row) => {
      // Destructure by index, which is faster than array destructuring, since that runs an iterator for each row.
      const { 0: kindNumber, 1: written, 2: owner, 3: page, 4: anchor, 5: brief = '' } = row;
      const { 6: writtenCNames = NONE, 7: deprecated, 8: ancestors = NONE } = row;
      const kind = index.kinds[kindNumber]!;
      const isTaken = taken[owner]?.has(written) && writtenCNames.every((cName) => taken[owner]!.has(cName));
      if (isTaken && !SCOPE_KINDS.has(kind)) return undefined;
      const name = this.spelling(written);
      const cNames =
        kind === 'unwrapped'
          ? [name]
          : writtenCNames.length === 0
            ? NONE
            : writtenCNames.map((cName) => new Spelling(cName));
      let letters = name.letters | kindLetters[kindNumber]!;
      for (let at = 0; at < cNames.length; at++) letters |= cNames[at]!.letters;
      const item: Item = {
        kind,
        name,
        aliases: undefined,
        cNames,
        letters,
        owner: scopes[owner]!,
        inner: undefined,
        library,
        page: index.pages[page]!,
        anchor,
        brief,
        isDeprecated: deprecated === 1,
      };
      if (SCOPE_KINDS.has(kind))
        completeScope(
          this.scope(library.name, qualifiedName(item)),
          item,
          ancestors.map((number) => bases[number]!),
        );
      if (isTaken) return undefined;
      item.owner.members.push(item);
      item.owner.weight++;
      this.items.push(item);
      return item;
    });
  }

  /** The C++ and C names of a scope's members, in all the libraries that have been added so far. */
  private namesIn(scopeName: string): Set<string> {
    const names = new Set<string>();
    for (const { members } of this.scopesByName.get(scopeName)?.values() ?? NONE) {
      for (const { name, cNames } of members) for (const { written } of [name, ...cNames]) names.add(written);
    }
    return names;
  }

  private spelling(written: string): Spelling {
    let spelling = this.spellings.get(written);
    if (!spelling) this.spellings.set(written, (spelling = new Spelling(written)));
    return spelling;
  }

  private scope(library: string, name: string): Scope {
    let byLibrary = this.scopesByName.get(name);
    if (!byLibrary) this.scopesByName.set(name, (byLibrary = new Map()));
    let scope = byLibrary.get(library);
    if (!scope) {
      byLibrary.set(library, (scope = newScope(name)));
      this.scopes.push(scope);
    }
    return scope;
  }
}

export function qualifiedName({ owner, name }: Item): string {
  return owner.name.written === '' ? name.written : `${owner.name.written}::${name.written}`;
}

/** The URL of an item. An unwrapped C function with no C docs links to its class. */
export function addressOf({ kind, library, page, anchor, owner }: Item): string | undefined {
  const address = page + (anchor && `#${anchor}`);
  if (kind === 'unwrapped') return address || (owner.item && addressOf(owner.item));
  if (/^https?:/.test(address)) return address;
  return library.url === '' ? undefined : library.url + address;
}

/**
 * The members that a class inherits. Leaves out those hidden by a member of the same name in the class itself or in a
 * nearer ancestor.
 */
export function inheritedBy(scope: Scope): Item[] {
  const hidden = new Set(scope.members.map(({ name }) => name));
  return scope.ancestors.flatMap(({ members }) => {
    const visible = members.filter(({ kind, name }) => !NOT_INHERITED.has(kind) && !hidden.has(name));
    for (const { name } of members) hidden.add(name);
    return visible;
  });
}

function newScope(written: string): Scope {
  const parts = written === '' ? [] : withoutTemplateArguments(written).split('::').map(fold);
  const keys = parts.map((_part, count) => parts.slice(-count - 1).join(''));
  const name = new Spelling(written);
  return { name, keys, letters: name.letters, members: [], ancestors: [], weight: 0, item: undefined };
}

/** Completes a scope from the index row of its class, namespace or enum: its item, ancestors and C names. */
function completeScope(scope: Scope, item: Item, ancestors: readonly Scope[]): void {
  item.inner = scope;
  scope.item = item;
  scope.ancestors = ancestors;
  scope.weight += ancestors.length * ANCESTOR_WEIGHT;
  for (const ancestor of ancestors) ancestor.weight += SUBCLASS_WEIGHT;
  for (const { folded, letters } of item.cNames) {
    if (!scope.keys.includes(folded)) scope.keys.push(folded);
    scope.letters |= letters;
  }
}

/**
 * The other names of a signal, property or virtual function, in lower case with no separators: `clicked` for
 * `signal_clicked`.
 */
export function aliasesOf(item: Item): readonly string[] {
  return (item.aliases ??= findAliases(item));
}

function findAliases({ kind, name, cNames }: Item): readonly string[] {
  if (kind !== 'signal' && kind !== 'property' && kind !== 'vfunc') return NONE;
  const aliases = [fold(name.written.replace(/^(?:signal|property)_|_vfunc$/, ''))];
  for (const cName of cNames) {
    const alias = fold(cName.written.replace(/^.*[:.]/, ''));
    if (!aliases.includes(alias)) aliases.push(alias);
  }
  return kind === 'property' ? aliases.concat(aliases.map((alias) => `notify${alias}`)) : aliases;
}
