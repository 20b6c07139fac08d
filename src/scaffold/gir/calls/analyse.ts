import { cTypeOf, isString, signalCTypeOf } from '../../../capi/gir/c-types';
import type { GirCallable, GirValue } from '../../../capi/gir/model';
import { NUMBER } from '../mapping/basic';
import { depthOf } from '../mapping/mapping';
import { about, refuse } from '../refusal';
import { safeName, type Call, type CallContext, type Parameter } from './call';
import { arranged } from './arrange';
import { valueParameter } from './parameter';
import { slotAt } from './slot-parameter';

const FREED_WITH = /\bfreed? (?:it )?with\s+(?:\[func@(?:[A-Z]\w+\.)?(\w+)\]|(\w+)\(\))/i;

/**
 * Works out the C++ parameters and result of a C function, signal or vfunc. Throws a `Refusal` if it cannot be wrapped.
 */
export function analyse(described: GirCallable, context: CallContext, ownDataAt?: number): Call {
  const spelled = withHandlesSpelled(described, context);
  const callable = { ...spelled, parameters: spelled.parameters.map(withCorrectedDirection) };
  const { catalogue, mapper, holder } = context;
  const { kind, parameters: values } = callable;
  if (callable.varargs) refuse('its variable arguments');
  const isCalledByC = kind === 'signal' || kind === 'vfunc' || ownDataAt !== undefined;
  const spell = kind === 'signal' ? signalCTypeOf : cTypeOf;
  const cParameters = values.map((value) => ({
    type: spell(value, catalogue.repository),
    name: safeName(value.name),
  }));
  const part = (at: number): string => `its parameter ${cParameters[at]?.type} ${values[at]?.name}`;

  const slots = values.flatMap(
    (_, at) =>
      about(part(at), () => slotAt(at, callable, context, ownDataAt === undefined ? analyse : undefined)) ??
      [],
  );
  const fixed = new Map(
    isCalledByC ? [] : values.flatMap((value, at) => forcedCopyArgument(value, at, context)),
  );
  const implied = [
    ownDataAt,
    ...fixed.keys(),
    ...slots.flatMap(({ dataAt, destroyAt }) => [dataAt, destroyAt]),
  ];
  if (new Set(slots.map(({ dataAt }) => dataAt)).size < slots.length)
    refuse('its callbacks share their data');
  const argvAt = isCalledByC ? -1 : values.findIndex(isArgv);
  const lengths = new Set(
    [...values, callable.result].flatMap((value, at) =>
      at === argvAt ? [] : (impliedLength(value, callable) ?? []),
    ),
  );
  const parameters = values.flatMap((value, at): Parameter | [] => {
    if (implied.includes(at) || lengths.has(at)) return [];
    const common = { name: safeName(value.name), at, value };
    if (at === argvAt) return { ...common, role: 'command line', type: 'char**&' };
    if (at === values[argvAt]?.type.lengthAt) return { ...common, role: 'command line', type: 'int&' };
    const site = { ...common, cType: cParameters[at]?.type ?? '', callable, isCalledByC };
    return slots.find((slot) => slot.at === at) ?? about(part(at), () => valueParameter(site, context));
  });

  const cResult = cTypeOf(callable.result, catalogue.repository);
  const { type, nullable } = callable.result;
  const transfer = makesNewObject(callable, context) ? 'full' : (callable.result.transfer ?? 'none');
  // Treat a constructor as returning the class that it constructs, even if C declares a base such as `GtkWidget*`.
  const made = kind === 'constructor' && holder.kind === 'class' && `${holder.namespace}.${holder.name}`;
  const use = {
    type: made ? { ...type, name: made } : type,
    cType: cResult,
    transfer,
    nullable,
    place: 'result',
    freedBy: ownFreeFunction(callable, context),
  } as const;
  const result =
    cResult === 'void' ? undefined : { use, mapping: about(`its result, ${cResult}`, () => mapper.map(use)) };
  const resultType = result?.mapping.type ?? 'void';
  const call = {
    callable,
    cParameters,
    cResult,
    parameters,
    lengths,
    fixed,
    result,
    returned: undefined,
    resultType,
    isRetyped: spelled !== described,
  };
  return isCalledByC ? call : arranged(call);
}

/**
 * Rewrites each handle type (`typedef struct _X* X`) in a callable as a plain pointer. Returns the same object if it
 * has none.
 */
function withHandlesSpelled(callable: GirCallable, { catalogue: { records } }: CallContext): GirCallable {
  const { instance, parameters, result } = callable;
  const values = [result, instance ?? [], parameters].flat();
  if (values.every(({ type }) => records.withHandleSpelled(type) === type.cType)) return callable;
  const spelled = (value: GirValue): GirValue => ({
    ...value,
    type: { ...value.type, cType: records.withHandleSpelled(value.type) },
  });
  return {
    ...callable,
    instance: instance && spelled(instance),
    parameters: parameters.map(spelled),
    result: spelled(result),
  };
}

/**
 * Makes a number that C takes by value an input parameter. g-ir-scanner, the tool that writes GIR files, marks an
 * array's length as an output whenever the array is one, even if the length is not a pointer.
 */
function withCorrectedDirection(value: GirValue): GirValue {
  return NUMBER.test(value.type.name) && depthOf(value.type.cType ?? '*') === 0
    ? { ...value, direction: 'in' }
    : value;
}

/**
 * Whether the caller owns a constructor's result, even if the GIR file says otherwise ("transfer none"). That
 * annotation is right for subclasses of GInitiallyUnowned, whose new objects have no owner yet, but some libraries put
 * it on other classes too. For those, go by whether the docs call the result new.
 */
function makesNewObject({ kind, result }: GirCallable, { catalogue, holder }: CallContext): boolean {
  const cannotFloat = catalogue.isObject(holder) && !catalogue.descendsFrom(holder, 'GInitiallyUnowned');
  return kind === 'constructor' && cannotFloat && /\b(newly|a new)\b/.test(result.doc?.text ?? '');
}

/**
 * Finds the library's special function for freeing a returned string, as for a password that must be wiped. GIR has no
 * attribute for this, so look for "free with f()" in the result's docs.
 */
function ownFreeFunction({ result, cName }: GirCallable, { catalogue }: CallContext): string | undefined {
  const [, linked, plain] = FREED_WITH.exec(result.doc?.text ?? '') ?? [];
  const name = linked ? `${cName.split('_')[0]}_${linked}` : plain;
  const [only, ...more] = (name && catalogue.repository.callable(name)?.callable.parameters) || [];
  return only && more.length === 0 && isString(only.type) ? name : undefined;
}

/**
 * Recognizes an enum parameter, such as `SoupMemoryUse`, that tells C whether to copy a buffer or take it over. Returns
 * the parameter's index and the enum's COPY value, which the wrapper always passes. Empty for other parameters.
 */
function forcedCopyArgument(
  { type, direction }: GirValue,
  at: number,
  { catalogue }: CallContext,
): [number, string][] {
  const members = catalogue.repository.entity(type.name)?.members ?? [];
  const [copy, take] = ['copy', 'take'].map((wanted) => members.find(({ name }) => name === wanted));
  return copy && take && direction === 'in' ? [[at, copy.cName]] : [];
}

function isArgv({ name, direction, type }: GirValue): boolean {
  return name === 'argv' && direction === 'inout' && type.lengthAt !== undefined;
}

/**
 * The index of the C parameter that holds an array's length, if the C++ function can omit it because `std::vector`
 * knows its size. `undefined` if the parameter is still needed, as when the caller says how many elements C should
 * return.
 */
function impliedLength(array: GirValue, { parameters, result }: GirCallable): number | undefined {
  const { lengthAt } = array.type;
  const length = parameters[lengthAt ?? -1];
  if (array.direction === 'inout' && length?.direction === 'inout') return lengthAt;
  const isGiven = array === result || (array.direction === 'out' && !array.callerAllocates);
  return length && (length.direction === 'in') !== isGiven ? lengthAt : undefined;
}
