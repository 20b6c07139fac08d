import type { Location } from '../../base/diagnostics';

/** glibmm's two ABI series, whose generated code differs. */
export type Abi = '2.4' | '2.68';

export interface CppParameter {
  readonly type: string;
  readonly name: string;
  readonly defaultValue?: string | undefined;
  /**
   * The name of the corresponding C parameter, which may be at another position. The author gives it in a mark after
   * the C++ parameter's name: `{c_name}`, or `{.}` if the two names are the same.
   */
  readonly cName?: string | undefined;
  /** From the mark `{?}`: there is also an overload without this parameter. */
  readonly optional: boolean;
  /** From the mark `{>>}`: the C function writes to this parameter. */
  readonly isOutput: boolean;
  /** From the mark `{OUT}`: this parameter receives the C function's result. */
  readonly takesResult: boolean;
  /** Whether an empty string is passed to C as a null pointer. True for the mark `{NULL}`, false for `{!NULL}`. */
  readonly emptyIsNull?: boolean | undefined;
}

export interface CppSignature {
  readonly name: string;
  /** Empty for a constructor. */
  readonly returnType: string;
  readonly parameters: readonly CppParameter[];
  readonly isStatic: boolean;
  readonly isConst: boolean;
}

export interface Scope {
  /** The enclosing namespaces, outermost first: `['Gio', 'DBus']`. */
  readonly namespaces: readonly string[];
  /** The C++ classes around the declaration, wrapped or not, outermost first. */
  readonly classes: readonly string[];
  /** The enclosing class that has a `_CLASS_*` macro. */
  readonly owner?: ClassDeclaration | undefined;
}

interface Declared {
  readonly at: Location;
  readonly scope: Scope;
  /**
   * The doc comment just above the macro, without its delimiters (the leading ` * ` of later lines stays). The parser
   * removes it from the file's text, so the code that writes the declaration's comment must include it.
   */
  readonly authorComment?: string | undefined;
}

interface Versioned {
  /** The text of the macro's `deprecated` option. Empty if the option is given without a text. */
  readonly deprecated?: string | undefined;
  /** The version from the `newin` option, such as `2,50`. */
  readonly newin?: string | undefined;
}

export interface SlotOptions {
  readonly name: string;
  readonly callback?: string | undefined;
  readonly copied: boolean;
}

export interface ClassDeclaration {
  readonly kind: 'class';
  readonly at: Location;
  /** The namespaces and classes that enclose the class. */
  readonly scope: Scope;
  /** The part of the macro's name after `_CLASS_`: `GOBJECT`, `BOXEDTYPE`, or a kind that the binding defines. */
  readonly flavour: string;
  readonly cppName: string;
  readonly cName: string;
  /** All of the macro's arguments, trimmed. */
  readonly macroArguments: readonly string[];
  /** The base classes, without `public`, `virtual` and the like. */
  readonly bases: readonly string[];
  /** Whether the author wrote a doc comment for the class. Unlike a member's comment, it stays in the file's text. */
  readonly hasComment: boolean;
  /** The author's doc comment for the class, with its delimiters. */
  readonly comment?: string | undefined;
  /** The hand-written member functions. Parsed on first use. */
  handWritten(): readonly CppSignature[];
}

/** A member function that is declared without a macro. */
export interface HandWrittenMember {
  readonly at: Location;
  readonly scope: Scope;
  readonly signature: CppSignature;
}

export interface MethodDeclaration extends Declared, Versioned {
  readonly kind: 'method';
  readonly signature: CppSignature;
  readonly cName: string;
  /** The `errthrow` option: the exception classes, separated by commas. */
  readonly throws?: string | undefined;
  readonly refreturn: boolean;
  readonly constversion: boolean;
  readonly ignoreDeprecations: boolean;
  readonly ifdef?: string | undefined;
  readonly slot?: SlotOptions | undefined;
}

export interface MethodDocsDeclaration extends Declared, Versioned {
  readonly kind: 'method-docs';
  readonly cName: string;
  /** The hand-written declaration under the macro, if there is one. */
  readonly signature?: CppSignature | undefined;
  /** The doc comments between the macro and the declaration under it. Doxygen joins them to the generated comment. */
  readonly commentBelow?: string | undefined;
  readonly throws?: string | undefined;
  readonly voidreturn: boolean;
}

export interface ConstructorDeclaration extends Declared {
  readonly kind: 'constructor';
  readonly signature: CppSignature;
  readonly cName: string;
  readonly throws?: string | undefined;
}

export interface CreateDeclaration extends Declared {
  readonly kind: 'create';
  readonly signature: CppSignature;
}

export interface SignalDeclaration extends Declared, Versioned {
  readonly kind: 'signal';
  /** The handler's signature; its name has no `signal_` or `on_`. */
  readonly signature: CppSignature;
  readonly cName: string;
  readonly defaultHandler: 'generated' | 'custom' | 'none';
  readonly customCallback: boolean;
  readonly refreturn: boolean;
  readonly ifdef?: string | undefined;
  readonly exceptionHandler?: string | undefined;
  readonly detailName?: string | undefined;
  readonly twoSignalMethods: boolean;
}

export interface VfuncDeclaration extends Declared {
  readonly kind: 'vfunc';
  /** The C++ signature; its name has no `_vfunc` suffix. */
  readonly signature: CppSignature;
  readonly cName: string;
  readonly throws?: string | undefined;
  readonly refreturn: boolean;
  readonly refreturnCtype: boolean;
  readonly keepReturn: boolean;
  readonly customVfunc: boolean;
  readonly customCallback: boolean;
  readonly returnValue?: string | undefined;
  readonly errorReturnValue?: string | undefined;
  readonly exceptionHandler?: string | undefined;
  readonly ifdef?: string | undefined;
  readonly slot?: SlotOptions | undefined;
}

export interface PropertyDeclaration extends Declared, Versioned {
  readonly kind: 'property';
  readonly isChild: boolean;
  /** The property's name, with hyphens instead of underscores. */
  readonly cName: string;
  readonly cppType: string;
  readonly checksType: boolean;
}

/** An enum macro's option `s#pattern#replacement#`, which renames enumerators. */
export interface Substitution {
  readonly pattern: RegExp;
  readonly replacement: string;
}

export interface EnumDeclaration extends Declared, Versioned {
  /** `_WRAP_ENUM`, `_WRAP_ENUM_DOCS_ONLY` or `_WRAP_GERROR`. */
  readonly kind: 'enum' | 'enum-docs' | 'error';
  readonly cppName: string;
  readonly cName: string;
  /** For `_WRAP_GERROR`: the C error domain, such as `G_FILE_ERROR`. */
  readonly domain?: string | undefined;
  readonly substitutions: readonly Substitution[];
  /** The function that returns the enum's GType, from the option `gtype_func`; or `NO_GTYPE` if it has none. */
  readonly gtypeFunction?: string | undefined;
  /**
   * From the option `CONV_TO_INT`: generate a plain enum, which converts to int, but is still used as `Name::VALUE`.
   */
  readonly convertsToInt: boolean;
  readonly declPrefix?: string | undefined;
}

export interface IgnoreDeclaration extends Declared {
  readonly kind: 'ignore';
  readonly what: 'function' | 'signal' | 'property' | 'child property';
  readonly cNames: readonly string[];
}

export interface InterfaceDeclaration extends Declared {
  readonly kind: 'implements';
  readonly cppName: string;
  readonly ifdef?: string | undefined;
}

export type Declaration =
  | ClassDeclaration
  | MethodDeclaration
  | MethodDocsDeclaration
  | ConstructorDeclaration
  | CreateDeclaration
  | SignalDeclaration
  | VfuncDeclaration
  | PropertyDeclaration
  | EnumDeclaration
  | IgnoreDeclaration
  | InterfaceDeclaration;

/** What one .hg file and its .ccg declare. */
export interface BindingFile {
  /** The .hg file's name, without folder or extension. */
  readonly name: string;
  readonly path: string;
  /**
   * The arguments of the file's `_DEFS(module, stem)` macro: the C++ module, such as `gtkmm`, and the base name of the
   * .defs file that describes the C API, such as `gtk`.
   */
  readonly defs?: { readonly module: string; readonly stem: string; readonly at: Location } | undefined;
  /** Whether the file contains `_IS_DEPRECATED`, which deprecates all of it. */
  readonly isDeprecated: boolean;
  readonly declarations: readonly Declaration[];
}

export interface Enumerator {
  readonly cName: string;
  /** The C++ name, without its scope. */
  readonly name: string;
  /** The explicit value. Empty if the compiler's own numbering gives the right one. */
  readonly value: string;
}
