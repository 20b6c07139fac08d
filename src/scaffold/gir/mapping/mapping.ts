import type { GirTypeUse } from '../../../capi/gir/model';
import type { Transfer } from '../../../capi/model';
import type { Needed } from '../types/wrapped-type';

/**
 * Where a value is used.
 * - `argument`: a parameter of a C function, which C++ passes to C.
 * - `parameter`: a parameter of a signal, a callback or a virtual function, which C passes to C++.
 * - `result`: what a C function returns. An object may then have a "floating" reference, which nobody owns yet.
 * - `value`: a container's element, a field or a property.
 */
export type Place = 'argument' | 'parameter' | 'result' | 'value';

export interface Use {
  readonly type: GirTypeUse;
  /** The type as the C declaration spells it, if there is a declaration. */
  readonly cType: string | undefined;
  readonly transfer: Transfer;
  readonly nullable: boolean;
  readonly place: Place;
  /** The function that frees a string, if that is not `g_free()`. */
  readonly freedBy?: string | undefined;
}

/** Stores a temporary C++ object so that it outlives its statement, and returns an expression for the stored object. */
export type Keep = (temporary: string) => string;

/**
 * How one use of a type is converted between C and C++. Either direction may throw a `Refusal`. A conversion evaluates
 * its operand only once, unless the operand is a plain name.
 */
export interface Mapping {
  /** The C++ type, as it is declared for this use. */
  readonly type: string;
  readonly cType: string;
  readonly needs: readonly Needed[];
  readonly toC: (cpp: string, keep?: Keep) => string;
  /** `length` is the expression for an array's length, if C passes that separately. */
  readonly fromC: (c: string, length?: string) => string;
  /** The statement that sets a variable of this type, where `=` would not do. */
  readonly assign?: (variable: string, value: string) => string;
  /** Whether the C value is valid only while the C++ value lives. */
  readonly isBorrowed?: boolean;
  /**
   * Converts between a C++ value and a C pointer to the same memory: `address` writes the expression for the pointer,
   * and `at` the one for the value. Present only if C can write directly into the C++ value.
   */
  readonly inPlace?: { readonly address: (cpp: string) => string; readonly at: (c: string) => string };
  /** The default argument that stands for a null pointer. */
  readonly none?: string | undefined;
  /** Whether `Glib::Value` can hold the type, which a property requires. */
  readonly hasValue?: boolean;
}

export const isPassed = ({ place }: Use): boolean => place === 'argument' || place === 'parameter';
export const isOwned = ({ transfer }: Use): boolean => transfer === 'full';
export const isConst = (cType = ''): boolean => /^(\w+ )?const\b|^gconstpointer$/.test(cType);

export function assignment({ assign }: Mapping, variable: string, value: string): string {
  return assign?.(variable, value) ?? `${variable} = ${value}`;
}

/** The C++ type as declared for this use: `const T&` for a parameter, and otherwise `T`. */
export function declared(type: string, use: Use): string {
  return isPassed(use) ? `const ${type}&` : type;
}

export function depthOf(cType: string): number {
  const hidden = /\bGStrv\b/.test(cType) ? 2 : Number(/\bg(const)?pointer\b/.test(cType));
  return cType.split('*').length - 1 + hidden;
}

/** Normalizes a C type's spelling, so that synonyms such as `gchar *` and `char*` compare equal. */
export function canonical(cType: string): string {
  return cType
    .replace(/^(\w+) const\b/, 'const $1')
    .replace(/\bg(char|int|long|short|float|double)\b/g, '$1')
    .replace(/\bgboolean\b/, 'int')
    .replace(/\bunsigned( int)?\b(?! \w)/, 'guint')
    .replace(/\bgpointer\b/, 'void*')
    .replace(/\s*\*\s*/g, '*');
}

export function cast(to: string, from: string, code: string): string {
  const [target, source] = [canonical(to), canonical(from)];
  if (depthOf(target) === 0 && target === `const ${source}`) return code;
  const addsConst = target === `const ${source}` && depthOf(source) === 1;
  if (target === source || addsConst) return code;
  return source === `const ${target}` ? `const_cast<${to}>(${code})` : `(${to})${code}`;
}
