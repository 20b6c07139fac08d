import type { GirEntity } from '../../../capi/gir/model';

/**
 * How C++ holds a wrapped type.
 * - `shared`: in a `Glib::RefPtr`.
 * - `widget`: by a plain pointer, and by the widget that manages it.
 * - `boxed`: by value, in a class that points to its own copy of the C struct.
 * - `inline`: by value, in a class that has the layout of the C struct.
 * - `view`: by a plain pointer to a struct that C owns.
 */
export type Holding = 'shared' | 'widget' | 'boxed' | 'inline' | 'view' | 'enum';

/** A type that must be declared before a declaration can use it. */
export interface Needed {
  /** The header that declares the type, such as `giomm/file.h`. */
  readonly header: string;
  /**
   * The class's name without its namespace, if the type is a class of this binding. Other headers can then
   * forward-declare the class by this name instead of including `header`.
   */
  readonly ownClass?: string | undefined;
}

export interface WrappedType extends Needed {
  /** The C++ name, with its namespace. */
  readonly cppName: string;
  readonly holding: Holding;
  /** Whether `Glib::Value` can hold the type, which a property requires. */
  readonly hasValue: boolean;
  /** Whether this is an interface, which a class can have as an additional base. */
  readonly isMixIn?: boolean;
  /** The function that wraps a C instance, if it is not `Glib::wrap`. */
  readonly wrapFunction?: string;
}

/**
 * A valid C++ name for a GIR type. One that starts with a digit, like `80211Mode` or `_80211Mode`, becomes
 * `Type80211Mode`.
 */
export function cppTypeName(girName: string): string {
  return girName.replace(/^_?(?=\d)/, 'Type');
}

export type Flavour = 'object' | 'interface' | 'counted' | 'boxed' | 'inline' | 'view' | 'enum' | 'error';

/** A type that gets a .hg file. */
export interface OwnType extends WrappedType {
  readonly entity: GirEntity;
  /** The C++ name, without its namespace. */
  readonly name: string;
  readonly flavour: Flavour;
  readonly file: string;
}
