import { about } from '../refusal';
import { snakeCase } from '../types/records';
import { ASYNC_READY, block, parameterList, type SlotParameter } from './call';
import { callingCpp, cParameterList, guarded } from './calling-cpp';

/** The code that a .hg file and its .ccg need for one callback type. */
export interface SlotCode {
  /**
   * The `using` line that declares the callback's `sigc::slot` type. Absent for `Gio::SlotAsyncReady`, which giomm
   * declares.
   */
  readonly alias: string | undefined;
  readonly comment: string;
  /** The name and the definition of the C function that runs the slot. */
  readonly trampoline: string;
  readonly definition: readonly string[];
}

/** The name of the C function that runs a slot. It starts with the file's name, to stay unique in a unity build. */
export function trampolineName({ callback, scope }: SlotParameter, file: string): string {
  return `${file}_run_${snakeCase(callback.name)}${scope === 'async' ? '_once' : ''}`;
}

/**
 * Writes the `sigc::slot` type alias for a callback parameter, and the C function that runs the slot. `scope` is the
 * qualifier that the alias needs outside its class, such as `Parser::`.
 */
export function slotCode(slot: SlotParameter, file: string, scope: string): SlotCode {
  const { callback, call, ownDataAt } = slot;
  const alias = slot.type.replace(/^const |&$/g, '');
  const isAsyncReady = callback.cName === ASYNC_READY;
  const type = isAsyncReady ? alias : `${scope}${alias}`;
  const trampoline = trampolineName(slot, file);
  const data =
    call.cParameters[ownDataAt]?.name ??
    `g_object_get_data(G_OBJECT(${call.cParameters[0]?.name}), "${trampoline}")`;
  const pointer = `static_cast<${type}*>(${data})`;
  const take =
    slot.scope === 'async'
      ? `const std::unique_ptr<${type}> the_slot(${pointer});`
      : `const auto the_slot = ${pointer};`;
  const run = isAsyncReady
    ? [
        `auto ready = Glib::wrap(${call.cParameters[1]?.name}, true);`,
        ...guarded(['(*the_slot)(ready);'], false),
      ]
    : about(`its callback ${callback.cName}`, () => callingCpp(call, { callee: '(*the_slot)' }));
  const cParameters = cParameterList(call).map((each, at) => (isAsyncReady && at === 0 ? 'GObject*' : each));
  return {
    alias: isAsyncReady
      ? undefined
      : `using ${alias} = sigc::slot<${call.resultType}(${parameterList(call.parameters)})>;`,
    comment: callback.doc
      ? `_WRAP_METHOD_DOCS_ONLY(${callback.cName})`
      : `/** Stands for <tt>%${callback.cName}</tt>. */`,
    trampoline,
    definition: block(`static ${call.cResult} ${trampoline}(${cParameters.join(', ')})`, [
      take,
      ...run,
      ...(call.result ? ['return {};'] : []),
    ]),
  };
}
