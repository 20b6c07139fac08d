// Which functions have a slot of their own in a class's vtable, by the Itanium C++ ABI of GCC and Clang.
import type { ClassSymbol, FunctionSymbol } from '../../../api/model';
import type { Release } from '../release';

/**
 * A class's direct and indirect bases within the library, including private ones. With `onlyPrimary`, only its primary
 * base (the one whose vtable the class extends), that base's primary base, and so on.
 */
function ancestorsOf(owner: ClassSymbol, release: Release, onlyPrimary = false): ClassSymbol[] {
  // Iterating over a Set also visits the items that are added during the loop.
  const found = new Set([owner]);
  for (const each of found) {
    const bases = each.bases.map(({ key }) => release.index.get(key));
    // The primary base is the first that has a vtable. A base from another library is assumed to have one.
    const primary = onlyPrimary
      ? bases.findIndex((base) => base?.kind !== 'class' || hasVtable(base, release))
      : 0;
    for (const base of onlyPrimary ? [bases[primary]] : bases) if (base?.kind === 'class') found.add(base);
  }
  return [...found].slice(1);
}

const saysVirtual = ({ specifiers, qualifiers }: FunctionSymbol): boolean =>
  specifiers.includes('virtual') || saysOverride(qualifiers);

const saysOverride = (qualifiers: readonly string[]): boolean =>
  qualifiers.includes('override') || qualifiers.includes('final');

const hasForeignBase = ({ bases }: ClassSymbol): boolean => bases.some(({ key }) => key === undefined);

function hasVtable(owner: ClassSymbol, release: Release): boolean {
  return [owner, ...ancestorsOf(owner, release)].some(
    (each) => hasForeignBase(each) || release.functionsOf(each).some(saysVirtual),
  );
}

function overridesIn(classes: readonly ClassSymbol[], symbol: FunctionSymbol, release: Release): boolean {
  const signature = release.signatureOf(symbol);
  return classes.some((each) =>
    release.functionsOf(each).some((other) => saysVirtual(other) && release.signatureOf(other) === signature),
  );
}

export function isVirtual(symbol: FunctionSymbol, release: Release): boolean {
  const owner = release.classOf(symbol);
  if (!owner) return false;
  return saysVirtual(symbol) || overridesIn(ancestorsOf(owner, release), symbol, release);
}

/**
 * Whether the function adds a slot to its class's vtable. An override of a function of the primary base (the first base
 * that has a vtable) adds none, as it reuses the slot of the overridden function.
 */
export function hasOwnSlot(symbol: FunctionSymbol, release: Release): boolean {
  const owner = release.classOf(symbol);
  if (!owner || !isVirtual(symbol, release)) return false;
  if (overridesIn(ancestorsOf(owner, release, true), symbol, release)) return false;
  const ancestors = ancestorsOf(owner, release);
  if (![owner, ...ancestors].some(hasForeignBase)) return true;
  if (overridesIn(ancestors, symbol, release)) return !symbol.name.startsWith('~');
  // The function overrides nothing in this library, but may still override a function of a dependency.
  return !symbol.qualifiers.includes('override') && !release.inheritsVirtual(owner, symbol);
}
