import type { CFunction } from '../../capi/model';
import type { CppParameter } from '../../generator/binding/declarations';
import {
  qualify,
  spellingKey,
  splitsOf,
  unqualify,
  type CppName,
} from '../../generator/binding/names/spelling';
import { argumentList } from './arguments';
import { isNull, type Call, type Expression } from './c/syntax';
import type { Context } from './context';
import { castTo, libraryClassOf } from './conversions';
import type { DeclaredFunction } from './cpp/scopes';
import { spell, type CppType } from './cpp/types';
import { addFlagsInName, pairArguments } from './pairing';
import { refuse, Refusal } from './refusal';
import { memberOf, type Value } from './value';

/** A translated call. `output` names the variable that C fills through a pointer, if C++ returns that value instead. */
export interface CallValue extends Value {
  readonly output?: string | undefined;
}

const FACTORY_NAME = /^(?:new|create|from)(?:_|$)/;

/** Translates a call of a C library function into a call of the C++ member that wraps it. */
export function wrapperValue(
  context: Context,
  call: Call,
  wrapper: CppName | undefined = context.tables.names.function(call.callee),
): CallValue {
  const declared = context.tables
    .cApis()
    .map((api) => api.function(call.callee))
    .find(Boolean);
  if (declared?.varargs) refuse(`the variable arguments of ${call.callee}`);
  const overloads = [
    ...(wrapper ? context.tables.cpp.functions(wrapper.scope, wrapper.name) : []),
    ...factoriesFor(context, call.callee),
  ];
  const isFactory = (each: DeclaredFunction): boolean =>
    isConstructor(each) || (each.signature.isStatic && each.signature.name === 'create');
  const fitting = overloads.filter(
    (each) => each.isCallable && (!isFactory(each) || matchesFactoryName(each, call.callee)),
  );
  // Try first the overload that is declared as the wrapper of this C function, then non-const ones before const ones,
  // and then those with fewer parameters.
  const rank = ({ cName, signature }: DeclaredFunction): number =>
    (cName === call.callee ? 0 : 1000) + (signature.isConst ? 100 : 0) + signature.parameters.length;
  const ordered = [...new Set(fitting)].sort((a, b) => rank(a) - rank(b));
  return firstAccepted(context, ordered, call.callee, (target) => callOf(context, call, declared, target));
}

function firstAccepted<T>(
  context: Context,
  targets: readonly DeclaredFunction[],
  name: string,
  translate: (target: DeclaredFunction) => T,
): T {
  let first: Refusal | undefined;
  for (const target of targets) {
    const result = context.variables.attempt(() => translate(target));
    if (!(result instanceof Refusal)) return result;
    first ??= result;
  }
  throw first ?? new Refusal(`${name}, which has no public wrapper`);
}

function isConstructor({ scope, signature }: DeclaredFunction): boolean {
  return signature.returnType === '' && signature.name === unqualify(scope).name;
}

/** For a C function such as `gtk_label_new_with_mnemonic`: its class's constructors and `create()`. */
function factoriesFor({ tables }: Context, cName: string): DeclaredFunction[] {
  const className = splitsOf(cName)
    .map(({ prefix, rest }) => (FACTORY_NAME.test(rest) ? tables.names.type(prefix) : undefined))
    .find(Boolean);
  if (!className) return [];
  return [
    ...tables.cpp.functions(className, 'create'),
    ...tables.cpp.functions(className, unqualify(className).name),
  ];
}

/**
 * Whether a constructor or `create()` has a parameter for what the C name mentions, such as `label` in
 * `new_with_label`.
 */
function matchesFactoryName({ cName: wrapped, signature }: DeclaredFunction, cName: string): boolean {
  const detail = /_(?:new|create)_(?:(?:with|from|for)_)?(\w+)$|_from_(\w+)$/
    .exec(cName)
    ?.slice(1)
    .find(Boolean);
  if (wrapped === cName || detail === undefined) return true;
  return signature.parameters.some(({ name, type }) =>
    spellingKey(`${type} ${name}`).includes(spellingKey(detail)),
  );
}

function callOf(
  context: Context,
  { callee, args }: Call,
  declared: CFunction | undefined,
  target: DeclaredFunction,
): CallValue {
  const { cpp } = context.tables;
  const isMember =
    cpp.class(target.scope) !== undefined && !target.signature.isStatic && !isConstructor(target);
  const [first] = args;
  const receiver = isMember
    ? receiverValue(context, first ?? refuse(`${callee} with no object`), target.scope)
    : undefined;
  const skipped = isMember ? 1 : 0;
  const parameters = declared?.parameters.slice(skipped);
  const rest = args.slice(skipped);
  // Examples in C docs often forget the last argument, the `GError**`. Supply NULL for it.
  const lacksError = parameters?.length === rest.length + 1 && parameters.at(-1)?.type === 'GError**';
  if (lacksError) rest.push({ kind: 'name', name: 'NULL' });
  if (parameters && parameters.length !== rest.length) refuse(`${args.length} arguments for ${callee}`);
  const pairs = pairArguments(
    context,
    { cName: callee, args: rest, declared: declared && parameters && { ...declared, parameters } },
    target,
  );
  addFlagsInName(callee, target, pairs.given);
  const value = invocation(context, target, argumentList(context, target, pairs, receiver), receiver);
  const returnsSomething = declared !== undefined && !/^(?:void|none)$/.test(declared.result.type);
  if (pairs.output && (value.type.kind === 'void' || returnsSomething))
    refuse(`the output ${pairs.output} of ${callee}`);
  return { ...value, throws: pairs.throws, output: pairs.output };
}

/**
 * Translates the object that a method is called on, and casts it: in C, a `GtkWidget*` or `gpointer` may be any
 * subclass.
 */
export function receiverValue(context: Context, object: Expression, className: string): Value {
  if (isNull(object)) refuse('NULL as an object');
  return castTo(context, context.value(object, context.tables.cpp.usualType(className)), className);
}

function invocation(
  context: Context,
  target: DeclaredFunction,
  args: string,
  receiver: Value | undefined,
): Value {
  const { cpp } = context.tables;
  const { scope, signature } = target;
  if (isConstructor(target)) return construction(context, scope, args);
  const written = cpp.type(signature.returnType, scope);
  // If the result is a value-type object, the example works on its own copy, so drop any `const` from its type.
  const type: CppType =
    written.kind === 'object' && written.holder === 'value' && cpp.usualType(written.name).holder === 'value'
      ? { ...written, isConst: false }
      : written;
  if (receiver?.type.kind !== 'object')
    return { text: `${qualify({ scope, name: signature.name })}(${args})`, type };
  if (receiver.type.isConst && !signature.isConst) refuse(`${signature.name}() on a const object`);
  // Qualify the method's name if a subclass hides it or inherits it twice.
  const owners = cpp.ownersOf(libraryClassOf(context, receiver.type.name), signature.name);
  const qualifier = owners.join() === scope ? '' : `${scope}::`;
  return { text: `${memberOf(receiver)}${qualifier}${signature.name}(${args})`, type };
}

function construction({ tables: { cpp } }: Context, className: string, args: string): Value {
  const type = cpp.usualType(className);
  if (type.holder === 'value') return { text: `${className}(${args})`, type, constructedWith: args };
  if (!cpp.isManaged(className)) refuse(`a new ${spell(type)}`);
  // Before gtkmm 4.8, `make_managed()` does not work for windows, so use `new`. Detect those versions by their lack of
  // `Window::destroy()`, which 4.8 added.
  const isUnmanaged = cpp.derives(className, 'Gtk::Window') && !cpp.accessor('Gtk::Window', 'destroy');
  return {
    text: isUnmanaged ? `new ${className}(${args})` : `Gtk::make_managed<${className}>(${args})`,
    type,
    precedence: isUnmanaged ? 0 : undefined,
  };
}

/** Makes an object with the constructor or `create()` that has parameters of these names. */
export function constructWith(
  context: Context,
  className: string,
  named: Record<string, Expression | undefined>,
): Value {
  const { cpp } = context.tables;
  const entries = Object.entries(named).filter(
    (entry): entry is [string, Expression] => entry[1] !== undefined && !isNull(entry[1]),
  );
  const factories = [
    ...cpp.functions(className, 'create'),
    ...cpp.functions(className, unqualify(className).name),
  ];
  const ordered = factories
    .filter(({ isCallable }) => isCallable)
    .sort((a, b) => a.signature.parameters.length - b.signature.parameters.length);
  return firstAccepted(context, ordered, className, (target) => {
    const parameterNamed = (name: string): CppParameter =>
      target.signature.parameters.find((each) => each.name === name) ?? refuse(`no parameter ${name}`);
    const given = new Map(entries.map(([name, argument]) => [parameterNamed(name), argument]));
    return invocation(context, target, argumentList(context, target, { given }), undefined);
  });
}
