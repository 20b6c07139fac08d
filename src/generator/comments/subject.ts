import type { Diagnostics } from '../../base/diagnostics';
import type { Analysis } from '../binding/analysis';
import type { InC, ParameterUse, Value } from '../binding/analysis/facts';
import type { NameTable } from '../binding/names/table';
import type { CApi } from '../../capi/model';
import type { ExampleTranslator } from '../../examples/translate';

/** What every comment of a module is written from: the C API, the C++ names and the declarations. */
export interface Setting {
  readonly api: CApi;
  readonly names: NameTable;
  readonly analysis: Analysis;
  /** Gives the translator of code examples from C to C++. It is loaded when a comment first has an example in C. */
  examples(): ExampleTranslator;
  readonly diagnostics: Diagnostics;
}

/** The C++ declaration that a comment documents, and that its text must match. */
export interface Subject {
  /** A `handler` is a signal's slot or a vfunc, whose arguments come from C. */
  readonly kind: 'function' | 'handler' | 'property' | 'type';
  /** The declaration's name in the C docs. */
  readonly cName: string;
  /** The qualified class or namespace that the comment stands in. Its own members are named without a qualifier. */
  readonly scope: string;
  readonly owner?:
    { readonly cName: string; readonly cppName: string; readonly bases?: readonly string[] } | undefined;
  /** What each C parameter becomes in C++, keyed by its name in the C docs. */
  readonly parameters: ReadonlyMap<string, ParameterUse>;
  /**
   * Whether every C++ parameter was matched to a C parameter. If not, a C parameter that seems absent from the C++
   * declaration may be there under another name.
   */
  readonly isFullyPaired: boolean;
  /** The result; for a property, its value. */
  readonly result?: Value | undefined;
  readonly resultInC?: InC | undefined;
  /** The output parameter that gets C's result, if it is not returned. */
  readonly receiver?: string | undefined;
  /** Whether C reports failure with a `GError`, which has become an exception. */
  readonly throws: boolean;
  readonly constructs?: boolean;
  /** For a property: whether it can be set. */
  readonly isWritable: boolean;
}

/** One text of a subject, and which part of the declaration it describes. */
export interface Topic {
  readonly setting: Setting;
  readonly subject: Subject;
  readonly part: 'description' | 'parameter' | 'result';
  /** What the text describes: the parameter, or else the subject's result. */
  readonly value: Value | undefined;
  readonly isOverride: boolean;
  /**
   * Whether the text is a Doxygen comment by the binding's author, and not from the C docs. Such a text is changed only
   * where it plainly contradicts the declaration.
   */
  readonly isAuthors?: boolean;
  /** Whether other paragraphs of the same text stand before it. */
  readonly continuesText?: boolean;
}

/** Whether C++ returns what C stores through a pointer parameter. The result then has that parameter's text. */
export function returnsCOutput({ parameters }: Subject): boolean {
  return [...parameters.values()].some(({ kind }) => kind === 'result');
}

export function useOf(
  { kind: subjectKind, parameters, owner, throws }: Subject,
  name: string,
): ParameterUse | undefined {
  const use = parameters.get(name) ?? parameters.get(`${name}_`) ?? parameters.get(name.replace(/_$/, ''));
  if (use) return use;
  // A maintainer's replacement for a C text may use the C++ names of the parameters.
  for (const candidate of parameters.values())
    if (candidate.kind === 'parameter' && candidate.name === name) return candidate;
  if ((name === 'error' && subjectKind === 'type') || (throws && /^(?:out_)?err(?:or)?(?:_out)?$/.test(name)))
    return { kind: 'error' };
  // Every C signal handler gets `user_data` as its last argument, though a signal's documented parameters omit it.
  if (name === 'user_data' && subjectKind === 'handler') return { kind: 'data', of: undefined };
  const namesOwner = owner?.cppName.toLowerCase().endsWith(name.replaceAll('_', '')) && name.length > 2;
  if (name === 'self') return { kind: 'instance' };
  const uses = [...parameters.values()];
  if (!owner || !namesOwner) return onlyOneNamedLike(name, parameters);
  // A static function has no instance, but may take an object of its class.
  const ofItsClass = uses.some(({ kind }) => kind === 'instance')
    ? undefined
    : uses.find((each) => each.kind === 'parameter' && each.inC.type.endsWith(`${owner.cName}*`));
  return ofItsClass ?? { kind: 'instance' };
}

/**
 * The one parameter that an inexact `name` can mean, or undefined if there is none or several. C docs may write `label`
 * for `accept_label`, `path_type` for `type`, or a plural.
 */
function onlyOneNamedLike(name: string, parameters: Subject['parameters']): ParameterUse | undefined {
  const meant = [...parameters].filter(
    ([cName, { kind }]) =>
      kind === 'parameter' &&
      (cName.endsWith(`_${name}`) ||
        name.endsWith(`_${cName}`) ||
        `${cName}s` === name ||
        cName === `${name}s` ||
        cName === `${name}_pos` ||
        cName === name.replace(/_(?:fn|func)$/, '_function')),
  );
  return meant.length === 1 ? meant[0]?.[1] : undefined;
}
