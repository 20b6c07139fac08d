import type { CppSignature, MethodDeclaration } from '../../../generator/binding/declarations';

/** What one header, or one dependency's Doxygen tag file, declares in a class or a namespace. */
export interface DeclaredScope {
  readonly kind: 'class' | 'namespace';
  /** The qualified name. */
  readonly name: string;
  /** The public bases, as written. */
  readonly bases: readonly string[];
  /** The C type that the class wraps, such as `GtkLabel`. It comes from the class's `_CLASS_*` macro in a .hg file. */
  readonly cType?: string | undefined;
  /** The functions declared in the scope, including the generated `signal_*()` and `property_*()` accessors. */
  readonly functions: DeclaredFunction[];
  /** Maps each type alias to its type as written. */
  readonly aliases: Map<string, string>;
  readonly enums: Map<string, DeclaredEnum>;
}

export interface DeclaredFunction {
  readonly scope: string;
  /**
   * The signature of one overload. A .hg macro may mark parameters as optional with `{?}`, and then gives one
   * `DeclaredFunction` for each overload that it generates.
   */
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
  /**
   * The names of the enumerators. Absent for an enum that the `_WRAP_ENUM` macro generates from a C enum, since the
   * header does not list them.
   */
  readonly enumerators?: readonly string[] | undefined;
}

export function emptyScope(
  kind: DeclaredScope['kind'],
  name: string,
  bases: readonly string[] = [],
): DeclaredScope {
  return { kind, name, bases, functions: [], aliases: new Map(), enums: new Map() };
}
