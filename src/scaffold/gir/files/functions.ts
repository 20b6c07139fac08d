import type { GirCallable, GirEntity } from '../../../capi/gir/model';
import { analyse } from '../calls/analyse';
import { isCancellable } from '../calls/arrange';
import { block, parameterList, type Call, type Parameter } from '../calls/call';
import { callingC } from '../calls/calling-c';
import { isOwned } from '../mapping/mapping';
import { refuse } from '../refusal';
import { asDeclared } from '../types/prototypes';
import type { HgDraft } from './draft';

// Code that is shared between the writers of methods and of free functions.

/**
 * Matches C functions that the wrapper class calls itself, such as `ref` and `free`. They are not wrapped as members.
 */
const LIFETIME = /(^|_)(ref|ref_sink|unref|free|alloc|quark|get_type)$/;
const RELEASES = /(^|_)(free|unref)(_|$)/;

export function isPlumbing({ name, cName, parameters, instance }: GirCallable): boolean {
  return (
    LIFETIME.test(name) && (parameters.length + Number(Boolean(instance)) < 2 || cName.endsWith('_quark'))
  );
}

/**
 * Whether a method takes ownership of its instance. Some, like `secret_value_unref_to_password()`, show that only by
 * their name.
 */
export function consumesInstance({ instance, name }: GirCallable): boolean {
  return instance?.transfer === 'full' || /^(free|unref)_(to|and)_/.test(name);
}

/**
 * The name to base a function's C++ name on. A C library can ask bindings to offer a function under another function's
 * name, with the `(rename-to …)` annotation; `shadows` holds that other name. It is used, unless the other function is
 * itself usable from bindings ("introspectable") and so needs the name.
 */
export function publicName({ name, shadows }: GirCallable, holder: GirEntity, draft: HgDraft): string {
  if (!shadows) return name;
  const { catalogue } = draft.scaffold;
  const siblings = holder.cName ? [holder] : catalogue.entities.filter(({ cName }) => !cName);
  const isTaken = siblings.some(({ callables }) =>
    callables.some((each) => each.cName && each.name === shadows && each.introspectable),
  );
  return isTaken ? name : shadows;
}

/** Works out the C++ form of a C function. Throws a `Refusal` if it cannot be wrapped safely. */
export function callOf(callable: GirCallable, holder: GirEntity, draft: HgDraft): Call {
  const { catalogue } = draft.scaffold;
  const { name } = callable;
  const obstacle = catalogue.obstacleTo(callable.cName);
  if (obstacle) refuse(obstacle);
  const declared = asDeclared(callable, catalogue.cHeaders.prototype(callable.cName));
  const call = analyse(declared, draft.context(holder));
  const hasOperand =
    call.parameters.some(({ type }) => /[&*]$/.test(type)) || /^(free|unref)|(free|unref)$/.test(name);
  if (RELEASES.test(name) && hasOperand && !/^(get|set|is)_/.test(name) && !consumesInstance(callable))
    refuse('it frees what C++ owns');
  if (
    call.fixed.size > 0 &&
    !call.parameters.some(({ value }) => value.transfer === 'none' && value.type.isArray)
  )
    refuse('an argument decides who owns another');
  const isCopy = call.result && !isOwned(call.result.use) && !/RefPtr|\*$|^bool$/.test(call.resultType);
  if (isCopy && /(^|_)writable_/.test(name)) refuse('changes to a copy of its result would be lost');
  // Refuse a function that the GIR file marks as unfit for bindings (not "introspectable"), with one exception. The
  // constructor of a struct with no GType gets that mark, but C++ can wrap it with a smart pointer that frees the
  // struct.
  const made = catalogue.wrapperOf(catalogue.repository.entity(callable.result.type.name));
  const makesItsType =
    /(^|_)new(_|$)/.test(name) && made?.holding === 'view' && call.resultType.startsWith('Glib::RefPtr<');
  if (!callable.introspectable && !makesItsType) refuse('it is marked as not introspectable');
  return { ...call, isRetyped: call.isRetyped || declared !== callable };
}

export interface Shape {
  readonly name: string;
  /** The expression that a method passes to C as its instance, such as `gobj()`. Absent for other functions. */
  readonly instance?: string | undefined;
  readonly isConst?: boolean;
}

export function optionsOf({ throws, isDeprecated }: GirCallable): string[] {
  return [throws && 'errthrow', isDeprecated && 'deprecated'].filter((option) => option !== false);
}

/** Declares a function, and writes its body into the .ccg file. */
export function addWithBody(draft: HgDraft, call: Call, shape: Shape): void {
  const slots = draft.slotsFor(call);
  const body = callingC(call, {
    name: call.callable.cName,
    instance: shape.instance,
    file: draft.file,
  });
  draft.prepare(call, slots);
  addOverload(draft, call, shape, call.parameters, body);
  addOverloadWithoutCancellable(draft, call, shape);
}

/**
 * Adds an overload without the Cancellable parameter, as giomm does, unless a default argument already makes it
 * optional.
 */
export function addOverloadWithoutCancellable(draft: HgDraft, call: Call, shape: Shape): void {
  const cancellable = call.parameters.find(isCancellable);
  if (!cancellable || (cancellable.defaultValue && cancellable === call.parameters.at(-1))) return;
  const others = call.parameters.filter((parameter) => parameter !== cancellable);
  // If the Cancellable has a default argument, give the new overload no defaults. Otherwise a call that omits the
  // Cancellable and the parameters after it would match both overloads.
  const parameters = others.map((each) =>
    cancellable.defaultValue ? { ...each, defaultValue: undefined } : each,
  );
  const args = call.parameters.map((each) =>
    each === cancellable ? 'Glib::RefPtr<Gio::Cancellable>()' : each.name,
  );
  addOverload(draft, call, shape, parameters, [`return ${shape.name}(${args.join(', ')});`]);
}

export function addOverload(
  draft: HgDraft,
  call: Call,
  shape: Shape,
  parameters: readonly Parameter[],
  body: readonly string[],
): void {
  const { callable, resultType } = call;
  const { name, instance, isConst } = shape;
  const head = (scope: string, withDefaults: boolean): string =>
    `${resultType} ${scope}${name}(${parameterList(parameters, withDefaults)})${isConst ? ' const' : ''}`;
  const specifier = !draft.self ? `${draft.scaffold.names.NAME}_API ` : instance ? '' : 'static ';
  const guarded = (lines: string[]): string[] =>
    callable.isDeprecated ? ['_DEPRECATE_IFDEF_START', ...lines, '_DEPRECATE_IFDEF_END'] : lines;
  const docs = `_WRAP_METHOD_DOCS_ONLY(${[callable.cName, ...optionsOf(callable)].join(', ')})`;
  draft.declare('', ...guarded([docs, `${specifier}${head('', true)};`]), '');
  draft.define(guarded(block(head(draft.scope, false), body)));
}
