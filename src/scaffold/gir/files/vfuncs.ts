import { writeSignal } from '../../../capi/defs/write';
import { GirDefinitions } from '../../../capi/gir/definitions';
import type { GirCallable } from '../../../capi/gir/model';
import { analyse } from '../calls/analyse';
import { block, indent, parameterList, type Call } from '../calls/call';
import { callingC } from '../calls/calling-c';
import { callingCpp, cParameterList } from '../calls/calling-cpp';
import { canonical } from '../mapping/mapping';
import { refuse } from '../refusal';
import { asDeclared } from '../types/prototypes';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import { handlerForm } from './macro-form';

/**
 * Works out the C++ form of a C virtual function (vfunc). Throws a `Refusal` if C++ cannot override it.
 *
 * The generator takes a vfunc's C types from its entry in the .defs files, or from the entry of a signal with the same
 * name. If the C header declares different types, this function adds an entry with the header's types to the binding's
 * `*_corrections.defs`, which overrides the other .defs files.
 */
export function overridable(
  described: GirCallable,
  signal: GirCallable | undefined,
  { entity }: OwnType,
  draft: HgDraft,
): Call {
  const { catalogue, correct } = draft.scaffold;
  const { repository, cHeaders } = catalogue;
  const { name, introspectable } = described;
  const struct = catalogue.classStruct(entity);
  if (!struct?.fields.some((field) => field.name === name))
    return refuse('the public headers have no such field');
  const vfunc = asDeclared(described, cHeaders.prototype(`${struct.cName}.${name}`));
  if (vfunc.instance?.type.cType !== `${entity.cName}*`) refuse(`its first parameter is no ${entity.cName}*`);
  if (vfunc.instance?.transfer === 'full') refuse('it takes over its instance');
  if (cHeaders.isMacro(name)) refuse('its name is a macro');
  const call = analyse(vfunc, draft.context(entity));
  if (!introspectable) refuse('it is marked as not introspectable');

  const definitions = new GirDefinitions(repository);
  const entry = signal ? definitions.signal(entity.cName, name) : definitions.vfunc(entity.cName, name);
  const parameters = [
    { type: `${entity.cName}*`, name: 'self' },
    ...call.cParameters,
    ...(vfunc.throws ? [{ type: 'GError**', name: 'error' }] : []),
  ];
  const spelled = (values: readonly { type: string }[]): string =>
    values.map(({ type }) => canonical(type)).join();
  if (entry?.parameters.length !== parameters.length)
    return refuse('the signal of its name has other parameters');
  if (spelled([entry.result, ...entry.parameters]) === spelled([{ type: call.cResult }, ...parameters]))
    return call;
  const corrected = {
    ...entry,
    kind: 'vfunc',
    flags: undefined,
    detailed: false,
    parameters,
    result: { type: call.cResult },
  } as const;
  return correct(writeSignal(corrected))
    ? { ...call, isRetyped: true }
    : refuse('its C types need an entry in the corrections file');
}

export function addVfunc(
  draft: HgDraft,
  vfunc: GirCallable,
  signal: GirCallable | undefined,
  type: OwnType,
): void {
  const call = { ...overridable(vfunc, signal, type, draft), isRetyped: false };
  // For an interface, leave `form` undefined, so that the function bodies are written out below. The bodies that
  // `_WRAP_VFUNC` generates would not call the interface's default implementation.
  const form = type.flavour === 'object' ? handlerForm(call, draft.scaffold.mapper, true) : undefined;
  const slots = draft.slotsFor(call);
  const definitions = form ? [] : [override(call, type), defaultImplementation(call, type)];
  draft.prepare(call, slots);
  draft.convert(form?.conversions ?? []);
  for (const definition of definitions) draft.define(definition);
  const parts = [
    `${call.resultType} ${vfunc.name}(${form?.parameters.join(', ') ?? parameterList(call.parameters)})`,
    vfunc.name,
    vfunc.throws && 'errthrow',
    !form && 'custom_vfunc, custom_vfunc_callback',
  ];
  draft.declare(`_WRAP_VFUNC(${parts.filter(Boolean).join(', ')})`);
}

function base({ flavour }: OwnType, instance: string): string {
  return flavour === 'interface'
    ? `const auto base = Bridge::inherited_interface<BaseClassType>(${instance}, CppObjectType::get_type());`
    : `const auto base = static_cast<BaseClassType*>(g_type_class_peek_parent(G_OBJECT_GET_CLASS(${instance})));`;
}

/** The callback through which C calls a C++ override. */
function override(call: Call, type: OwnType): string[] {
  const { name, throws } = call.callable;
  const { entity } = type;
  const cParameters = [`${entity.cName}* self`, ...cParameterList(call)].join(', ');
  const args = ['self', ...call.cParameters.map((each) => each.name), ...(throws ? ['gerror'] : [])].join(
    ', ',
  );
  const leave = call.result ? 'return {};' : 'return;';
  return block(`${call.cResult} ${type.name}_Class::${name}_vfunc_callback(${cParameters})`, [
    ...block('if (const auto obj = Bridge::overrider<CppObjectType>(self))', [
      ...callingCpp(call, { callee: `obj->${name}_vfunc`, keeper: `${type.cppName}::${name}` }),
      leave,
    ]),
    base(type, 'self'),
    `if (base && base->${name})`,
    ...indent([`return (*base->${name})(${args});`]),
    ...(call.result ? [leave] : []),
  ]);
}

/** The C++ default implementation, which an override may call. */
function defaultImplementation(call: Call, type: OwnType): string[] {
  const { name } = call.callable;
  return block(`${call.resultType} ${type.name}::${name}_vfunc(${parameterList(call.parameters)})`, [
    base(type, 'gobject_'),
    `if (!base || !base->${name})`,
    ...indent([call.result ? 'return {};' : 'return;']),
    ...callingC(call, { name: `(*base->${name})`, instance: 'gobj()', file: type.file }),
  ]);
}
