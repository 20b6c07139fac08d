import { convert } from '../conversions';
import { localName } from '../locals';
import { emitter, type Fields, type MacroSet } from '../macro';
import { cpp, ifdef } from '../template';
import type { Unit } from '../unit';
import {
  dispatcher,
  guarded,
  hook,
  originalCall,
  originalDeclaration,
  ownInstance,
  REPORT_EXCEPTION,
  returnDefault,
  returnToC,
} from './callback-parts';
import { errorHandling, slotCopy } from './method';

const CALLBACK = [
  'name',
  'cName',
  'result',
  'cResult',
  'cParameters',
  'cNames',
  'arguments',
  'instance',
  'refreturnCtype',
  'keepReturn',
  'ifdef',
  'errthrow',
  'slotType',
  'slotData',
  'returnValue',
  'errorReturnValue',
  'exceptionHandler',
] as const;

type CallbackFields = Fields<(typeof CALLBACK)[number]>;

/**
 * Returns the result of `call` for the option `keep_return`. C gets a pointer into the result and does not free it, so
 * the result is stored on the instance to keep it alive.
 */
function returnKept(
  unit: Unit,
  { name, result, cResult, cParameters }: CallbackFields,
  call: string,
): string {
  const [key, kept, wrapper] = ['kept_key', 'kept', 'obj_base'].map((usual) => localName(usual, cParameters));
  return cpp`
    static const GQuark ${key} = g_quark_from_static_string("${unit.qualifiedName}::${name}");
    auto* ${kept} = static_cast<${result}*>(g_object_get_qdata(${wrapper}->gobj(), ${key}));
    if (!${kept})
    {
      ${kept} = new ${result}();
      g_object_set_qdata_full(${wrapper}->gobj(), ${key}, ${kept}, &Glib::destroy_notify_delete<${result}>);
    }
    *${kept} = ${call};
    return ${convert(unit, result, cResult, `(*${kept})`)};
  `;
}

function returnResult(unit: Unit, fields: CallbackFields, call: string, keeps: boolean): string {
  if (fields.cResult === 'void') return returnToC(unit, fields, call);
  if (fields.refreturnCtype) return `return Glib::unwrap_copy(${call});`;
  return keeps ? returnKept(unit, fields, call) : returnToC(unit, fields, call);
}

function returnGiven(unit: Unit, fields: CallbackFields, value: string): string {
  return value && fields.cResult !== 'void' ? returnToC(unit, fields, value) : returnDefault(fields.cResult);
}

function catchClauses(unit: Unit, fields: CallbackFields): string {
  if (!fields.errthrow) return REPORT_EXCEPTION;
  const error = localName('errormm', fields.cParameters);
  return cpp`
    catch (Glib::Error& ${error})
    {
      ${error}.propagate(${fields.cNames.split(',').at(-1)?.trim()});
      ${returnGiven(unit, fields, fields.errorReturnValue) || 'return;'}
    }
    ${REPORT_EXCEPTION}
  `;
}

export const vfuncCallback = emitter('_VFUNC_PCC', CALLBACK, (unit, fields) => {
  const { exceptionHandler, slotData } = fields;
  const [obj, slot] = ['obj', 'slot'].map((usual) => localName(usual, fields.cParameters));
  const definition = dispatcher(unit, {
    ...fields,
    callback: `${fields.cName}_vfunc_callback`,
    preamble: slotData && `const auto ${slot} = static_cast<${fields.slotType}*>(${slotData});`,
    override: guarded(
      returnResult(unit, fields, `${obj}->${fields.name}(${fields.arguments})`, fields.keepReturn !== ''),
      exceptionHandler && returnResult(unit, fields, `${obj}->${exceptionHandler}()`, false),
      catchClauses(unit, fields),
    ),
    fallback: returnGiven(unit, fields, fields.returnValue),
  });
  unit.write('PCC_VFUNCS', `${ifdef(fields.ifdef, definition)}\n`);
});

export const vfuncDefinition = emitter(
  '_VFUNC_CC',
  [
    'name',
    'cName',
    'result',
    'cResult',
    'parameters',
    'cArguments',
    'isConst',
    'refreturn',
    'ifdef',
    'errthrow',
    'slotType',
    'slotName',
    'noSlotCopy',
    'returnValue',
  ],
  (unit, fields) => {
    const { result, errthrow, returnValue } = fields;
    const [base = '', retval] = ['base', 'retval'].map((usual) => localName(usual, fields.parameters));
    const error = errorHandling(fields.parameters);
    const call = originalCall(unit, fields, base);
    const definition = cpp`
      ${result} ${unit.qualifiedName}::${fields.name}(${fields.parameters})${fields.isConst === '1' ? ' const' : ''}
      {
        ${originalDeclaration(unit, base, ownInstance(fields.parameters))}
        if (${base} && ${base}->${fields.cName})
        {
          ${slotCopy(fields)}
          ${errthrow && error.declaration}
          ${result === 'void' ? `${call};` : `${result} ${retval}(${call});`}
          ${errthrow && error.check}
          ${result !== 'void' && `return ${retval};`}
        }
        ${returnValue && result !== 'void' ? `return ${returnValue};` : returnDefault(result)}
      }
    `;
    unit.write('CC_VFUNCS', `${ifdef(fields.ifdef, definition)}\n`);
  },
);

export const vfuncHook = emitter(
  '_VFUNC_PH',
  ['cName', 'cResult', 'cParameters', 'ifdef', 'cNames'],
  (unit, fields) => {
    const callback = `${fields.cName}_vfunc_callback`;
    const { assignment, forwarder } = hook(unit, { ...fields, callback });
    unit.write('PCC_CLASS_INIT_VFUNCS', ifdef(fields.ifdef, assignment));
    unit.write('ANONYMOUS_NAMESPACE', forwarder && ifdef(fields.ifdef, forwarder));
    unit.write(
      'PH_VFUNCS',
      ifdef(fields.ifdef, `  static ${fields.cResult} ${callback}(${fields.cParameters});\n`),
    );
  },
);

const vfuncDeclaration = emitter(
  '_VFUNC_H',
  ['name', 'result', 'parameters', 'isConst', 'ifdef'],
  (unit, fields) => {
    const qualifier = fields.isConst === '1' ? ' const' : '';
    unit.write(
      'H_VFUNCS',
      ifdef(fields.ifdef, `  virtual ${fields.result} ${fields.name}(${fields.parameters})${qualifier};\n`),
    );
  },
);

export const vfuncMacros: MacroSet = {
  ...vfuncCallback.macros,
  ...vfuncDefinition.macros,
  ...vfuncHook.macros,
  ...vfuncDeclaration.macros,
};
