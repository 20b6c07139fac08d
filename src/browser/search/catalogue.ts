import type { SearchIndex } from '../../html/search/index-format';
import type { EntryKind } from '../../html/site-entry';
import { fold, Spelling, withoutTemplateArguments } from './spelling';

/** A namespace, a class or an enum, as the owner of items. */
export interface Scope {
  readonly name: Spelling;
  /** The folded ways to write it, the shortest first: `label`, `gtklabel`, and its C names. */
  readonly keys: string[];
  readonly members: Item[];
  ancestors: readonly Scope[];
  /** Grows with its members and its heirs. Of equal matches, the one in the weightier scope comes first. */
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

const HEIR_WEIGHT = 5;

export function readCatalogue(index: SearchIndex): Catalogue {
  const scopes = index.scopes.map(newScope);
  const scopeNamed = new Map(scopes.map((scope) => [scope.name.written, scope]));
  const spellings = new Map<string, Spelling>();
  const items = index.rows.map((row): Item => {
    const [kindNumber, name, owner, page, anchor, brief = '', cNames = [], deprecated, ancestors = []] = row;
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
    if (ancestors.length === 0 && !['class', 'struct', 'enum'].includes(kind)) return item;

    const qualified = qualifiedName(item);
    let scope = scopeNamed.get(qualified);
    // A class that only inherits owns nothing, so the index has no scope for it.
    if (!scope) scopes.push((scope = newScope(qualified)));
    scope.ancestors = ancestors.map((number) => scopes[number]!);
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

function aliasesOf(kind: EntryKind, name: string, cNames: readonly string[]): string[] {
  if (kind !== 'signal' && kind !== 'property' && kind !== 'vfunc') return [];
  const bare = [
    name.replace(/^(?:signal|property)_|_vfunc$/, ''),
    ...cNames.map((c) => c.replace(/^.*[:.]/, '')),
  ];
  const aliases = [...new Set(bare.map(fold))];
  return kind === 'property' ? aliases.flatMap((alias) => [alias, `notify${alias}`]) : aliases;
}
