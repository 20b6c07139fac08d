import { Failure } from '../../base/diagnostics';
import { didYouMean } from '../../base/suggest';
import type { CppParameter, SlotOptions } from '../../binding/declarations';
import type { CParameter } from '../../capi/model';
import { convert, initialize } from '../conversions';
import type { Unit } from '../unit';
import { parameterList } from './context';

/** The two sides of a call. `cParameters` lacks the instance. */
export interface Pairing {
  readonly cName: string;
  readonly cParameters: readonly CParameter[];
  readonly parameters: readonly CppParameter[];
  readonly throws: boolean;
  readonly slot?: SlotOptions | undefined;
}

export interface CArguments {
  readonly cArguments: string;
  /** Declares the C variables that `{>>}` parameters are filled from. */
  readonly cLocals: string;
  readonly outputs: string;
  /** Empty unless this overload has the slot. */
  readonly slotType: string;
}

const STRING = /^(?:const\s+)?(?:std::string|Glib::ustring)/;

export function typeOf({ type }: CppParameter): string {
  return type.replace(/ ([&*])/g, '$1');
}

export function slotTypeOf(parameter: CppParameter): string {
  return typeOf(parameter).replace(/^const\s+|&$/g, '');
}

function mismatch(unit: Unit, message: string, hint?: string): never {
  throw new Failure('parameter-mismatch', unit.at, message, hint);
}

function isError(parameter: CParameter | undefined): boolean {
  return parameter?.type === 'GError**';
}

/** The C parameters that have a C++ partner: all but the error that is thrown, and the slot's data. */
function pairedInC(
  unit: Unit,
  { cName, cParameters, parameters, throws, slot }: Pairing,
): readonly CParameter[] {
  const wanted = parameters.filter(({ takesResult }) => !takesResult).length;
  const spare = cParameters.length - (slot ? 1 : 0) - wanted;
  if (spare !== 0 && !(spare === 1 && throws && isError(cParameters.at(-1)))) {
    const hint = spare === 1 && isError(cParameters.at(-1)) ? 'Add the option errthrow.' : undefined;
    mismatch(unit, `${wanted} C++ parameters do not fit ${cName}(${parameterList(cParameters)})`, hint);
  }
  const names = cParameters.map(({ name }) => name);
  const stray = parameters.find(
    (parameter) => parameter.cName !== undefined && !names.includes(parameter.cName),
  )?.cName;
  if (stray) mismatch(unit, `${cName} has no parameter ${stray}`, didYouMean(stray, names));
  if (slot && !parameters.some(({ name }) => name === slot.name))
    mismatch(unit, `slot_name names no parameter: ${slot.name}`);
  return cParameters.slice(0, wanted);
}

/** Each C parameter with the C++ one that names it, or else with the one in the same place. */
export function pairs(unit: Unit, pairing: Pairing): [CParameter, CppParameter][] {
  const passed = pairing.parameters.filter(({ takesResult }) => !takesResult);
  return pairedInC(unit, pairing).flatMap((inC, index): [CParameter, CppParameter][] => {
    const partner = passed.findLast(({ cName }) => cName === inC.name) ?? passed[index];
    return partner ? [[inC, partner]] : [];
  });
}

/** What C++ passes to C. `present` are the names of the parameters that this overload has. */
export function argumentsForC(unit: Unit, pairing: Pairing, present: readonly string[]): CArguments {
  const { slot } = pairing;
  const cLocals: string[] = [];
  const outputs: string[] = [];
  let slotType = '';
  const passed = pairs(unit, pairing).map(([inC, parameter]) => {
    const { name } = parameter;
    const type = typeOf(parameter);
    if (!present.includes(name)) return 'nullptr';
    if (parameter.isOutput) {
      const local = `g_${inC.name}`;
      const cType = inC.type.replace(/\*$/, '');
      cLocals.push(`${cType} ${local}{};`);
      outputs.push(`${initialize(unit, type, cType, name, local)};`);
      return `&${local}`;
    }
    if (name === slot?.name) {
      slotType = slotTypeOf(parameter);
      return `&${slot.callback ?? mismatch(unit, 'slot_name needs the option slot_callback')}`;
    }
    if (type === inC.type) return name;
    const value = convert(unit, type, inC.type, name);
    const emptyIsNull = parameter.emptyIsNull ?? (parameter.optional && STRING.test(type));
    return emptyIsNull ? `${name}.empty() ? nullptr : ${value}` : value;
  });
  if (slot) passed.push(slotType ? 'slot_copy' : 'nullptr');
  if (passed.length < pairing.cParameters.length) passed.push('&gerror');
  return {
    cArguments: passed.join(', '),
    cLocals: cLocals.join('\n'),
    outputs: outputs.join('\n'),
    slotType,
  };
}

/** What a C callback passes to C++. */
export function argumentsForCpp(unit: Unit, pairing: Pairing): string {
  pairedInC(unit, pairing);
  const values = pairing.parameters.map((parameter, index) => {
    if (parameter.name === pairing.slot?.name) return '*slot';
    const inC =
      pairing.cParameters.find(({ name }) => name === parameter.cName) ?? pairing.cParameters[index];
    if (!inC) return mismatch(unit, `${parameter.name} stands for no parameter of ${pairing.cName}`);
    return inC.type === typeOf(parameter) ? inC.name : convert(unit, inC.type, typeOf(parameter), inC.name);
  });
  return values.join(', ');
}
