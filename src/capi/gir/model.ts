import type { CallbackScope, DocText, Transfer } from '../model';

export interface GirInfo {
  readonly name: string;
  readonly doc: DocText | undefined;
  readonly since: string | undefined;
  /** `Stable`, `Unstable` or `Private`. */
  readonly stability: string | undefined;
  readonly isDeprecated: boolean;
  readonly deprecatedSince: string | undefined;
  readonly deprecationDoc: DocText | undefined;
}

export interface GirTypeUse {
  /** A basic type (`utf8`, `gint`), or a name with its namespace (`Gio.File`). Empty for a C array. */
  readonly name: string;
  readonly cType: string | undefined;
  readonly isArray: boolean;
  readonly zeroTerminated: boolean;
  /** For a C array: the index of the parameter that holds its length, or else its fixed length. */
  readonly lengthAt?: number | undefined;
  readonly fixedSize?: number | undefined;
  /** The element types of an array, a list or a hash table. */
  readonly elements: readonly GirTypeUse[];
}

/** A parameter or a result. */
export interface GirValue {
  readonly name: string;
  readonly doc: DocText | undefined;
  readonly type: GirTypeUse;
  readonly transfer: Transfer | undefined;
  readonly nullable: boolean;
  readonly direction: 'in' | 'out' | 'inout';
  readonly scope: CallbackScope | undefined;
  readonly callerAllocates: boolean;
  /**
   * The indexes of a callback's user data and of its destroy function. Some GIR files put `closure` on the data
   * parameter instead.
   */
  readonly closureAt: number | undefined;
  readonly destroyAt: number | undefined;
}

export interface GirCallable extends GirInfo {
  readonly kind: 'function' | 'method' | 'constructor' | 'macro' | 'signal' | 'vfunc';
  /** The C function's name. Empty for a signal or a vfunc. */
  readonly cName: string;
  readonly instance: GirValue | undefined;
  /** The parameters without the instance, the `...` and the `GError**`. */
  readonly parameters: readonly GirValue[];
  readonly result: GirValue;
  readonly throws: boolean;
  readonly varargs: boolean;
  readonly introspectable: boolean;
  /** The GIR name of the function that this one replaces in bindings, by the C annotation `(rename-to)`. */
  readonly shadows: string | undefined;
  /** The GIR name of the function that replaces this one in bindings. */
  readonly shadowedBy: string | undefined;
  /** A signal's flags as .defs files spell them, such as `Run Last`. */
  readonly flags: readonly string[];
  readonly detailed: boolean;
}

export interface GirProperty extends GirInfo {
  readonly type: GirTypeUse;
  readonly readable: boolean;
  readonly writable: boolean;
  readonly constructOnly: boolean;
  readonly defaultValue: string | undefined;
  readonly getter: string | undefined;
  readonly setter: string | undefined;
}

export interface GirMember extends GirInfo {
  readonly cName: string;
  readonly value: string;
}

export interface GirField {
  readonly name: string;
  readonly doc: DocText | undefined;
  /** The field's type. For a function pointer, the type's name is `none`. */
  readonly type: GirTypeUse;
  readonly isPublic: boolean;
  readonly writable: boolean;
}

/** A child of `<namespace>`. A free function or macro is an entity with a single callable. */
export interface GirEntity extends GirInfo {
  /** The element's name: `class`, `interface`, `record`, `union`, `enumeration`, `bitfield`, `alias`... */
  readonly kind: string;
  readonly namespace: string;
  /** The C type's name. Empty for a free function. */
  readonly cName: string;
  /** These four fields hold names with their namespaces, such as `Gio.File`. */
  readonly parent: string | undefined;
  readonly interfaces: readonly string[];
  readonly classStruct: string | undefined;
  readonly classStructOf: string | undefined;
  readonly getType: string | undefined;
  readonly errorDomain: string | undefined;
  readonly isAbstract: boolean;
  readonly isFinal: boolean;
  readonly copyFunction: string | undefined;
  readonly freeFunction: string | undefined;
  /** Whether the struct holds an anonymous struct or union, whose members are missing from `fields`. */
  readonly hasInnerRecord: boolean;
  /** The type that an alias stands for, or the type of a constant. */
  readonly target: GirTypeUse;
  /** The signature of a callback type. */
  readonly signature: GirCallable | undefined;
  readonly callables: readonly GirCallable[];
  /** The signals and vfuncs among `callables`. Reading only these is much quicker than reading them all. */
  readonly handlers: readonly GirCallable[];
  readonly properties: readonly GirProperty[];
  readonly members: readonly GirMember[];
  readonly fields: readonly GirField[];
}
