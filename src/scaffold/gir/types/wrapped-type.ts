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
  /** Such as `giomm/file.h`. */
  readonly header: string;
  /** A class of this binding, which a header may declare instead of including it. */
  readonly ownClass?: string | undefined;
}

export interface WrappedType extends Needed {
  /** With its namespace. */
  readonly cppName: string;
  readonly holding: Holding;
  /** Whether it can be a property's type. */
  readonly hasValue: boolean;
  /** An interface that a class can take as a further base. */
  readonly isMixIn?: boolean;
  /** In place of `Glib::wrap`. */
  readonly wrapFunction?: string;
}

/** A GIR name may start with a digit, as `80211Mode` does. Some scanners put an underscore before it. */
export function cppTypeName(girName: string): string {
  return girName.replace(/^_?(?=\d)/, 'Type');
}

export type Flavour = 'object' | 'interface' | 'counted' | 'boxed' | 'inline' | 'view' | 'enum' | 'error';

/** A type that gets a .hg file. */
export interface OwnType extends WrappedType {
  readonly entity: GirEntity;
  /** In C++, without its namespace. */
  readonly name: string;
  readonly flavour: Flavour;
  readonly file: string;
}
