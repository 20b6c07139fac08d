import type { Diagnostics } from '../base/diagnostics';
import type { NameTable } from '../binding/names/table';
import type { CApi } from '../capi/model';
import type { Value } from './values';

/** What all of a module's comments share. */
export interface Setting {
  readonly api: CApi;
  readonly names: NameTable;
  readonly diagnostics: Diagnostics;
}

/** What became of a C parameter. */
export type ParameterUse =
  | {
      readonly kind: 'parameter';
      readonly name: string;
      readonly value: Value;
      readonly cType?: string | undefined;
    }
  /** The length of the parameter `of`, or of the result. */
  | { readonly kind: 'length'; readonly of: string | undefined }
  /** The data of the slot `of`, or a C callback that C++ leaves out, such as the one that frees that data. */
  | { readonly kind: 'data' | 'destroy'; readonly of: string | undefined }
  /** `result` is returned; `absent` is left out of this declaration. */
  | { readonly kind: 'instance' | 'error' | 'result' | 'absent' };

/** The C++ declaration that a text has to be true of. */
export interface Subject {
  /** The name under which the C docs have it. */
  readonly cName: string;
  /** The qualified class or namespace in which names are read. */
  readonly scope: string;
  readonly owner?: { readonly cName: string; readonly cppName: string } | undefined;
  /** By the names in the C docs. */
  readonly parameters: ReadonlyMap<string, ParameterUse>;
  /** The result; for a property, its value. */
  readonly result?: Value | undefined;
  /** Whether C reports failure with a `GError`, which has become an exception. */
  readonly throws: boolean;
}

/** One text of a subject. */
export interface Topic {
  readonly setting: Setting;
  readonly subject: Subject;
  readonly part: 'description' | 'parameter' | 'result';
  /** What the text describes: the parameter, or else the subject's result. */
  readonly value: Value | undefined;
  readonly isOverride: boolean;
}

export function useOf({ parameters, owner, throws }: Subject, name: string): ParameterUse | undefined {
  const use = parameters.get(name) ?? parameters.get(`${name}_`) ?? parameters.get(name.replace(/_$/, ''));
  if (use) return use;
  // An override may use the C++ names.
  for (const candidate of parameters.values())
    if (candidate.kind === 'parameter' && candidate.name === name) return candidate;
  if (name === 'error' && throws) return { kind: 'error' };
  const namesOwner = owner?.cppName.toLowerCase().endsWith(name.replaceAll('_', '')) && name.length > 2;
  return name === 'self' || namesOwner ? { kind: 'instance' } : undefined;
}
