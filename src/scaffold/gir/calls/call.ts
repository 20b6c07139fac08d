import { cppSafeName } from '../../../base/cpp-keywords';
import type { GirCallable, GirEntity, GirValue } from '../../../capi/gir/model';
import type { Mapper } from '../mapping/mapper';
import type { Mapping, Use } from '../mapping/mapping';
import type { Catalogue } from '../types/catalogue';
import type { Needed } from '../types/wrapped-type';

export interface CallContext {
  readonly catalogue: Catalogue;
  readonly mapper: Mapper;
  /** The type that declares this callable. */
  readonly holder: GirEntity;
}

interface Common {
  readonly name: string;
  /** The parameter's C++ type. */
  readonly type: string;
  /** The parameter's index among the C parameters, not counting the instance. */
  readonly at: number;
  readonly value: GirValue;
  readonly defaultValue?: string | undefined;
}

/**
 * A parameter that is not a callback. Its `role` says how it is passed:
 * - `in`: C reads it.
 * - `filled`: C writes into the C++ value itself.
 * - `out`: C writes to a temporary variable, which is then converted to C++.
 * - `inout`: as `out`, but the variable starts with the C++ value.
 * - `storage`: as `out`, but the variable is a whole struct or array that the caller allocates.
 * - `container`: C fills a GArray, GPtrArray or GHashTable that its caller makes, and that is then converted.
 * - `buffer`: C writes into a vector, whose size the caller has set.
 */
export interface ValueParameter extends Common {
  readonly role: 'in' | 'filled' | 'out' | 'inout' | 'storage' | 'container' | 'buffer';
  readonly use: Use;
  readonly mapping: Mapping;
}

export interface SlotParameter extends Common {
  readonly role: 'slot';
  readonly callback: GirEntity;
  /** The callback's signature, as C calls it. */
  readonly call: Call;
  /**
   * The index, among the callback's own parameters, of the user data pointer that carries the C++ slot. -1 if the
   * callback has no such parameter; the slot is then stored on the GObject whose method set the callback.
   */
  readonly ownDataAt: number;
  readonly scope: 'call' | 'async' | 'notified' | 'forever';
  readonly dataAt: number;
  readonly destroyAt: number | undefined;
}

/** `argc` or `argv`, which C changes in place. */
export interface CommandLineParameter extends Common {
  readonly role: 'command line';
}

export type Parameter = ValueParameter | SlotParameter | CommandLineParameter;

/** A C function, signal, callback or vfunc, and its C++ side. */
export interface Call {
  readonly callable: GirCallable;
  /** The C parameters, without the instance and the `GError**`. */
  readonly cParameters: readonly { readonly type: string; readonly name: string }[];
  readonly cResult: string;
  /** In the order of the C++ declaration. */
  readonly parameters: readonly Parameter[];
  /** The indexes of the C parameters that hold an array's length, and that C++ lacks. */
  readonly lengths: ReadonlySet<number>;
  /** The constant argument for each C parameter that C++ lacks, by index. */
  readonly fixed: ReadonlyMap<number, string>;
  readonly result: { readonly use: Use; readonly mapping: Mapping } | undefined;
  /**
   * The output parameter that becomes the C++ return value, if the C function returns `void` and has just one output.
   */
  readonly returned: ValueParameter | undefined;
  readonly resultType: string;
  /** Whether the C header's types differ from those in the .defs files. The `_WRAP_*` macros cannot be used then. */
  readonly isRetyped?: boolean;
}

export const ASYNC_READY = 'GAsyncReadyCallback';

/** Names that a parameter must avoid: the generated code's locals, and macros of C libraries. */
const RESERVED_NAME =
  /^(?:gerror|retvalue|retval|self|obj|obj_base|base|errno|std(?:in|out|err)|unix|linux|major|minor)$/;

export function safeName(name: string): string {
  return RESERVED_NAME.test(name) ? `${name}_` : cppSafeName(name);
}

export function parameterList(parameters: readonly Parameter[], withDefaults = false): string {
  return parameters
    .map(
      ({ type, name, defaultValue }) =>
        `${type} ${name}${withDefaults && defaultValue ? ` = ${defaultValue}` : ''}`,
    )
    .join(', ');
}

export function needsOf({ parameters, result, returned }: Call): Needed[] {
  const ofParameter = (parameter: Parameter): readonly Needed[] => {
    if (parameter.role === 'command line') return [];
    if (parameter.role !== 'slot') return parameter.mapping.needs;
    return parameter.callback.cName === ASYNC_READY
      ? [{ header: 'giomm/asyncresult.h' }]
      : needsOf(parameter.call);
  };
  return [...parameters, ...(returned ? [returned] : [])]
    .flatMap(ofParameter)
    .concat(result?.mapping.needs ?? []);
}

export function slotsOf({ parameters }: Call): SlotParameter[] {
  return parameters.filter((parameter) => parameter.role === 'slot');
}

/** Removes one level of pointer from a C type. */
export function pointee(cType: string): string {
  return cType.replace(/\s*\*\s*(const)?$/, '');
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
export const block = (head: string, lines: readonly string[]): string[] => [head, '{', ...indent(lines), '}'];
