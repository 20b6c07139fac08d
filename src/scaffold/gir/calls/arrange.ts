import { isString } from '../../../capi/gir/c-types';
import { ASYNC_READY, type Call, type Parameter, type ValueParameter } from './call';

export const isCancellable = ({ value, role }: Parameter): boolean =>
  role === 'in' && value.type.name === 'Gio.Cancellable' && value.nullable;
export const isAsyncSlot = (parameter: Parameter): boolean =>
  parameter.role === 'slot' && parameter.callback.cName === ASYNC_READY;
const isPriority = ({ name, type }: Parameter): boolean => name === 'io_priority' && type === 'int';

/**
 * Applies giomm's conventions to a C++ signature. It reorders an asynchronous function's parameters, adds default
 * arguments, and turns the only output parameter of a `void` function into the return value.
 */
export function arranged(call: Call): Call {
  const rank = (parameter: Parameter): number =>
    [isAsyncSlot, isCancellable, isPriority].findIndex((is) => is(parameter));
  const ordered = call.parameters.some(isAsyncSlot)
    ? call.parameters.toSorted((one, other) => rank(one) - rank(other))
    : call.parameters;
  const outputs = ordered.filter(({ role }) => role !== 'in' && role !== 'slot');
  const [only] = outputs;
  const returned = !call.result && outputs.length === 1 && only && canBeReturned(only) ? only : undefined;

  let isTrailing = true;
  const parameters = ordered
    .filter((parameter) => parameter !== returned)
    .reduceRight<Parameter[]>((later, parameter, index) => {
      // The first parameter gets no default: a bare `set_child()` would not make clear that it removes the child.
      const isSubject = index === 0 && !isCancellable(parameter) && !/^new(_|$)/.test(call.callable.name);
      const defaultValue = isTrailing && !isSubject ? defaultOf(parameter, call) : undefined;
      isTrailing = defaultValue !== undefined;
      return [{ ...parameter, defaultValue }, ...later];
    }, []);
  return { ...call, parameters, returned, resultType: returned?.mapping.type ?? call.resultType };
}

function canBeReturned(parameter: Parameter): parameter is ValueParameter {
  const { role, value } = parameter;
  // A GValue that C fills in place stays a parameter, since the caller may have to set its type first.
  return (
    role !== 'buffer' && value.direction === 'out' && (value.type.name !== 'GObject.Value' || role === 'out')
  );
}

function defaultOf(parameter: Parameter, call: Call): string | undefined {
  if (parameter.role !== 'in') return undefined;
  if (isPriority(parameter)) return 'G_PRIORITY_DEFAULT';
  return measuredString(parameter, call) && /-1\b/.test(parameter.value.doc?.text ?? '')
    ? '-1'
    : parameter.mapping.none;
}

/**
 * Returns the string parameter whose length this parameter gives: `text` for `text_len` in `f(text, text_len)`. It goes
 * by name and position, since a GIR file does not link a string to its length.
 */
export function measuredString(
  { at, name, value, role }: Parameter,
  { parameters }: Call,
): Parameter | undefined {
  const before = parameters.find(
    (other) => other.at === at - 1 && other.role === 'in' && isString(other.value.type),
  );
  const isLength = role === 'in' && /^g(u?int(32|64)?|s?size|u?long)$/.test(value.type.name);
  const names = new RegExp(`^(${before?.value.name}_)?(len|length)$`);
  return isLength && names.test(name) ? before : undefined;
}
