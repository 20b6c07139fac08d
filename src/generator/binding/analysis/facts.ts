import type { CallbackScope, CCallable, CDoc, DocText, Transfer } from '../../../capi/model';
import type { CppParameter } from '../declarations';

/** The category of a C++ type. `pointer` is a plain pointer or `RefPtr` to a wrapper; `c-pointer` points to C data. */
export type Form =
  'void' | 'bool' | 'number' | 'string' | 'container' | 'slot' | 'object' | 'pointer' | 'c-pointer';

/** The C++ equivalent of passing or returning NULL in C. */
export type None =
  | { readonly kind: 'nullptr' }
  /** An empty value stands for NULL. `words` describes it, such as `an empty string` or `an empty vector`. */
  | { readonly kind: 'empty'; readonly words: string }
  /** The class has a separate `unset_...()` method, which passes NULL. */
  | { readonly kind: 'unset'; readonly method: string }
  /** Another overload leaves the parameter out. */
  | { readonly kind: 'overload' }
  | { readonly kind: 'never' };

/** A C++ parameter, result or property. */
export interface Value {
  readonly type: string;
  readonly form: Form;
  /** The word for the value in prose, such as `vector` or `string`. */
  readonly noun: string;
  readonly none: None;
  /**
   * Whether the C++ type frees or has copied the C value, so that the user need not free it. False for a plain pointer.
   */
  readonly isOwner: boolean;
  /** True for an output parameter. */
  readonly isOutput: boolean;
}

/**
 * The C declaration of a parameter or a result. `nullable` and `transfer` (of ownership) are known only if the C
 * library's introspection (GIR) file was read.
 */
export interface InC {
  /** The C type. Empty for a parameter that is documented but not declared. */
  readonly type: string;
  readonly nullable: boolean | undefined;
  readonly transfer: Transfer | undefined;
  readonly scope?: CallbackScope | undefined;
}

/** What a C parameter becomes in one C++ overload. */
export type ParameterUse =
  | { readonly kind: 'parameter'; readonly name: string; readonly value: Value; readonly inC: InC }
  /** The length of the C++ parameter `of`, or of the result if `of` is undefined. */
  | { readonly kind: 'length'; readonly of: string | undefined }
  /**
   * `data` is the user data of the slot parameter `of`. `destroy` is a C callback that has no C++ parameter, such as
   * the one that frees that data.
   */
  | { readonly kind: 'data' | 'destroy'; readonly of: string | undefined }
  /**
   * The C parameter has no C++ parameter in this overload. If it has one in another overload, because the author marked
   * it as optional with `{?}`, then `elsewhere` is that C++ parameter's name, and this overload passes NULL.
   */
  | { readonly kind: 'absent'; readonly elsewhere: string | undefined; readonly inC: InC }
  /** `instance` becomes `this`, `error` an exception, and `result` is an output parameter that C++ returns. */
  | { readonly kind: 'instance' | 'error' | 'result' };

export interface Result {
  /** Where the C result goes: C++ returns it, stores it in the output parameter `receiver`, or drops it. */
  readonly place: 'returned' | 'parameter' | 'absent';
  readonly receiver: CppParameter | undefined;
  /** The output parameter that receives the result, or else the value that C++ returns. */
  readonly value: Value;
  /** Who releases the result. For a plain pointer, only introspection (GIR) data can tell `caller` from `library`. */
  readonly owner: 'c++' | 'caller' | 'library' | 'unknown';
  readonly inC: InC;
  /** The part of the C docs that describes the C++ return value. */
  readonly text: DocText | undefined;
}

/** How one C++ overload corresponds to the C function, signal or vfunc that it wraps. */
export interface Call {
  readonly callable: CCallable | undefined;
  readonly doc: CDoc | undefined;
  /** What each C parameter becomes in C++, by its name in the C docs. */
  readonly uses: ReadonlyMap<string, ParameterUse>;
  /** The facts about each of the overload's C++ parameters. */
  readonly values: ReadonlyMap<CppParameter, Value>;
  /** For each C++ parameter, the part of the C docs that describes it. */
  readonly texts: ReadonlyMap<CppParameter, DocText>;
  readonly result: Result;
  /** Whether C reports failure with a `GError`, which has become an exception. */
  readonly throws: boolean;
}
