import type { Location } from '../../base/diagnostics';

/** glibmm's two ABI series, whose generated code differs. */
export type Abi = '2.4' | '2.68';

export interface CppParameter {
  readonly type: string;
  readonly name: string;
  readonly defaultValue?: string | undefined;
  /** `{c_name}` or `{.}`: the C parameter that this one stands for, wherever that is. */
  readonly cName?: string | undefined;
  /** `{?}`: there is also an overload without it. */
  readonly optional: boolean;
  /** `{>>}`: the C function fills it. */
  readonly isOutput: boolean;
  /** `{OUT}`: it receives the C function's result. */
  readonly takesResult: boolean;
  /** `{NULL}` is true and `{!NULL}` false: whether an empty string is passed as a null pointer. */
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
  /** Outermost first: `['Gio', 'DBus']`. */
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
   * The doc comment just above the macro, without its delimiters (the leading ` * ` of later lines stay).
   * It is taken out of the surrounding text, so whoever writes the declaration's comment must keep it.
   */
  readonly authorComment?: string | undefined;
}

interface Versioned {
  /** The text of the `deprecated` option; empty if the option has none. */
  readonly deprecated?: string | undefined;
  /** Such as `2,50`. */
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
  /** What lies around the class. */
  readonly scope: Scope;
  /** What follows `_CLASS_`: `GOBJECT`, `BOXEDTYPE`, or a kind that the binding defines. */
  readonly flavour: string;
  readonly cppName: string;
  readonly cName: string;
  /** All of the macro's arguments, trimmed. */
  readonly macroArguments: readonly string[];
  /** As written after the colon, without access words. */
  readonly bases: readonly string[];
  /** Whether the author documented the class; that comment stays in the text. */
  readonly hasComment: boolean;
  /** That comment, with its delimiters. */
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
  /** The doc comments between the macro and that declaration, which Doxygen joins to the macro's. */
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
  /** Its name has no `_vfunc`. */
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
  /** With hyphens. */
  readonly cName: string;
  readonly cppType: string;
  readonly checksType: boolean;
}

/** `s#pattern#replacement#`, applied to enumerators' names. */
export interface Substitution {
  readonly pattern: RegExp;
  readonly replacement: string;
}

export interface EnumDeclaration extends Declared, Versioned {
  /** `_WRAP_ENUM`, `_WRAP_ENUM_DOCS_ONLY` or `_WRAP_GERROR`. */
  readonly kind: 'enum' | 'enum-docs' | 'error';
  readonly cppName: string;
  readonly cName: string;
  /** For an error: the C domain, such as `G_FILE_ERROR`. */
  readonly domain?: string | undefined;
  readonly substitutions: readonly Substitution[];
  /** `NO_GTYPE`, or the name that `gtype_func` gives. */
  readonly gtypeFunction?: string | undefined;
  /** `CONV_TO_INT`: a plain enum, whose enumerators are still reached through its name. */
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
  /** Without folder or extension. */
  readonly name: string;
  readonly path: string;
  /** From `_DEFS(module, stem)`: `gtkmm` and `gtk`. */
  readonly defs?: { readonly module: string; readonly stem: string; readonly at: Location } | undefined;
  /** Whether the file says `_IS_DEPRECATED`. */
  readonly isDeprecated: boolean;
  readonly declarations: readonly Declaration[];
}

export interface Enumerator {
  readonly cName: string;
  /** Unqualified. */
  readonly name: string;
  /** Empty when counting gives the value. */
  readonly value: string;
}
