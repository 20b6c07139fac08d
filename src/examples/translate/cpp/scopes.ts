import type { CppSignature, MethodDeclaration } from '../../../generator/binding/declarations';

/** What one header or tag file declares in a class or a namespace. */
export interface DeclaredScope {
  readonly kind: 'class' | 'namespace';
  /** Qualified. */
  readonly name: string;
  /** The public bases, as written. */
  readonly bases: readonly string[];
  /** The C type that a `_CLASS_*` macro names. */
  readonly cType?: string | undefined;
  /** Signals and properties are here as the functions that give their proxies. */
  readonly functions: DeclaredFunction[];
  /** From an alias to its type as written. */
  readonly aliases: Map<string, string>;
  readonly enums: Map<string, DeclaredEnum>;
}

export interface DeclaredFunction {
  readonly scope: string;
  /** One overload. */
  readonly signature: CppSignature;
  /** Public, and no template. */
  readonly isCallable: boolean;
  /** The C function that a macro says it wraps. */
  readonly cName?: string | undefined;
  /** The `_WRAP_METHOD` that generates it. */
  readonly macro?: MethodDeclaration | undefined;
}

export interface DeclaredEnum {
  /** Whether it converts to `int`. */
  readonly isPlain: boolean;
  /** Absent for a `_WRAP_ENUM`, whose enumerators the name table knows. */
  readonly enumerators?: readonly string[] | undefined;
}

export function emptyScope(
  kind: DeclaredScope['kind'],
  name: string,
  bases: readonly string[] = [],
): DeclaredScope {
  return { kind, name, bases, functions: [], aliases: new Map(), enums: new Map() };
}
