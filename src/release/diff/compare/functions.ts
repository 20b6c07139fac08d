// Decides what breaks when a function is added, removed or changed. `was` is always the old symbol, and `is` the new
// one.
import type { ClassSymbol, FunctionSymbol } from '../../../api/model';
import { withoutTemplateArguments } from '../../../api/names';
import { typeText } from '../../../api/type';
import type { Declared } from '../headers/parser';
import type { Release } from '../release';
import {
  acceptsArgument,
  isScalar,
  requiredCount,
  servesAsResult,
  storedType,
  valueType,
} from './conversions';
import { differing, toggled, type Finding, type Releases } from './finding';
import { hasOwnSlot, isVirtual } from './virtuals';

type Callable = Declared<FunctionSymbol>;
type Special = 'default constructor' | 'copy' | 'move' | 'destructor';

const has = ({ specifiers, qualifiers }: FunctionSymbol, word: string): boolean =>
  specifiers.includes(word) || qualifiers.includes(word);

const isNoexcept = ({ qualifiers }: FunctionSymbol): boolean =>
  qualifiers.some((word) => /^(noexcept(?!\(false\))|throw)/.test(word));

const isUsable = (symbol: FunctionSymbol, release: Release): boolean =>
  release.isAccessible(symbol) && !has(symbol, '= delete');

function isConstructor(symbol: FunctionSymbol, release: Release): boolean {
  return symbol.name === withoutTemplateArguments(release.classOf(symbol)?.name ?? '');
}

/** Which special member function this is, of those that a compiler can declare implicitly. */
function specialKindOf(symbol: FunctionSymbol, release: Release): Special | undefined {
  if (symbol.name.startsWith('~')) return 'destructor';
  if (!isConstructor(symbol, release) && symbol.name !== 'operator=') return undefined;
  const [first] = release.parametersOf(symbol);
  if (first === undefined) return 'default constructor';
  if (withoutTemplateArguments(valueType(first)) !== symbol.parent || requiredCount(symbol) > 1)
    return undefined;
  return first.endsWith('&&') ? 'move' : 'copy';
}

/** Whether a program may override the function. A private virtual function can be overridden too. */
function isOverridable(symbol: FunctionSymbol, release: Release): boolean {
  const owner = release.classOf(symbol);
  return (
    !!owner &&
    !owner.isFinal &&
    release.isAccessible(owner) &&
    !has(symbol, 'final') &&
    isVirtual(symbol, release)
  );
}

/** Whether every call that compiled against `was` also compiles against `is`. */
function takesCallsOf(was: FunctionSymbol, is: FunctionSymbol, { before, after }: Releases): boolean {
  const types = after.parametersOf(is);
  return (
    !has(is, '= delete') &&
    requiredCount(is) <= requiredCount(was) &&
    (!has(was, 'const') || has(is, 'const') || has(is, 'static')) &&
    (!has(was, 'static') || has(is, 'static') || !before.classOf(was)) &&
    ['&', '&&'].every((word) => !has(is, word) || has(was, word) || (word === '&' && has(is, 'const'))) &&
    before
      .parametersOf(was)
      .every((type, at) => types[at] !== undefined && acceptsArgument(type, types[at], after))
  );
}

const resultOf = (symbol: FunctionSymbol, { types }: Release): string =>
  symbol.result.length === 0 ? '' : types.of(typeText(symbol.result), symbol);

/** The functions that name lookup finds for `was` in the new release: in its scope, or else in a base class. */
function overloadsAfter(was: FunctionSymbol, { after }: Releases): Callable[] {
  const scope = after.index.get(was.parent);
  const named = (owner: typeof scope): Callable[] =>
    after.functionsOf(owner).filter(({ name }) => name === was.name);
  const own = was.parent !== undefined && !scope ? [] : named(scope);
  if (scope?.kind !== 'class') return own;
  const isUsed = after
    .membersOf(scope)
    .some(({ name }) => name.startsWith('using ') && name.endsWith(`::${was.name}`));
  return own.length > 0 && !isUsed ? own : [...own, ...after.index.ancestorsOf(scope).flatMap(named)];
}

/**
 * Whether each call of `was` still compiles. Each possible number of arguments is checked separately, because the new
 * release may have replaced a default argument with an overload.
 */
function isStillCallable(was: FunctionSymbol, releases: Releases): boolean {
  const { before, after } = releases;
  const overloads = overloadsAfter(was, releases).filter(
    (is) =>
      after.isAccessible(is) &&
      (!is.access || is.access === was.access) &&
      servesAsResult(resultOf(was, before), resultOf(is, after), after),
  );
  for (let count = requiredCount(was); count <= was.parameters.length; count++) {
    const parameters = was.parameters
      .slice(0, count)
      .map(({ type, name, suffix = '' }) => ({ type, name, suffix }));
    if (!overloads.some((is) => takesCallsOf({ ...was, parameters }, is, releases))) return false;
  }
  return true;
}

/** Whether the compiler would declare this special member implicitly, if the class does not declare it. */
function isImplicit(kind: Special, owner: ClassSymbol, release: Release): boolean {
  const functions = release.functionsOf(owner);
  if (kind === 'default constructor') return !functions.some((each) => isConstructor(each, release));
  if (kind === 'destructor') return true;
  // `kind` is 'copy' or 'move' here. An unusable copy constructor or assignment rules out both. A declared move rules
  // out only the implicit copy. Otherwise both are available, since C++ copies an object that it cannot move.
  const preventsCopies = (each: FunctionSymbol): boolean =>
    specialKindOf(each, release) === 'copy'
      ? !isUsable(each, release)
      : kind === 'copy' && specialKindOf(each, release) === 'move';
  return !functions.some(preventsCopies);
}

export function removedFunction(was: Callable, releases: Releases): Finding[] {
  const { before, after } = releases;
  const [kind, owner] = [specialKindOf(was, before), after.classOf(was)];
  const isReplaced = (kind && owner && isImplicit(kind, owner, after)) || isStillCallable(was, releases);
  const hasSlot = hasOwnSlot(was, before);
  return [
    { text: '', api: isUsable(was, before) && !isReplaced, abi: before.isExported(was) },
    ...(hasSlot ? [{ text: 'the vtable loses a slot', abi: true, api: isOverridable(was, before) }] : []),
  ];
}

export function addedFunction(is: Callable, releases: Releases): Finding[] {
  const { before, after } = releases;
  const [kind, owner] = [specialKindOf(is, after), before.classOf(is)];
  const findings: Finding[] = [];
  if (hasOwnSlot(is, after)) findings.push({ text: 'the vtable gains a slot', abi: true });
  if (has(is, '= 0') && owner && before.isAccessible(owner))
    findings.push({ text: 'it is pure virtual, so a subclass must define it', api: true });
  if (kind && owner && !isUsable(is, after) && isImplicit(kind, owner, before))
    findings.push({ text: `it takes away the implicit ${kind}`, api: before.isAccessible(owner) });
  const rival = after
    .functionsOf(after.index.get(is.parent))
    .find((other) => isAmbiguous(is, other, releases));
  if (rival) findings.push({ text: `a call of ${rival.key} is now ambiguous`, api: true });
  return findings;
}

/** Whether the new overload `is` makes some call of the existing function `other` ambiguous. */
function isAmbiguous(is: FunctionSymbol, other: FunctionSymbol, { before, after }: Releases): boolean {
  if (other === is || other.name !== is.name || has(is, 'const') !== has(other, 'const')) return false;
  if (is.templateParameters || other.templateParameters || !isUsable(other, after)) return false;
  const [types, others] = [after.parametersOf(is), after.parametersOf(other)];
  const count = Math.max(requiredCount(is), requiredCount(other));
  const isTie = (a: string, b: string): boolean =>
    a === b || (valueType(a) === valueType(b) && a.endsWith('&') !== b.endsWith('&'));
  return (
    count <= Math.min(types.length, others.length) &&
    ['&', '&&'].every((word) => has(is, word) === has(other, word)) &&
    types.slice(0, count).every((type, at) => isTie(type, others[at] ?? '')) &&
    before
      .functionsOf(before.index.get(is.parent))
      .some((was) => before.signatureOf(was) === after.signatureOf(other) && requiredCount(was) <= count)
  );
}

export function changedFunction(was: Callable, is: Callable, releases: Releases): Finding[] {
  const { before, after } = releases;
  const both = <T>(read: (symbol: Callable, release: Release) => T): [T, T] => [
    read(was, before),
    read(is, after),
  ];
  const word = (each: string): boolean[] => both((symbol) => has(symbol, each));
  const [wasVirtual, wasUsable, wasOverridable] = [isVirtual, isUsable, isOverridable].map((test) =>
    test(was, before),
  );
  const isBinary = before.isExported(was) || wasVirtual;
  const breaksCalls = wasUsable && !isStillCallable(was, releases);
  const signatureBreaks = { abi: isBinary, api: wasOverridable || breaksCalls };
  const [wasResult, isResult] = both(resultOf);
  const isSameSignature = before.signatureOf(was) === after.signatureOf(is);
  const virtuality = both(isVirtual);
  const [hadSlot, hasSlot] = both(hasOwnSlot);
  return [
    ...differing('the signature', ...both((symbol, release) => release.signatureOf(symbol)), signatureBreaks),
    ...differing('the result', wasResult, isResult, {
      ...signatureBreaks,
      abi: isBinary && storedType(wasResult) !== storedType(isResult),
    }),
    ...(isSameSignature ? was.parameters : []).flatMap(({ name }, at) =>
      differing(
        `the default of ${name || `parameter ${at + 1}`}`,
        ...both((symbol, { types }) => types.ofExpression(symbol.parameters[at]?.defaultValue, symbol)),
        { api: breaksCalls },
      ),
    ),
    ...(before.classOf(was)
      ? toggled('static', word('static'), { abi: isBinary }, { abi: isBinary, api: wasUsable })
      : []),
    ...toggled('virtual', virtuality, { abi: hasSlot }, { abi: hadSlot, api: hadSlot && wasOverridable }),
    ...toggled('pure virtual', word('= 0'), { api: true }),
    ...toggled('final', word('final'), { api: wasOverridable }),
    ...toggled('deleted', word('= delete'), { api: wasUsable }),
    ...toggled('explicit', word('explicit'), { api: wasUsable }),
    ...toggled('constexpr', word('constexpr'), {}, { api: wasUsable }),
    ...toggled('noexcept', both(isNoexcept), { api: wasOverridable && !was.name.startsWith('~') }),
  ];
}

/** The effects on a class of the changes to its constructors and its destructor, taken together. */
export function changedSpecialMembers(
  was: ClassSymbol,
  is: ClassSymbol,
  { before, after }: Releases,
): Finding[] {
  const findings: Finding[] = [];
  const isOpen = before.isAccessible(was);
  const declares = (kind: Special, owner: ClassSymbol, release: Release): boolean =>
    release
      .functionsOf(owner)
      .some((each) =>
        kind === 'default constructor'
          ? isConstructor(each, release) && requiredCount(each) === 0
          : specialKindOf(each, release) === kind,
      );
  for (const kind of ['default constructor', 'copy'] as const) {
    const hadImplicit = !declares(kind, was, before) && isImplicit(kind, was, before);
    if (hadImplicit && !declares(kind, is, after) && !isImplicit(kind, is, after))
      findings.push({ text: `it loses its implicit ${kind}`, api: isOpen });
  }
  // A trivially copyable class is passed in registers and any other in memory, so a change of triviality breaks the
  // ABI.
  const isTrivial = (owner: ClassSymbol, release: Release): boolean =>
    release.functionsOf(owner).every((each) => {
      const kind = specialKindOf(each, release);
      const isCopyOrDestroy =
        kind !== undefined && kind !== 'default constructor' && each.name !== 'operator=';
      return !has(each, 'virtual') && (!isCopyOrDestroy || has(each, '= default') || has(each, '= delete'));
    });
  const isPlain =
    was.bases.length === 0 &&
    before.fieldsOf(was).every((field) => isScalar(valueType(before.typeOf(field)), before));
  const triviality = [isTrivial(was, before), isTrivial(is, after)];
  if (isPlain)
    findings.push(...toggled('trivial to copy and destroy', triviality, { abi: true }, { abi: true }));
  return findings;
}
