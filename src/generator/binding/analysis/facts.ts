import type { CallbackScope, CCallable, CDoc, DocText, Transfer } from '../../../capi/model';
import type { CppParameter } from '../declarations';

/** `pointer` leads to a wrapper, plainly or through a `RefPtr`; `c-pointer` leads to C data. */
export type Form =
  'void' | 'bool' | 'number' | 'string' | 'container' | 'slot' | 'object' | 'pointer' | 'c-pointer';

/** How C++ says what C says with NULL. */
export type None =
  | { readonly kind: 'nullptr' }
  /** `words` are `an empty string`, `an empty vector` or `an empty object`. */
  | { readonly kind: 'empty'; readonly words: string }
  /** The class has this method, which passes NULL. */
  | { readonly kind: 'unset'; readonly method: string }
  /** Another overload leaves the parameter out. */
  | { readonly kind: 'overload' }
  | { readonly kind: 'never' };

/** A C++ parameter, result or property. */
export interface Value {
  readonly type: string;
  readonly form: Form;
  /** `vector`, `string` or the like. */
  readonly noun: string;
  readonly none: None;
  /** Whether the C++ type releases, or has copied, what C gave. False for a plain pointer. */
  readonly isOwner: boolean;
  /** A parameter that the function fills. */
  readonly isOutput: boolean;
}

/** What C declares of a parameter or a result. Only GIR data gives `nullable` and `transfer`. */
export interface InC {
  /** Empty if only the docs know of it. */
  readonly type: string;
  readonly nullable: boolean | undefined;
  readonly transfer: Transfer | undefined;
  readonly scope?: CallbackScope | undefined;
}

/** How a C parameter is represented in one overload. */
export type ParameterUse =
  | { readonly kind: 'parameter'; readonly name: string; readonly value: Value; readonly inC: InC }
  /** The length of the parameter `of`, or of the result. */
  | { readonly kind: 'length'; readonly of: string | undefined }
  /** The data of the slot `of`, or a C callback that C++ leaves out, such as the one that frees that data. */
  | { readonly kind: 'data' | 'destroy'; readonly of: string | undefined }
  /** Left out of this overload. `elsewhere` is its C++ name, if a `{?}` sibling has it; C then gets NULL. */
  | { readonly kind: 'absent'; readonly elsewhere: string | undefined; readonly inC: InC }
  /** `error` is thrown, and `result` is returned. */
  | { readonly kind: 'instance' | 'error' | 'result' };

export interface Result {
  /** Where C's result goes: it is returned, stored in the output parameter `receiver`, or not there at all. */
  readonly place: 'returned' | 'parameter' | 'absent';
  readonly receiver: CppParameter | undefined;
  /** The output parameter that receives the result, or else the value that C++ returns. */
  readonly value: Value;
  /** Who releases the result. For a plain pointer only GIR data can tell `caller` from `library`. */
  readonly owner: 'c++' | 'caller' | 'library' | 'unknown';
  readonly inC: InC;
  /** The C text that describes what C++ returns. */
  readonly text: DocText | undefined;
}

/** All that is known of one C++ overload beside the C function, signal or vfunc that it wraps. */
export interface Call {
  readonly callable: CCallable | undefined;
  readonly doc: CDoc | undefined;
  /** By the names in the C docs. */
  readonly uses: ReadonlyMap<string, ParameterUse>;
  /** For each of the overload's parameters. */
  readonly values: ReadonlyMap<CppParameter, Value>;
  /** The C text that describes a C++ parameter. */
  readonly texts: ReadonlyMap<CppParameter, DocText>;
  readonly result: Result;
  /** Whether C reports failure with a `GError`, which has become an exception. */
  readonly throws: boolean;
}
