import type { GirCallable } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { analyse } from '../calls/analyse';
import { block, parameterList, type Call } from '../calls/call';
import { callingCpp, cParameterList } from '../calls/calling-cpp';
import { attempt, Refusal } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import { handlerForm } from './macro-form';
import { overridable } from './vfuncs';

/**
 * Adds a `_WRAP_SIGNAL`. `vfunc` is the C class's default handler, if the class can be derived from. Returns whether
 * that handler was wrapped as `on_name()`.
 */
export function addSignal(
  draft: HgDraft,
  signal: GirCallable,
  type: OwnType,
  vfunc: GirCallable | undefined,
): boolean {
  const { mapper } = draft.scaffold;
  const handler = vfunc && attempt(() => overridable(vfunc, signal, type, draft));
  const isOverridable = handler !== undefined && !(handler instanceof Refusal);
  const call =
    isOverridable && handler.isRetyped
      ? { ...handler, isRetyped: false }
      : analyse(signal, draft.context(type.entity));
  const handles = isOverridable && type.flavour === 'object';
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

/** The C callbacks for a signal with `custom_c_callback`, each with the name that the generator expects. */
function slotCallbacks(call: Call, { entity, name: className }: OwnType): [string, string[]][] {
  const stem = `${className}_signal_${memberName(call.callable.name)}`;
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
