import type { ApiSymbol, ClassSymbol, FunctionSymbol, Role } from '../api/model';
import { joinName, withoutTemplateArguments } from '../api/names';
import { isEmptyDoc } from '../api/summary';
import type { SymbolIndex } from '../api/symbol-index';
import { headOf, namesIn, qualifiedTypeText, typeText } from '../api/type';

const GLUE = /^(gobj|gobj_copy|add_interface|gobject_|wrap_new)$/;
const TAKES_C_INSTANCE = /^(castitem|gobject|construct_params|interface_class)$/;
const FLAG_OPERATOR = /^operator ?[|&^~]=?$/;
const FACTORY = /^(?:create|make|from)(?:_|$)|^get(?:_sync|_finish)?$/;
const SIGNAL_TYPE = /signal/i;

/**
 * Classifies each method (constructor, signal, property…), and marks GObject interfaces and boilerplate such as
 * `gobj()` (`isPlumbing`).
 */
export function assignRoles(index: SymbolIndex, symbols: readonly ApiSymbol[]): void {
  for (const symbol of symbols) {
    const parent = symbol.relatedTo ? undefined : index.get(symbol.parent);
    const owner = parent?.kind === 'class' ? parent : undefined;
    if (symbol.kind === 'class' && isInterface(symbol, index)) symbol.isInterface = true;
    if (symbol.kind === 'function' && owner) {
      nameInheritedConstructor(symbol, owner);
      symbol.role = roleOf(symbol, owner, index);
    }
    if (isPlumbing(symbol, owner)) symbol.isPlumbing = true;
  }
}

/**
 * Whether a class is a GObject interface: it derives from `Glib::Interface` but not from `Glib::Object`. A class that
 * merely implements an interface derives from both.
 */
function isInterface(symbol: ClassSymbol, index: SymbolIndex): boolean {
  const bases = [symbol, ...index.ancestorsOf(symbol)].flatMap((each) =>
    each.bases.map(({ type }) => qualifiedTypeText(type)),
  );
  return bases.includes('Glib::Interface') && !bases.includes('Glib::Object');
}

/** Renames a constructor that is inherited with `using Base::Base`, since Doxygen lists it under the base's name. */
function nameInheritedConstructor(symbol: FunctionSymbol, owner: ClassSymbol): void {
  if (
    symbol.result.length > 0 ||
    !owner.bases.some(({ type }) => headOf(type)?.text.split('::').at(-1) === symbol.name)
  )
    return;
  symbol.name = withoutTemplateArguments(owner.name);
  symbol.qualifiedName = joinName(owner.qualifiedName, symbol.name);
}

function roleOf(symbol: FunctionSymbol, owner: ClassSymbol, index: SymbolIndex): Role {
  const { name, result } = symbol;
  const own = withoutTemplateArguments(owner.name);
  if (name === own || name === `~${own}` || isFactory(symbol, owner, index)) return 'constructor';
  if (name.startsWith('signal_') && SIGNAL_TYPE.test(headOf(result)?.text ?? '')) return 'signal';
  if (/^(child_)?property_/.test(name) && headOf(result)?.text.includes('PropertyProxy')) return 'property';
  return symbol.isVirtual ? 'vfunc' : 'method';
}

/**
 * Whether a function is a factory, such as `create()`: a static function that returns an object of its class. An
 * asynchronous function also counts, if its `_finish` function returns the object.
 */
function isFactory(symbol: FunctionSymbol, owner: ClassSymbol, index: SymbolIndex): boolean {
  if (!symbol.specifiers.includes('static') || !FACTORY.test(symbol.name)) return false;
  const own = withoutTemplateArguments(owner.name);
  const finishers =
    typeText(symbol.result) === 'void'
      ? index.named(`${symbol.qualifiedName.replace(/_async$/, '')}_finish`)
      : [];
  return [symbol, ...finishers].some(
    (each) =>
      each.kind === 'function' && namesIn(each.result).some(({ text }) => text.split('::').at(-1) === own),
  );
}

function isPlumbing(symbol: ApiSymbol, owner: ClassSymbol | undefined): boolean {
  if (symbol.kind === 'friend' || (owner && GLUE.test(symbol.name))) return true;
  if (symbol.kind !== 'function') return false;
  const { name, result, parameters, qualifiers } = symbol;
  const hasText = !isEmptyDoc(symbol.doc);
  if (
    qualifiers.includes('= delete') ||
    isGlibWrap(symbol) ||
    (/^get_(base_)?type$/.test(name) && typeText(result) === 'GType')
  )
    return true;
  if (!owner) return FLAG_OPERATOR.test(name) && !hasText;
  const own = withoutTemplateArguments(owner.name);
  if (name === `~${own}`) return !hasText;
  if (name === own && parameters.some((each) => TAKES_C_INSTANCE.test(each.name))) return true;
  const [only, ...more] = parameters;
  if ((name !== own && name !== 'operator=') || !only || more.length > 0 || headOf(only.type)?.text !== own)
    return false;
  const type = typeText(only.type);
  return type.endsWith('&&') || (type.endsWith('&') && !hasText);
}

export function isGlibWrap(symbol: ApiSymbol): boolean {
  if (symbol.kind !== 'function' || symbol.name !== 'wrap') return false;
  return /^object(,take_copy)?$/.test(symbol.parameters.map(({ name }) => name).join());
}
