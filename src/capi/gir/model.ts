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
  /** From `(rename-to)`: the GIR name of the function that this one replaces in bindings. */
  readonly shadows: string | undefined;
  /** The other way round: the GIR name of the function that replaces this one. */
  readonly shadowedBy: string | undefined;
  /** A signal's flags, as .defs files name them. */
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
  /** Named `none` for a function pointer. */
  readonly type: GirTypeUse;
  readonly isPublic: boolean;
  readonly writable: boolean;
}

/** A child of `<namespace>`. A free function or macro is an entity with a single callable. */
export interface GirEntity extends GirInfo {
  /** The element's name: `class`, `interface`, `record`, `union`, `enumeration`, `bitfield`, `alias`... */
  readonly kind: string;
  readonly namespace: string;
  /** Empty for a free function. */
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
  /** What an alias stands for; a constant's type. */
  readonly target: GirTypeUse;
  /** The signature of a callback type. */
  readonly signature: GirCallable | undefined;
  readonly callables: readonly GirCallable[];
  /** Only the signals and vfuncs. These are much quicker to read than `callables`. */
  readonly handlers: readonly GirCallable[];
  readonly properties: readonly GirProperty[];
  readonly members: readonly GirMember[];
  readonly fields: readonly GirField[];
}
