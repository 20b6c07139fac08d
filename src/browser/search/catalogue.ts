import type { EntryKind, LibraryIndex, ListedLibrary } from '../../output/search/index-format';
import { fold, lettersOf, Spelling, withoutTemplateArguments } from './spelling';

/** Its `url` is absolute, or empty if the library's docs have no known address. */
export type Library = Omit<ListedLibrary, 'file'>;

export interface LoadedLibrary {
  readonly library: Library;
  readonly index: LibraryIndex;
}

/** The owner of items in one library: a namespace, a class, an enum, or a page that has sections. */
export interface Scope {
  readonly name: Spelling;
  /** The folded ways to write it, the shortest first: `label`, `gtklabel`, and its C names. */
  readonly keys: string[];
  /** The letters of all its keys, as `lettersOf` gives them. */
  letters: number;
  readonly members: Item[];
  ancestors: readonly Scope[];
  /** Grows with its members, subclasses and ancestors. Of equal matches, the one in the heavier scope comes first. */
  weight: number;
  /** The result for the scope itself. */
  item: Item | undefined;
}

export interface Item {
  readonly kind: EntryKind;
  readonly name: Spelling;
  /** Set by `aliasesOf`. */
  aliases: readonly string[] | undefined;
  readonly cNames: readonly Spelling[];
  /** The letters of its names, its aliases and its kind, as `lettersOf` gives them. */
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

/** The libraries' indexes as objects that refer to each other. */
export class Catalogue {
  readonly items: Item[] = [];
  readonly scopes: Scope[] = [];
  /** For each library, the item of each row. An alternative library has no item for a name that another library has. */
  readonly itemsByRow: (Item | undefined)[][];
  private readonly spellings = new Map<string, Spelling>();
  /** By qualified name, and then by library. */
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
      // Array destructuring would run an iterator for each row.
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
        openScope(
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

  /** The C++ and C names that the libraries so far have in a scope. */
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

/** The address of an item. An unwrapped function with no C docs leads to its class. */
export function addressOf({ kind, library, page, anchor, owner }: Item): string | undefined {
  const address = page + (anchor && `#${anchor}`);
  if (kind === 'unwrapped') return address || (owner.item && addressOf(owner.item));
  if (/^https?:/.test(address)) return address;
  return library.url === '' ? undefined : library.url + address;
}

/** The members of its ancestors that a class does not hide with a name of its own. */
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

/** Gives a scope what only the row of its class, namespace or enum says. */
function openScope(scope: Scope, item: Item, ancestors: readonly Scope[]): void {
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

/** Folded. What a signal, a property or a virtual function is also called, such as `clicked`. */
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
