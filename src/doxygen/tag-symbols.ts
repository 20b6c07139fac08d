import { assignKeys } from '../api/keys';
import type { ApiSymbol } from '../api/model';
import { compactName, joinName, splitName } from '../api/names';
import { parseParameter, parseType, splitCall } from '../api/parse-type';
import { withBareNames } from './tag-text';
import {
  isScope,
  linkTo,
  type TagCompound,
  type TagFile,
  type TagMember,
  type TagTarget,
} from './tagfile-model';
import { qualifiersIn, type Declaration } from './xml/declarations';

/**
 * Converts a tag file into the symbols of gmmdoc's API model. It is for a dependency that has no `api.json`, the file
 * in which gmmdoc saves that model. The symbols have no doc text.
 */
export function symbolsOfTagFile({ compounds }: TagFile, library: string): ApiSymbol[] {
  const symbolOf = (target: TagTarget, scope: string, name: string, declaration: Declaration): ApiSymbol =>
    ({
      key: '',
      name,
      qualifiedName: joinName(scope, name),
      ...(scope && { parent: scope }),
      address: target.page && withBareNames(linkTo(target)),
      library,
      doc: { brief: [], body: [] },
      ...declaration,
    }) as ApiSymbol;
  const seen = new Set<string>();
  const symbols: ApiSymbol[] = [];
  const enumerators = new Map<ApiSymbol, ApiSymbol[]>();
  // A tag file may list one member under its namespace, class, group and file. Read them in that order, and keep the
  // first entry.
  const rank = (compound: TagCompound): number =>
    compound.kind === 'namespace' ? 0 : isScope(compound) ? 1 : 2;
  for (const compound of compounds.toSorted((a, b) => rank(a) - rank(b))) {
    const scope = isScope(compound) ? compactName(compound.name) : '';
    const declaration = compound.name === '' ? undefined : compoundDeclaration(compound);
    if (declaration && 'title' in declaration)
      symbols.push(
        Object.assign(symbolOf(compound, '', compound.name, declaration), {
          key: `${declaration.kind}:${compound.name}`,
        }),
      );
    else if (declaration) {
      const name = compactName(compound.name);
      symbols.push(Object.assign(symbolOf(compound, ...splitName(name), declaration), { key: name }));
    }
    for (const member of compound.members) {
      const place = `${linkTo(member)} ${member.name}`;
      if (
        member.protection === 'private' ||
        member.name.startsWith('@') ||
        (member.anchor !== '' && seen.has(place))
      )
        continue;
      seen.add(place);
      const name =
        scope && member.name.startsWith(`${compound.name}::`)
          ? member.name.slice(compound.name.length + 2)
          : member.name;
      const symbol = symbolOf(member, member.kind === 'define' ? '' : scope, name, memberDeclaration(member));
      if (member.protection === 'protected') symbol.access = 'protected';
      if (member.kind === 'friend') symbol.relatedTo = scope;
      const values = member.enumValues.map((value) =>
        symbolOf(value, symbol.qualifiedName, value.name, { kind: 'enumerator' }),
      );
      enumerators.set(symbol, values);
      symbols.push(symbol, ...values);
    }
  }
  assignKeys(symbols);
  for (const [owner, values] of enumerators) for (const value of values) value.parent = owner.key;
  return symbols;
}

function compoundDeclaration(compound: TagCompound): Declaration | undefined {
  const { kind, name, title, bases, nonPublicBases, templateArguments } = compound;
  if (kind === 'namespace') return { kind };
  if (kind === 'concept') return { kind, definition: [] };
  if (kind === 'group') return { kind: 'topic', title: [title || name], contents: [] };
  if (kind === 'page') return { kind, role: name === 'index' ? 'main' : 'page', title: [title || name] };
  if (!isScope(compound)) return undefined;
  return {
    kind: 'class',
    keyword: kind === 'struct' || kind === 'union' ? kind : 'class',
    bases: bases.map((base) => ({
      type: parseType(base),
      access: nonPublicBases.includes(base) ? 'private' : 'public',
    })),
    ...(templateArguments.length > 0 && {
      templateParameters: templateArguments.map((text) =>
        parseParameter(text.replace(/^(typename|class)\b/, 'int')),
      ),
    }),
  };
}

function memberDeclaration({
  kind,
  type,
  arglist,
  isStatic,
  virtualness,
  enumValues,
}: TagMember): Declaration {
  const specifiers = isStatic ? ['static'] : [];
  const typeOf = (text: string): ReturnType<typeof parseType> =>
    parseType(text.replace(/^(?:(?:static|virtual|friend|constexpr|explicit)\b ?)+/, ''));
  if (kind === 'enumvalue') return { kind: 'enumerator' };
  if (kind === 'enumeration' || kind === 'enum')
    return { kind: 'enum', ...(enumValues.length > 0 && { isScoped: true }) };
  if (kind === 'typedef') return { kind, type: typeOf(type + arglist) };
  if (kind === 'define') return { kind: 'macro' };
  if (kind === 'variable' || kind === 'property') return { kind: 'variable', type: typeOf(type), specifiers };
  const call = splitCall(arglist);
  if (kind === 'friend' && !call) return { kind, keyword: 'class' };
  const parameters = (call?.items ?? []).map((item) => {
    const [declared = '', value] = item.split(/=(.*)/s);
    return { ...parseParameter(declared), ...(value && { defaultValue: [value] }) };
  });
  const qualifiers = qualifiersIn(call?.after ?? '');
  const isVirtual = virtualness !== 'non-virtual' || qualifiers.includes('override');
  return {
    kind: 'function',
    role: 'function',
    result: typeOf(type),
    parameters,
    specifiers,
    qualifiers,
    ...(isVirtual && { isVirtual }),
  };
}
