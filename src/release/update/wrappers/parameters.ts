import { isString } from '../../../capi/gir/c-types';
import type { GirCallable } from '../../../capi/gir/model';
import type { CCallable } from '../../../capi/model';
import { ASYNC_READY, safeName } from '../../../scaffold/gir/calls/call';
import { about, refuse } from '../../../scaffold/gir/refusal';
import { mostCommon } from '../binding/majority';
import type { Addition } from '../edits/apply';
import type { Job } from '../job';
import type { Passing, Values } from './values';

export interface NewParameter extends Passing {
  readonly name: string;
  /**
   * The flags that a `_WRAP_*` macro takes in braces after the parameter's name, such as `?` (also generate an overload
   * without this parameter) or `NULL` (pass an empty string as a null pointer).
   */
  readonly marks: string;
  readonly defaultValue?: string | undefined;
}

export interface NewParameters {
  readonly list: readonly NewParameter[];
  /** The extra `_WRAP_METHOD` options that a callback (slot) parameter needs. Empty if there is no such parameter. */
  readonly options: readonly string[];
}

export function parameterText(parameters: readonly NewParameter[]): string {
  return parameters
    .map(
      ({ type, name, marks, defaultValue }) =>
        `${type} ${name}${marks && `{${marks}}`}${defaultValue ? ` = ${defaultValue}` : ''}`,
    )
    .join(', ');
}

/** An `Addition` with the `#m4` lines for the conversions that `values` need, followed by the macros. */
export function additionOf(values: readonly Passing[], macros: readonly string[]): Addition {
  const rules = [...new Set(values.flatMap(({ lines }) => lines))];
  const pairs = new Set(rules.map((line) => line.split("',`", 2).join()));
  if (pairs.size < rules.length)
    refuse('two of its values need different conversions between the same types');
  return {
    lines: [...rules, ...macros],
    needs: values.flatMap(({ needs }) => needs),
    sourceIncludes: values.flatMap(({ sourceIncludes }) => sourceIncludes),
  };
}

/** The C++ parameters for a C function or signal. Throws a `Refusal` if one of them cannot be passed. */
export function parametersOf(job: Job, values: Values, callable: GirCallable, inC: CCallable): NewParameters {
  const isSignal = callable.kind === 'signal';
  if (callable.varargs) refuse('it has variable arguments');
  const cParameters = inC.parameters.slice(
    callable.instance || isSignal ? 1 : 0,
    callable.throws ? -1 : undefined,
  );
  if (cParameters.length !== callable.parameters.length) refuse('the .defs files give it other parameters');
  const isAsync = !isSignal && cParameters.at(-2)?.type === ASYNC_READY;
  const list = callable.parameters.slice(0, isAsync ? -2 : undefined).map((value, at): NewParameter => {
    const { name, type, nullable, direction } = value;
    const cType = cParameters[at]?.type ?? '';
    const role = isSignal ? 'signal argument' : 'argument';
    const passing = about(`its parameter ${cType} ${name}`, () => {
      if (type.lengthAt !== undefined) refuse('it is an array with a length');
      if (value.scope) refuse('it is a function pointer');
      return values.pass({ role, value, cType, name });
    });
    const emptyIsNull = !isSignal && nullable && direction === 'in' && isString(type);
    const isOptional = !isSignal && nullable && type.name === 'Gio.Cancellable';
    const marks = passing.isOutput ? '>>' : emptyIsNull ? 'NULL' : isOptional ? '?' : '';
    return { ...passing, name: safeName(name), marks };
  });
  return isAsync
    ? asynchronous(
        job,
        list,
        cParameters.map(({ name }) => name),
      )
    : { list, options: [] };
}

/**
 * Builds an asynchronous function's C++ parameters in giomm's order: the ordinary ones, the slot (the callback for when
 * it finishes), an optional Cancellable, and then the I/O priority.
 */
function asynchronous(
  { binding }: Job,
  list: readonly NewParameter[],
  cNames: readonly string[],
): NewParameters {
  const sources = binding.files
    .flatMap((hg) => [hg.path, hg.ccg])
    .map((file) => binding.workspace.text(file));
  const callback =
    mostCommon(sources.flatMap((text) => text.match(/(?:Gio::)?\b\w*SignalProxy_async_callback\b/g) ?? [])) ??
    refuse('the binding has no other asynchronous call');
  const slot: NewParameter = {
    ...{ type: `const ${callback.startsWith('Gio::') ? 'Gio::' : ''}SlotAsyncReady&`, name: 'slot' },
    ...{ marks: cNames.at(-2) ?? '', isOutput: false, refreturn: false, lines: [] },
    needs: [{ header: 'giomm/asyncresult.h' }],
    sourceIncludes: ['giomm/slot_async.h'],
  };
  const isCancellable = ({ type }: NewParameter): boolean => /\bCancellable>&$/.test(type);
  const isPriority = ({ name }: NewParameter): boolean => name === 'io_priority';
  // The order differs from C's, so the macro must be told which C parameter each C++ parameter stands for. The mark is
  // the C parameter's name, or `.` if the two names are the same.
  const named = list.map((each, at) => ({
    ...each,
    marks: `${cNames[at] === each.name ? '.' : cNames[at]}${isCancellable(each) ? '?' : each.marks && ` ${each.marks}`}`,
    defaultValue: isPriority(each) ? 'Glib::PRIORITY_DEFAULT' : undefined,
    needs: isPriority(each) ? [{ header: 'glibmm/priorities.h' }] : each.needs,
  }));
  const leading = named.filter((each) => !isCancellable(each) && !isPriority(each));
  return {
    list: [...leading, slot, ...named.filter(isCancellable), ...named.filter(isPriority)],
    options: ['slot_name slot', `slot_callback ${callback}`],
  };
}
