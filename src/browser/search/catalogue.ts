import type { SearchIndex } from '../../output/search/index-format';
import type { EntryKind } from '../../output/search/site-entry';
import { fold, Spelling, withoutTemplateArguments } from './spelling';

/** A namespace, a class or an enum, as the owner of items. */
export interface Scope {
  readonly name: Spelling;
  /** The folded ways to write it, the shortest first: `label`, `gtklabel`, and its C names. */
  readonly keys: string[];
  readonly members: Item[];
  ancestors: readonly Scope[];
  /** Grows with its members, heirs and ancestors. Of equal matches, the one in the weightier scope comes first. */
  weight: number;
}

export interface Item {
  readonly kind: EntryKind;
  readonly name: Spelling;
  /** Folded. What a signal, a property or a virtual function is also called, such as `clicked`. */
  readonly aliases: readonly string[];
  readonly cNames: readonly Spelling[];
  readonly owner: Scope;
  readonly link: string;
  readonly brief: string;
  readonly isDeprecated: boolean;
}

export interface Catalogue {
  readonly items: readonly Item[];
  readonly scopes: readonly Scope[];
}

export const CALLABLE: ReadonlySet<EntryKind> = new Set([
  'constructor',
  'method',
  'signal',
  'property',
  'vfunc',
  'function',
]);

const HEIR_WEIGHT = 20;
const ANCESTOR_WEIGHT = 10;
const SCOPE_KINDS = new Set<EntryKind>(['class', 'struct', 'enum']);
const NONE: readonly never[] = [];

export function readCatalogue(index: SearchIndex): Catalogue {
  const scopes = index.scopes.map(newScope);
  const scopeNamed = new Map(scopes.map((scope) => [scope.name.written, scope]));
  const spellings = new Map<string, Spelling>();
  const items = index.rows.map((row): Item => {
    // A pattern in brackets would run an iterator for each row.
    const { 0: kindNumber, 1: name, 2: owner, 3: page, 4: anchor, 5: brief = '' } = row;
    const { 6: cNames = NONE, 8: deprecated, 9: ancestors = NONE } = row;
    const kind = index.kinds[kindNumber]!;
    if (!spellings.has(name)) spellings.set(name, new Spelling(name));
    const item: Item = {
      kind,
      name: spellings.get(name)!,
      aliases: aliasesOf(kind, name, cNames),
      cNames: cNames.map((cName) => new Spelling(cName)),
      owner: scopes[owner]!,
      link: index.pages[page]! + (anchor && `#${anchor}`),
      brief,
      isDeprecated: deprecated === 1,
    };
    item.owner.members.push(item);
    item.owner.weight++;
    if (ancestors.length === 0 && !SCOPE_KINDS.has(kind)) return item;

    const qualified = qualifiedName(item);
    let scope = scopeNamed.get(qualified);
    // A class that only inherits owns nothing, so the index has no scope for it.
    if (!scope) scopes.push((scope = newScope(qualified)));
    scope.ancestors = ancestors.map((number) => scopes[number]!);
    scope.weight += ancestors.length * ANCESTOR_WEIGHT;
    for (const ancestor of scope.ancestors) ancestor.weight += HEIR_WEIGHT;
    for (const { folded } of item.cNames) if (!scope.keys.includes(folded)) scope.keys.push(folded);
    return item;
  });
  return { items, scopes };
}

export function qualifiedName({ owner, name }: Item): string {
  return owner.name.written === '' ? name.written : `${owner.name.written}::${name.written}`;
}

/** The members of its ancestors that a class does not hide with a name of its own. */
export function inheritedBy(scope: Scope): Item[] {
  const hidden = new Set(scope.members.map(({ name }) => name));
  return scope.ancestors.flatMap(({ members }) => {
    const visible = members.filter(
      ({ kind, name }) => kind !== 'constructor' && !name.written.startsWith('~') && !hidden.has(name),
    );
    for (const { name } of members) hidden.add(name);
    return visible;
  });
}

function newScope(name: string): Scope {
  const parts = name === '' ? [] : withoutTemplateArguments(name).split('::').map(fold);
  const keys = parts.map((_part, count) => parts.slice(-count - 1).join(''));
  return { name: new Spelling(name), keys, members: [], ancestors: [], weight: 0 };
}

function aliasesOf(kind: EntryKind, name: string, cNames: readonly string[]): readonly string[] {
  if (kind !== 'signal' && kind !== 'property' && kind !== 'vfunc') return NONE;
  const aliases = [fold(name.replace(/^(?:signal|property)_|_vfunc$/, ''))];
  for (const cName of cNames) {
    const alias = fold(cName.replace(/^.*[:.]/, ''));
    if (!aliases.includes(alias)) aliases.push(alias);
  }
  return kind === 'property' ? aliases.concat(aliases.map((alias) => `notify${alias}`)) : aliases;
}
