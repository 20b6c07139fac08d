import type { GirCallable } from '../../../capi/gir/model';
import { analyse } from '../calls/analyse';
import { block, indent, parameterList, type Call } from '../calls/call';
import { callingC } from '../calls/calling-c';
import { callingCpp, cParameterList } from '../calls/calling-cpp';
import { refuse } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import type { Draft } from './draft';
import { handlerForm } from './macro-form';

/** Why C++ cannot override this vfunc, whatever its parameters are. */
export function obstacleTo(vfunc: GirCallable, { entity }: OwnType, { scaffold }: Draft): string | undefined {
  const fields = scaffold.catalogue.classStruct(entity)?.fields ?? [];
  if (!fields.some(({ name }) => name === vfunc.name)) return 'the public headers have no such field';
  if (vfunc.instance?.type.cType !== `${entity.cName}*`) return `its first parameter is no ${entity.cName}*`;
  if (vfunc.instance.transfer === 'full') return 'it takes over its instance';
  return vfunc.introspectable ? undefined : 'it is marked as not introspectable';
}

export function addVfunc(draft: Draft, vfunc: GirCallable, type: OwnType): void {
  const call = analyse(vfunc, draft.context(type.entity));
  if (draft.scaffold.catalogue.cHeaders.isMacro(vfunc.name)) refuse('its name is a macro');
  // The macro's own code would pass over the defaults that an interface has.
  const form = type.flavour === 'object' ? handlerForm(call, draft.scaffold.mapper, true) : undefined;
  const slots = draft.slotsFor(call);
  const definitions = form ? [] : [override(call, type), original(call, type)];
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

/** What C calls. */
function override(call: Call, type: OwnType): string[] {
  const { name, throws } = call.callable;
  const { entity } = type;
  const cParameters = [`${entity.cName}* self`, ...cParameterList(call)].join(', ');
  const args = ['self', ...call.cParameters.map((each) => each.name), ...(throws ? ['gerror'] : [])].join(
    ', ',
  );
  const leave = call.result ? 'return {};' : 'return;';
  return block(`${call.cResult} ${entity.name}_Class::${name}_vfunc_callback(${cParameters})`, [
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

/** What C++ does by default, and what an override may call. */
function original(call: Call, type: OwnType): string[] {
  const { name } = call.callable;
  return block(`${call.resultType} ${type.entity.name}::${name}_vfunc(${parameterList(call.parameters)})`, [
    base(type, 'gobject_'),
    `if (!base || !base->${name})`,
    ...indent([call.result ? 'return {};' : 'return;']),
    ...callingC(call, { name: `(*base->${name})`, instance: 'gobj()', file: type.file }),
  ]);
}
