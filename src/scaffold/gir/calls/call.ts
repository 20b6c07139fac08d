import { cppSafeName } from '../../../base/cpp-keywords';
import type { GirCallable, GirEntity, GirValue } from '../../../capi/gir/model';
import type { Mapper } from '../mapping/mapper';
import type { Mapping, Use } from '../mapping/mapping';
import type { Catalogue } from '../types/catalogue';
import type { Needed } from '../types/wrapped-type';

export interface CallContext {
  readonly catalogue: Catalogue;
  readonly mapper: Mapper;
  /** The type whose member it is. */
  readonly holder: GirEntity;
}

interface Common {
  readonly name: string;
  /** As C++ declares it. */
  readonly type: string;
  /** Its place among the C parameters after the instance. */
  readonly at: number;
  readonly value: GirValue;
  readonly defaultValue?: string | undefined;
}

/**
 * - `in`: C reads it.
 * - `filled`: C writes into the C++ value itself.
 * - `out`: C writes a variable, which is then converted. So it does for `inout`, which starts from the C++ value.
 * - `storage`: the same, but the variable is the struct or the array that the mapping points to.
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
  /** How C calls it. */
  readonly call: Call;
  /** The place of the slot among the callback's own parameters; -1 if their first, the instance, holds it. */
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
  /** Without the instance and the error. */
  readonly cParameters: readonly { readonly type: string; readonly name: string }[];
  readonly cResult: string;
  /** In the order of the C++ declaration. */
  readonly parameters: readonly Parameter[];
  /** The places of the C parameters that hold an array's length, and that C++ lacks. */
  readonly lengths: ReadonlySet<number>;
  /** What C always gets for a parameter that C++ lacks, by its place. */
  readonly fixed: ReadonlyMap<number, string>;
  readonly result: { readonly use: Use; readonly mapping: Mapping } | undefined;
  /** The only output of a function with no result, which C++ returns. */
  readonly returned: ValueParameter | undefined;
  readonly resultType: string;
  /** Whether the header has other C types than the .defs files, which the macros go by. */
  readonly isRetyped?: boolean;
}

export const ASYNC_READY = 'GAsyncReadyCallback';

/** The generated code has locals of these names, and C libraries have macros of those. */
const TAKEN =
  /^(?:gerror|retvalue|retval|self|obj|obj_base|base|errno|std(?:in|out|err)|unix|linux|major|minor)$/;

export function safeName(name: string): string {
  return TAKEN.test(name) ? `${name}_` : cppSafeName(name);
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

/** What a pointer of this type points to. */
export function pointee(cType: string): string {
  return cType.replace(/\s*\*\s*(const)?$/, '');
}

export const indent = (lines: readonly string[]): string[] => lines.map((line) => line && `  ${line}`);
export const block = (head: string, lines: readonly string[]): string[] => [head, '{', ...indent(lines), '}'];
