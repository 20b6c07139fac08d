import { convert, initialize } from '../conversions';
import { localName } from '../locals';
import { emitter, type Fields, type MacroSet } from '../macro';
import { cpp, ifdef, list } from '../template';
import type { Unit } from '../unit';

const CALL = [
  'name',
  'cName',
  'result',
  'cResult',
  'parameters',
  'cLocals',
  'cArguments',
  'outputs',
] as const;
const RESULT_AND_SLOT = ['outName', 'outType', 'slotType', 'slotName', 'noSlotCopy', 'line'] as const;
const STATIC = [...CALL, 'refreturn', 'errthrow', 'deprecated', 'ifdef', ...RESULT_AND_SLOT] as const;
const INSTANCE = [
  ...CALL,
  'isConst',
  'refreturn',
  'errthrow',
  'deprecated',
  'constversion',
  'names',
  'ifdef',
  ...RESULT_AND_SLOT,
] as const;

type MethodFields = Fields<(typeof STATIC)[number]>;

/** The statements before and after a call that may set a GError. */
export function errorHandling(parameters: string): { declaration: string; check: string } {
  const error = localName('gerror', parameters);
  return {
    declaration: `GError* ${error} = nullptr;`,
    check: `if (${error})\n  ::Glib::Error::throw_exception(${error});`,
  };
}

/**
 * The argument that passes the C instance. A const method casts its constness away, since C takes a non-const pointer.
 */
export function instanceArgument(unit: Unit, isConst: string): string {
  return isConst === '1' ? `const_cast<${unit.cName}*>(gobj())` : 'gobj()';
}

/** Declares `slot_copy`, the user data for a C callback. Unless `noSlotCopy` is set, the callback must delete it. */
export function slotCopy({
  slotType,
  slotName,
  noSlotCopy,
  parameters,
}: Fields<'slotType' | 'slotName' | 'noSlotCopy' | 'parameters'>): string {
  const pointer = noSlotCopy ? `const_cast<${slotType}*>(&${slotName})` : `new ${slotType}(${slotName})`;
  return slotType && `auto* const ${localName('slot_copy', parameters)} = ${pointer};`;
}

function body(unit: Unit, fields: MethodFields, instance: string): string {
  const { result, cResult, outName, refreturn, errthrow, outputs } = fields;
  const call = `${fields.cName}(${list(instance, fields.cArguments)})`;
  const value = outName
    ? initialize(unit, fields.outType, cResult, outName, call)
    : convert(unit, cResult, result, call);
  const returns = result !== 'void' && !outName;
  const goesOn = Boolean(refreturn || errthrow || outputs);
  const local = unit.abi === '2.4' ? result : 'auto';
  const retvalue = localName('retvalue', fields.parameters);
  const received = outName || retvalue;
  const error = errorHandling(fields.parameters);
  return cpp`
    ${errthrow && error.declaration}
    ${slotCopy(fields)}
    ${fields.cLocals}
    ${returns ? (goesOn ? `${local} ${retvalue} = ${value};` : `return ${value};`) : `${value};`}
    ${errthrow && error.check}
    ${refreturn && `if (${received})\n  ${received}->reference(); // The C function only lends it.`}
    ${outputs}
    ${returns && goesOn && `return ${retvalue};`}
  `;
}

function define(unit: Unit, fields: MethodFields, qualifier: string, statements: string): void {
  const definition = cpp`
    ${fields.deprecated && 'G_GNUC_BEGIN_IGNORE_DEPRECATIONS'}
    ${fields.result} ${unit.cppName}::${fields.name}(${fields.parameters})${qualifier}
    {
      ${statements}
    }
    ${fields.deprecated && 'G_GNUC_END_IGNORE_DEPRECATIONS'}
  `;
  unit.write(
    'CC',
    `${ifdef(fields.ifdef, unit.ifDeprecated(fields.deprecated === 'deprecated', definition))}\n`,
  );
}

export const instanceMethod = emitter('_METHOD', INSTANCE, (unit, fields) => {
  const statements = fields.constversion
    ? `return const_cast<${unit.cppName}*>(this)->${fields.name}(${fields.names});`
    : body(unit, fields, instanceArgument(unit, fields.isConst));
  define(unit, fields, fields.isConst === '1' ? ' const' : '', statements);
});

export const staticMethod = emitter('_STATIC_METHOD', STATIC, (unit, fields) =>
  define(unit, fields, '', body(unit, fields, '')),
);

export const methodMacros: MacroSet = { ...instanceMethod.macros, ...staticMethod.macros };
