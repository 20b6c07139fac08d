import { localName } from '../locals';
import { emitter, type Fields } from '../macro';
import { cpp, ifdef, list } from '../template';
import type { Unit } from '../unit';
import { guarded, returnDefault, returnToC } from './callback-parts';

const FIELDS = [
  'cName',
  'cResult',
  'cParameters',
  'name',
  'result',
  'types',
  'arguments',
  'customCallback',
  'deprecated',
  'comment',
  'ifdef',
  'exceptionHandler',
  'detailName',
  'twoMethods',
  'detailComment',
] as const;

type SignalFields = Fields<(typeof FIELDS)[number]>;

/** The template arguments of a slot or a signal proxy. */
function slotSignature(unit: Unit, result: string, types: string): string {
  return unit.abi === '2.4' ? list(result, types) : `${result}(${types})`;
}

/** The C callback that runs a connected slot. `notifies` is for `connect_notify()`, whose slots return nothing. */
function slotCallback(unit: Unit, fields: SignalFields, name: string, notifies: boolean): string {
  const { cResult, exceptionHandler } = fields;
  const [self, data, obj, slot] = ['self', 'data', 'obj', 'slot'].map((usual) =>
    localName(usual, fields.cParameters),
  );
  const call = `(*static_cast<SlotType*>(${slot}))(${fields.arguments})`;
  const run = cpp`
    if (const auto ${slot} = Glib::SignalProxyNormal::data_to_slot(${data}))
      ${notifies || cResult === 'void' ? `${call};` : returnToC(unit, fields, call)}
  `;
  return cpp`
    static ${cResult} ${name}(${list(`${unit.cName}* ${self}`, fields.cParameters, `void* ${data}`)})
    {
      ${unit.namespace && `using namespace ${unit.namespace};`}
      using SlotType = sigc::slot<${slotSignature(unit, notifies ? 'void' : fields.result, fields.types)}>;

      // The C instance can outlive its wrapper.
      const auto ${obj} = dynamic_cast<${unit.cppName}*>(Glib::ObjectBase::_get_current_wrapper((GObject*)${self}));
      if (${obj})
      {
        ${guarded(run, exceptionHandler && returnToC(unit, fields, `${obj}->${exceptionHandler}()`))}
      }
      ${returnDefault(cResult)}
    }
  `;
}

function signalInfo(unit: Unit, fields: SignalFields, stem: string): string {
  const { cResult, result, cParameters, types, exceptionHandler } = fields;
  const isCustom = fields.customCallback === '1';
  const isPlain =
    cResult === 'void' && result === 'void' && !(cParameters || types || exceptionHandler || isCustom);
  const connect = isPlain
    ? 'Glib::SignalProxyNormal::slot0_void_callback'
    : `${stem}_${isCustom ? '' : 'connect_'}callback`;
  const notify = cResult === 'void' ? connect : `${stem}_notify_callback`;
  const callbacks = (): string => cpp`
    extern "C"
    {
    ${slotCallback(unit, fields, connect, false)}
    ${cResult !== 'void' && `\n${slotCallback(unit, fields, notify, true)}`}
    }

  `;
  return cpp`
    ${!isPlain && !isCustom && callbacks()}
    const Glib::SignalProxyInfo ${stem}_info = {
      "${fields.cName}", (GCallback)&${connect}, (GCallback)&${notify}
    };
  `;
}

export const signalProxy = emitter('_SIGNAL_PROXY', FIELDS, (unit, fields) => {
  const { name, detailName } = fields;
  const stem = `${unit.cppName}_signal_${name}`;
  const signature = slotSignature(unit, fields.result, fields.types);
  const twoMethods = fields.twoMethods !== '0';
  const noDetail = twoMethods ? '' : unit.abi === '2.4' ? ' = Glib::ustring()' : ' = {}';
  const plain = { proxy: `Glib::SignalProxy<${signature}>`, parameter: '', byDefault: '', detail: '' };
  const detailed = {
    proxy: `Glib::SignalProxyDetailed${unit.abi === '2.4' ? 'AnyType' : ''}<${signature}>`,
    parameter: `const Glib::ustring& ${detailName}`,
    byDefault: noDetail,
    detail: detailName,
  };
  const methods = !detailName ? [plain] : twoMethods ? [plain, detailed] : [detailed];
  const declarations = methods.map(
    ({ proxy, parameter, byDefault, detail }) =>
      `  ${(detail && fields.detailComment) || fields.comment}\n  ${proxy} signal_${name}(${parameter}${byDefault});\n`,
  );
  const definitions = methods.map(
    ({ proxy, parameter, detail }) => cpp`
    ${proxy} ${unit.cppName}::signal_${name}(${parameter})
    {
      return ${proxy}(${list('this', `&${stem}_info`, detail)});
    }
  `,
  );
  const guard = (code: string): string => ifdef(fields.ifdef, unit.ifDeprecated(fields.deprecated, code));
  unit.engine.write(`\n${guard(declarations.join('\n'))}`);
  unit.write('ANONYMOUS_NAMESPACE', `${guard(signalInfo(unit, fields, stem))}\n`);
  unit.write('CC_SIGNALPROXIES', `${guard(definitions.join('\n'))}\n`);
});
