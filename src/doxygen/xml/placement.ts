// The last step of importing Doxygen's XML: gives each symbol its scope and its key, and puts the symbols in order.
import { assignKeys } from '../../api/keys';
import { pageOf } from '../../api/link';
import type { ApiSymbol } from '../../api/model';
import { joinName, splitName } from '../../api/names';
import { sortedBy } from '../../api/order';

/**
 * Records that a class, namespace, file or topic lists a member. One member can have several mentions, such as one by
 * its topic and one by its namespace.
 */
interface Mention {
  readonly compound: ApiSymbol;
  readonly id: string;
  readonly isRelated: boolean;
  readonly group: string | undefined;
}

/** The symbols as the XML files list them. A "compound" is Doxygen's word for a class, namespace, file, group or page. */
export interface FoundSymbols {
  /** The compounds by Doxygen's id. */
  readonly compounds: Map<string, ApiSymbol>;
  /**
   * The members by Doxygen's id. Each value is a list, since overloads that differ only in template parameters have the
   * same id.
   */
  readonly members: Map<string, ApiSymbol[]>;
  readonly enumerators: Map<ApiSymbol, ApiSymbol[]>;
  readonly mentions: Mention[];
  /** For each compound, the ids of the compounds that it contains. */
  readonly innerIds: Map<ApiSymbol, string[]>;
  /** The line and the header in which Doxygen found each declaration. */
  readonly linesOf: Map<ApiSymbol, number>;
  readonly headersOf: Map<ApiSymbol, string>;
}

/** Returns all symbols, each scope before its members. */
export function placeSymbols(found: FoundSymbols): ApiSymbol[] {
  const owners = placeMembers(found);
  const pages = new Set(Array.from(found.compounds.values(), ({ address }) => address));
  // Sort namespaces and classes by name, since Doxygen's order differs between versions. Pages and topics stay in
  // source order.
  const order = (each: ApiSymbol): string =>
    'title' in each ? '2' : `${each.kind === 'namespace' ? 0 : 1}${each.qualifiedName}`;
  const symbols = sortedBy([...found.compounds.values()], order).flatMap((compound) => {
    const members = (owners.get(compound) ?? []).sort((a, b) => compareMembers(found, a, b));
    return [compound, ...members.flatMap((member) => [member, ...placeEnumerators(found, member)])];
  });
  for (const symbol of symbols) {
    if (!pages.has(pageOf(symbol))) symbol.address = '';
    // Drop the comment of a symbol that is on no page, such as a private member, so that it is not published.
    if (symbol.address === '') symbol.doc = { brief: [], body: [] };
  }
  // A class's members need no `header` of their own, since it is the class's.
  for (const [owner, members] of owners)
    for (const member of members) {
      const header = found.headersOf.get(member);
      if (header !== undefined && !(owner.kind === 'class' && member.parent === owner.key))
        member.header = header;
    }
  assignKeys(symbols);
  for (const [owner, enumerators] of found.enumerators)
    for (const each of enumerators) each.parent = owner.key;
  fillCollections(found);
  return symbols;
}

/** Orders members by header, and then by line. */
function compareMembers(found: FoundSymbols, a: ApiSymbol, b: ApiSymbol): number {
  const [left, right] = [found.headersOf.get(a) ?? '', found.headersOf.get(b) ?? ''];
  if (left !== right) return left < right ? -1 : 1;
  return (found.linesOf.get(a) ?? 0) - (found.linesOf.get(b) ?? 0);
}

/** Gives each member its scope, and lists the members under the compound that declares them. */
function placeMembers(found: FoundSymbols): Map<ApiSymbol, ApiSymbol[]> {
  const rank = ({ compound, isRelated }: Mention): number =>
    compound.kind === 'class' ? (isRelated ? 2 : 0) : compound.kind === 'namespace' ? 1 : 3;
  const depth = ({ compound }: Mention): number =>
    compound.kind === 'namespace' ? compound.qualifiedName.length : 0;
  const owners = new Map<ApiSymbol, ApiSymbol[]>();
  const classNames = new Set(
    [...found.compounds.values()].flatMap((each) => (each.kind === 'class' ? each.qualifiedName : [])),
  );
  const placed = new Set<ApiSymbol>();
  // An inline namespace's members are also listed in the enclosing namespace, so let the innermost namespace claim
  // them first.
  for (const mention of found.mentions.toSorted((a, b) => rank(a) - rank(b) || depth(b) - depth(a))) {
    const { compound, id, isRelated, group } = mention;
    for (const member of found.members.get(id) ?? []) {
      if (group !== undefined) member.group ??= group;
      if (isRelated && compound.kind === 'class') member.relatedTo ??= compound.key;
      if (placed.has(member)) continue;
      placed.add(member);
      if (!owners.get(compound)?.push(member)) owners.set(compound, [member]);
      const scope =
        rank(mention) === 3 || member.kind === 'macro'
          ? ''
          : isRelated && compound.kind === 'class'
            ? namespaceAround(compound, classNames)
            : compound.qualifiedName;
      // A friend function's name may include its scope, as in `friend void a::f()`.
      const [named, name] =
        isRelated && member.kind !== 'friend' ? splitName(member.name) : ['', member.name];
      Object.assign(
        member,
        { name, qualifiedName: joinName(named || scope, name) },
        (named || scope) && { parent: named || scope },
      );
    }
  }
  return owners;
}

function namespaceAround({ qualifiedName }: ApiSymbol, classNames: ReadonlySet<string>): string {
  let [scope] = splitName(qualifiedName);
  while (classNames.has(scope)) [scope] = splitName(scope);
  return scope;
}

function placeEnumerators(found: FoundSymbols, owner: ApiSymbol): ApiSymbol[] {
  const scope = owner.kind === 'enum' && owner.isScoped ? owner.qualifiedName : (owner.parent ?? '');
  return (found.enumerators.get(owner) ?? []).map((each) =>
    Object.assign(
      each,
      { qualifiedName: joinName(scope, each.name) },
      owner.address === '' && { address: '' },
      owner.access && { access: owner.access },
    ),
  );
}

function fillCollections(found: FoundSymbols): void {
  for (const [compound, ids] of found.innerIds) {
    const inner = ids.flatMap((id) => found.compounds.get(id) ?? []);
    if ('contents' in compound) compound.contents = inner.map(({ key }) => key);
    for (const each of inner)
      if (each.kind === compound.kind && 'title' in each) each.parent ??= compound.key;
  }
  for (const { compound, id } of found.mentions)
    if ('contents' in compound)
      compound.contents.push(...(found.members.get(id) ?? []).map(({ key }) => key));
}
