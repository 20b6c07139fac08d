import { cTypeOf, signalCTypeOf } from '../../../capi/gir/c-types';
import { writeSignal } from '../../../capi/defs/write';
import { GirDefinitions } from '../../../capi/gir/definitions';
import type { GirCallable } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { analyse } from '../calls/analyse';
import { block, parameterList, type Call } from '../calls/call';
import { callingCpp, cParameterList } from '../calls/calling-cpp';
import { canonical } from '../mapping/mapping';
import { attempt, Refusal } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import type { Draft } from './draft';
import { handlerForm } from './macro-form';

/** `vfunc` is the class's own handler, if C++ may override it. Says whether that became `on_name()`. */
export function addSignal(
  draft: Draft,
  signal: GirCallable,
  type: OwnType,
  vfunc: GirCallable | undefined,
): boolean {
  const { mapper } = draft.scaffold;
  const isCorrected =
    vfunc && !haveSameCTypes(signal, vfunc, draft) && shareEntry(signal, vfunc, type, draft);
  const call = analyse(isCorrected ? vfunc : signal, draft.context(type.entity));
  const handles = vfunc && type.flavour === 'object' && shareEntry(signal, vfunc, type, draft);
  const tried = handles ? attempt(() => handlerForm(call, mapper, true)) : undefined;
  const withHandler = tried instanceof Refusal ? undefined : tried;
  const form = withHandler ?? handlerForm(call, mapper, false);
  const callbacks = form ? [] : slotCallbacks(call, type);
  draft.prepare(call);
  draft.convert(form?.conversions ?? []);
  for (const [name, lines] of callbacks) {
    draft.callbacks.push(...lines, '');
    draft.trailer.push(`using ${draft.scaffold.names.Namespace}::${name};`);
  }
  const parts = [
    `${call.resultType} ${memberName(signal.name)}(${form?.parameters.join(', ') ?? parameterList(call.parameters)})`,
    `"${signal.name}"`,
    !withHandler && 'no_default_handler',
    !form && 'custom_c_callback',
    signal.detailed && 'detail_name detail_name, two_signal_methods',
    signal.isDeprecated && 'deprecated',
  ];
  draft.declare(`_WRAP_SIGNAL(${parts.filter(Boolean).join(', ')})`);
  return withHandler !== undefined;
}

/** The .defs files have one entry for a signal and the vfunc of its name, which then needs the header's types. */
export function shareEntry(
  signal: GirCallable,
  vfunc: GirCallable,
  { entity }: OwnType,
  draft: Draft,
): boolean {
  if (haveSameCTypes(signal, vfunc, draft)) return true;
  const { catalogue, correct } = draft.scaffold;
  const definition = new GirDefinitions(catalogue.repository).vfunc(entity.cName, vfunc.name);
  const fits =
    vfunc.parameters.length === signal.parameters.length &&
    !(attempt(() => analyse(vfunc, draft.context(entity))) instanceof Refusal);
  return fits && definition !== undefined && correct(writeSignal(definition));
}

function haveSameCTypes(signal: GirCallable, vfunc: GirCallable, { scaffold }: Draft): boolean {
  const { repository } = scaffold.catalogue;
  const spelled = ({ parameters, result }: GirCallable, spell: typeof cTypeOf): string =>
    [cTypeOf(result, repository), ...parameters.map((value) => spell(value, repository))]
      .map(canonical)
      .join();
  return spelled(signal, signalCTypeOf) === spelled(vfunc, cTypeOf);
}

/** The generator expects these names. */
function slotCallbacks(call: Call, { entity }: OwnType): [string, string[]][] {
  const stem = `${entity.name}_signal_${memberName(call.callable.name)}`;
  const cParameters = [`${entity.cName}* self`, ...cParameterList(call), 'void* slot_data'].join(', ');
  const callback = (name: string, dropsResult: boolean): [string, string[]] => [
    name,
    block(`static ${call.cResult} ${name}(${cParameters})`, [
      `using Slot = sigc::slot<${dropsResult ? 'void' : call.resultType}(${parameterList(call.parameters)})>;`,
      'const auto the_slot = static_cast<Slot*>(Glib::SignalProxyNormal::data_to_slot(slot_data));',
      ...block(
        'if (the_slot && Glib::ObjectBase::_get_current_wrapper(G_OBJECT(self)))',
        callingCpp(call, { callee: '(*the_slot)', dropsResult }),
      ),
      ...(call.result ? ['return {};'] : []),
    ]),
  ];
  return [
    callback(`${stem}_callback`, false),
    ...(call.result ? [callback(`${stem}_notify_callback`, true)] : []),
  ];
}
