import type { CppSignature, MethodDeclaration } from '../../../generator/binding/declarations';

/** What one header or tag file declares in a class or a namespace. */
export interface DeclaredScope {
  readonly kind: 'class' | 'namespace';
  /** The qualified name. */
  readonly name: string;
  /** The public bases, as written. */
  readonly bases: readonly string[];
  /** The C type that a `_CLASS_*` macro names. */
  readonly cType?: string | undefined;
  /** Includes the `signal_*()` and `property_*()` accessors. */
  readonly functions: DeclaredFunction[];
  /** Maps each type alias to its type as written. */
  readonly aliases: Map<string, string>;
  readonly enums: Map<string, DeclaredEnum>;
}

export interface DeclaredFunction {
  readonly scope: string;
  /** The signature of one overload. A macro with `{?}` parameters gives several `DeclaredFunction`s. */
  readonly signature: CppSignature;
  /** Whether the function is public and not a template. */
  readonly isCallable: boolean;
  /** The wrapped C function, if a macro names one. */
  readonly cName?: string | undefined;
  /** The `_WRAP_METHOD` that generates this function. */
  readonly macro?: MethodDeclaration | undefined;
}

export interface DeclaredEnum {
  /** Whether the enum converts implicitly to `int`. */
  readonly isPlain: boolean;
  /** Absent for a `_WRAP_ENUM`, whose enumerators are looked up in the `NameTable`. */
  readonly enumerators?: readonly string[] | undefined;
}

export function emptyScope(
  kind: DeclaredScope['kind'],
  name: string,
  bases: readonly string[] = [],
): DeclaredScope {
  return { kind, name, bases, functions: [], aliases: new Map(), enums: new Map() };
}
