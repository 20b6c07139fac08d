import type { Location } from '../base/diagnostics';

/** Who owns a value once it is passed or returned. Known only from GIR data. */
export type Transfer = 'none' | 'container' | 'full';

export type CallbackScope = 'call' | 'async' | 'notified' | 'forever';

export interface CValue {
  /** The type as C spells it: `const gchar*`, `void`. */
  readonly type: string;
  readonly transfer?: Transfer | undefined;
  readonly nullable?: boolean | undefined;
}

export interface CParameter extends CValue {
  readonly name: string;
  /** For a callback: how long C may call it. Known only from GIR data. */
  readonly scope?: CallbackScope | undefined;
}

export interface CCallable {
  /** The C type that the callable belongs to. Always set for a method, a signal and a vfunc. */
  readonly owner?: string | undefined;
  /** For a method, a signal and a vfunc, the first is the instance, named `self`. */
  readonly parameters: readonly CParameter[];
  readonly result: CValue;
  readonly deprecated?: boolean | undefined;
}

export interface CFunction extends CCallable {
  readonly kind: 'function' | 'method';
  readonly cName: string;
  readonly constructorOf?: string | undefined;
  readonly varargs: boolean;
  /** The C function that replaces this one in bindings, by the annotation `(rename-to)`. Known only from GIR data. */
  readonly shadowedBy?: string | undefined;
}

/** A signal or a vfunc. */
export interface CSignal extends CCallable {
  readonly kind: 'signal' | 'vfunc';
  readonly owner: string;
  /** The name with underscores, like the field of the class struct. */
  readonly name: string;
  /** The signal's flags, such as `Run Last, Action`. */
  readonly flags?: string | undefined;
  readonly detailed: boolean;
}

export interface CProperty {
  readonly owner: string;
  /** The name, with underscores for hyphens. */
  readonly name: string;
  /** The `GParamSpec` subclass, such as `GParamString`. */
  readonly paramType: string;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly constructOnly: boolean;
  readonly deprecated: boolean;
  readonly blurb?: string | undefined;
  readonly defaultValue?: string | undefined;
  /** The names of the getter and setter without the class's prefix, such as `get_label`. Known only from GIR data. */
  readonly getter?: string | undefined;
  readonly setter?: string | undefined;
}

export interface CEnumValue {
  readonly nick: string;
  readonly cName: string;
  /** The value, as a C expression. */
  readonly value: string;
}

export interface CEnum {
  readonly cName: string;
  readonly isFlags: boolean;
  readonly values: readonly CEnumValue[];
}

export interface CObject {
  readonly cName: string;
  readonly parent?: string | undefined;
  /** Whether the struct's fields are hidden, so that a wrapper can only point to it. Known only from GIR data. */
  readonly isOpaque?: boolean | undefined;
  /**
   * Whether `G_DECLARE_FINAL_TYPE` declares the type, so that its class struct has no tag. Known only from GIR data.
   */
  readonly isFinal?: boolean | undefined;
}

/** A piece of C documentation, in its own markup, and where it was written. */
export interface DocText {
  readonly text: string;
  readonly at: Location;
  readonly origin: 'docs' | 'override' | 'gir';
  /** For a description from an override file: the original description that it replaces. */
  readonly replaces?: DocText | undefined;
}

/** The documentation of one C symbol, with any changes from *_docs_override.xml applied. */
export interface CDoc {
  readonly name: string;
  readonly description?: DocText | undefined;
  /** Parameters in their documented order, the instance included; or an enum's values, by C name. */
  readonly parameters: ReadonlyMap<string, DocText>;
  readonly returns?: DocText | undefined;
  /** These four fields come from GIR data. A docs file has the same facts as lines of its text, such as `Since: 2.2`. */
  readonly since?: string | undefined;
  readonly deprecated?: DocText | undefined;
  readonly deprecatedSince?: string | undefined;
  readonly stability?: string | undefined;
  /** From `<mapping class="...">`: the C type in whose class a function is documented. */
  readonly mappedClass?: string | undefined;
}

/** Lookups of a C library's declarations. The names of signals, vfuncs and properties may use `-` or `_`. */
export interface CDefinitions {
  function(cName: string): CFunction | undefined;
  signal(owner: string, name: string): CSignal | undefined;
  vfunc(owner: string, name: string): CSignal | undefined;
  property(owner: string, name: string): CProperty | undefined;
  childProperty(owner: string, name: string): CProperty | undefined;
  enumeration(cName: string): CEnum | undefined;
  object(cName: string): CObject | undefined;

  functionNames(): Iterable<string>;
  enumerationNames(): Iterable<string>;
  methodsOf(owner: string): readonly CFunction[];
  signalsOf(owner: string): readonly CSignal[];
  propertiesOf(owner: string): readonly CProperty[];
  childPropertiesOf(owner: string): readonly CProperty[];
}

/**
 * The C library, from .defs, *_docs.xml and GIR data. Entries are parsed on first use, so a lookup may
 * throw a `Failure`. A signal and a vfunc may share a name; each lookup falls back on the other kind.
 */
export interface CApi extends CDefinitions {
  /**
   * Finds docs by a name of the form `c_function`, `CType`, `CType::signal`, `CType:property` or `CTypeClass.vfunc`.
   */
  doc(name: string): CDoc | undefined;
  /** Whether its GIR file and its binary prove that the library has nothing of this name, which has the same form as for `doc`. */
  lacks(name: string): boolean;
  /** The public address of a C symbol's own documentation, where it is known. */
  docUrl(name: string): string | undefined;
  /** The address of the page that has the gtk-doc section `id`, in the library that declares `name`. */
  sectionUrl(name: string, id: string): string | undefined;
  /** The file name that the pages use for an image in the docs of `name`. Undefined if the C docs are not installed. */
  docImage(name: string, url: string): string | undefined;
  /** C-to-C++ renamings, from the docs files' `<substitute_type_name>` and `<substitute_enumerator_name>` elements. */
  readonly typeSubstitutions: ReadonlyMap<string, string>;
  readonly enumeratorSubstitutions: ReadonlyMap<string, string>;
  readonly enumeratorPrefixSubstitutions: ReadonlyMap<string, string>;
}
