// Decides what breaks when a symbol is added, removed or changed. `was` is always the old symbol, and `is` the new one.
import type { ApiSymbol, EnumeratorSymbol, VariableSymbol } from '../../../api/model';
import { typeText } from '../../../api/type';
import type { Declared } from '../headers/parser';
import type { Release } from '../release';
import { acceptsArgument, servesAsResult, storedType } from './conversions';
import { differing, toggled, type Finding, type Releases } from './finding';
import { addedFunction, changedFunction, removedFunction } from './functions';

const ACCESS_RANKS = { public: 0, protected: 1, private: 2 };

export function addedSymbol(is: Declared, releases: Releases): Finding[] {
  if (is.kind === 'function') return addedFunction(is, releases);
  return releases.after.isField(is) ? [{ text: 'the layout of the class changes', abi: true }] : [];
}

export function removedSymbol(was: Declared, releases: Releases): Finding[] {
  const { before, after } = releases;
  if (was.kind === 'function') return removedFunction(was, releases);
  const owner = after.index.get(was.parent);
  const isInherited = owner?.kind === 'class' && after.index.lookUpIn(owner, was.name).length > 0;
  const api = before.isAccessible(was) && !isInherited;
  if (was.kind === 'enumerator') return [{ text: '', api, abi: true }];
  if (hasExports(was, before)) return [{ text: '', api, abi: true }];
  return [
    before.isField(was) ? { text: 'the layout of the class changes', api, abi: true } : { text: '', api },
  ];
}

function hasExports(symbol: Declared, release: Release): boolean {
  if (symbol.kind !== 'class') return release.isExported(symbol);
  return release.membersOf(symbol).some((each) => hasExports(each, release));
}

/** The changes to a symbol's own declaration. For a class, `changedClass` adds those to its bases and layout. */
export function changedSymbol(was: Declared, is: Declared, releases: Releases): Finding[] {
  const { before, after } = releases;
  const isOpen = before.isAccessible(was);
  const [wasAccess, isAccess] = [was.access ?? 'public', is.access ?? 'public'] as const;
  const exported = [before.isExported(was), after.isExported(is)];
  return [
    ...differing('the access', wasAccess, isAccess, {
      api: isOpen && ACCESS_RANKS[isAccess] > ACCESS_RANKS[wasAccess],
    }),
    ...(was.kind === 'function' ? [] : differing('the name', was.name, is.name, { api: isOpen })),
    ...changedHeader(was, is, releases),
    ...changedTemplate(was, is, releases),
    ...changedDeclaration(was, is, releases),
    ...toggled('defined in the library', exported, {}, { abi: true }),
    ...(exported[0] ? differing('the linkage', was.linkage ?? '', is.linkage ?? '', { abi: true }) : []),
    ...differing('the alignment', was.alignment ?? '', is.alignment ?? '', { abi: true }),
  ];
}

/**
 * Reports a symbol that has moved, so that including its old header no longer declares it. Reports nothing if the old
 * header is gone altogether, since a removed header is listed as a change of its own.
 */
function changedHeader(was: ApiSymbol, is: ApiSymbol, { before, after }: Releases): Finding[] {
  const { header = '' } = was;
  const isMember = was.kind === 'namespace' || was.kind === 'enumerator' || before.classOf(was);
  if (isMember || header === is.header || !after.headers.includes(header) || after.isDeclaredBy(header, is))
    return [];
  return differing('the header', header, is.header ?? '', { api: true });
}

function changedTemplate(was: ApiSymbol, is: ApiSymbol, { before, after }: Releases): Finding[] {
  const parametersOf = (symbol: ApiSymbol, { types }: Release): string[] =>
    (symbol.templateParameters ?? []).map(({ type, defaultValue }) => {
      const kind = typeText(type).startsWith('typename') ? typeText(type) : types.of(typeText(type), symbol);
      return defaultValue ? `${kind} = ${types.of(typeText(defaultValue), symbol)}` : kind;
    });
  const [old, now] = [parametersOf(was, before), parametersOf(is, after)];
  const takesSameArguments =
    was.kind === 'function' ||
    (old.length > 0 &&
      old.length <= now.length &&
      now.every((each, at) => {
        const [kind, value] = (old[at] ?? each).split(' = ');
        const isOptional = /=|\.\.\./.test(each);
        return each.split(' = ')[0] === kind && (isOptional || (at < old.length && value === undefined));
      }));
  return differing('the list of template parameters', old.join(', '), now.join(', '), {
    api: !takesSameArguments && before.isAccessible(was),
    abi: was.kind === 'class' && old.length !== now.length,
  });
}

function changedDeclaration(was: Declared, is: Declared, releases: Releases): Finding[] {
  const { before, after } = releases;
  const isOpen = before.isAccessible(was);
  if (was.kind === 'function' && is.kind === 'function') return changedFunction(was, is, releases);
  if (was.kind === 'variable' && is.kind === 'variable') return changedVariable(was, is, releases);
  if (was.kind === 'enumerator' && is.kind === 'enumerator')
    return differing('the value', valueOf(was, before), valueOf(is, after), { abi: true });
  if (was.kind === 'typedef' && is.kind === 'typedef') {
    // A changed typedef is judged here only as a break of the API. Any break of the ABI is reported on the functions
    // and data members that use the typedef.
    const [old, now] = [before.typeOf(was), after.typeOf(is)];
    const isAlike = acceptsArgument(old, now, after) && acceptsArgument(now, old, after);
    return differing('the type', old, now, { api: isOpen && !isAlike });
  }
  if (was.kind === 'enum' && is.kind === 'enum') {
    const old = before.types.of(typeText(was.underlyingType ?? ['int']), was);
    const now = after.types.of(typeText(is.underlyingType ?? ['int']), is);
    const signless = (type: string): string => type.replace(/^(un)?signed ?/, '') || 'int';
    return [
      ...toggled('scoped', [was.isScoped, is.isScoped], { api: isOpen }),
      ...differing('the underlying type', old, now, { abi: signless(old) !== signless(now) }),
    ];
  }
  if (was.kind === 'macro' && is.kind === 'macro') {
    const [old = '', now = ''] = [was, is].map(({ parameterNames }) => String(parameterNames?.length ?? ''));
    return [
      ...differing('the number of parameters', old, now, {
        api: !is.parameterNames?.includes('__VA_ARGS__'),
      }),
      ...differing('the definition', typeText(was.definition ?? []), typeText(is.definition ?? [])),
    ];
  }
  if (was.kind === 'concept' && is.kind === 'concept')
    return differing('the definition', typeText(was.definition), typeText(is.definition));
  // The kind has changed, as from a class to a typedef. Source code that uses the name still compiles.
  return differing('the kind', was.kind, is.kind, { abi: hasExports(was, before) });
}

function changedVariable(was: VariableSymbol, is: VariableSymbol, { before, after }: Releases): Finding[] {
  const [old, now] = [before.typeOf(was), after.typeOf(is)];
  const isOpen = before.isAccessible(was);
  const isBinary = before.isField(was) || before.isExported(was);
  const isConstant = (symbol: VariableSymbol, type: string): boolean =>
    / const$/.test(type) || symbol.specifiers.includes('constexpr');
  const withoutSizes = (type: string): string => type.replace(/\[[^\]]*\]| : \d+$/g, '');
  const [from, to] = [withoutSizes(old), withoutSizes(now)];
  const isAssignable = isConstant(was, old) || (!isConstant(is, now) && acceptsArgument(from, to, after));
  const isThreadLocal = [was, is].map(({ specifiers }) => specifiers.includes('thread_local'));
  return [
    ...differing('the type', old, now, {
      abi: isBinary && storedType(old) !== storedType(now),
      api: isOpen && !(isAssignable && servesAsResult(from, to, after)),
    }),
    ...toggled(
      'a member of each object',
      [before.isField(was), after.isField(is)],
      { abi: true, api: isOpen },
      { abi: true },
    ),
    ...toggled('thread-local', isThreadLocal, { abi: isBinary }, { abi: isBinary }),
    ...differing(
      'the value',
      before.types.ofExpression(was.initializer, was),
      after.types.ofExpression(is.initializer, is),
    ),
  ];
}

/**
 * An enumerator's value as text. If it cannot be computed, it is given relative to the last initializer, as in
 * `GTK_FOO + 2`.
 */
function valueOf(symbol: EnumeratorSymbol, release: Release): string {
  if (symbol.value !== undefined) return symbol.value;
  const owner = release.index.get(symbol.parent);
  const all = owner ? release.index.membersOf(owner) : [symbol];
  const earlier = all.slice(0, all.indexOf(symbol) + 1).reverse();
  const steps = earlier.findIndex((each) => each.kind === 'enumerator' && each.initializer);
  const start = earlier[steps];
  const value = start?.kind === 'enumerator' ? release.types.ofExpression(start.initializer, start) : '';
  return steps > 0 ? `${value} + ${steps}` : value;
}
