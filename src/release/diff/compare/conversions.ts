// C++'s implicit conversions. Types here are canonical strings from `CanonicalTypes`, such as `char const*`.
import type { ClassSymbol, FunctionSymbol } from '../../../api/model';
import type { Release } from '../release';

const ARITHMETIC = /^((un)?signed ?)?(bool|w?char\w*|short|int|long( long| double)?|float|double)?$/;
const STRING = /^((std::)?string|(Glib::)?ustring)$/;
const STRING_VIEW = /^((std::)?string_view|(Glib::)?(UString|StdString)View)$/;

/** The type without its reference and its top-level `const`. */
export const valueType = (type: string): string => type.replace(/&+$/, '').replace(/ const$/, '');

/**
 * Removes every `const` from a type, since `const` does not affect the binary representation. Use this to compare the
 * types of results and variables only: in a parameter's type, `const` can change the function's mangled name.
 */
export const storedType = (type: string): string => type.replaceAll(' const', '');

export const isScalar = (type: string, release: Release): boolean =>
  ARITHMETIC.test(type) || type.endsWith('*') || release.index.get(type)?.kind === 'enum';

export const requiredCount = ({ parameters }: FunctionSymbol): number =>
  parameters.filter(({ defaultValue, type }) => !defaultValue && !/\.\.\.$/.test(type.join(''))).length;

/** Whether every argument that a parameter of the old type `was` accepted is also accepted by the new type `is`. */
export function acceptsArgument(was: string, is: string, release: Release): boolean {
  if (was === is) return true;
  if (isMutableReference(is))
    return isMutableReference(was) && derives(valueType(was), valueType(is), release);
  if (is.endsWith('&&')) return was.endsWith('&&') && converts(valueType(was), valueType(is), release);
  return converts(valueType(was), valueType(is), release);
}

/** Whether a result of the new type `is` can be used wherever one of the old type `was` could. */
export function servesAsResult(was: string, is: string, release: Release): boolean {
  return was === 'void' || acceptsArgument(is, was, release);
}

const isMutableReference = (type: string): boolean => /(?<! const|&)&$/.test(type);

function converts(from: string, to: string, release: Release, mayConstruct = true): boolean {
  if (derives(from, to, release) || /^\$\d+$/.test(to)) return true;
  const source = release.index.get(from);
  if (ARITHMETIC.test(to) && (ARITHMETIC.test(from) || (source?.kind === 'enum' && !source.isScoped)))
    return true;
  const [pointer, wanted] = [pointerOf(from), pointerOf(to)];
  if (pointer && wanted && pointer.kind === wanted.kind) {
    const keepsConst = wanted.target.endsWith(' const') || !pointer.target.endsWith(' const');
    const target = valueType(wanted.target);
    return keepsConst && (target === 'void' || derives(valueType(pointer.target), target, release));
  }
  if (from.endsWith('*') && to === 'bool') return true;
  if (!mayConstruct) return false;
  if (from === 'char const*' || STRING.test(from)) if (STRING.test(to) || STRING_VIEW.test(to)) return true;
  const optional = /^std::optional<(.*)>$/.exec(to)?.[1];
  if (optional !== undefined) return converts(from, optional, release, false);
  const target = release.index.get(to);
  const isImplicit = (each: FunctionSymbol): boolean =>
    !each.access && !each.specifiers.includes('explicit') && !each.qualifiers.includes('= delete');
  const constructs = (each: FunctionSymbol): boolean =>
    each.name === target?.name &&
    requiredCount(each) <= 1 &&
    release
      .parametersOf(each)
      .slice(0, 1)
      .some((type) => converts(from, valueType(type), release, false));
  const isConversion = (each: FunctionSymbol): boolean =>
    each.name.startsWith('operator ') &&
    valueType(release.types.of(each.name.slice('operator '.length), each)) === to;
  return (
    (target?.kind === 'class' &&
      release.functionsOf(target).some((each) => isImplicit(each) && constructs(each))) ||
    (source?.kind === 'class' &&
      release.functionsOf(source).some((each) => isImplicit(each) && isConversion(each)))
  );
}

function pointerOf(type: string): { kind: string; target: string } | undefined {
  if (type.endsWith('*')) return { kind: '*', target: type.slice(0, -1) };
  const [, kind, target] = /^(?:\w+::)?(RefPtr|shared_ptr|unique_ptr)<(.*)>$/.exec(type) ?? [];
  return kind && target ? { kind, target } : undefined;
}

/** Whether `type` is `base`, or derives from it publicly. */
export function derives(type: string, base: string, release: Release): boolean {
  if (type === base) return true;
  const symbol = release.index.get(type);
  if (symbol?.kind !== 'class') return false;
  const hasBase = (owner: ClassSymbol): boolean =>
    owner.bases.some((each) => each.access === 'public' && release.baseTypeOf(each, owner) === base);
  return [symbol, ...release.index.ancestorsOf(symbol)].some(hasBase);
}
