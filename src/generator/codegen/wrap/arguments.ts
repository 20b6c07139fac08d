import { Failure } from '../../../base/diagnostics';
import { pairGenerated, type Pairing, type Sides } from '../../binding/analysis/pairing';
import { passesEmptyAsNull } from '../../binding/analysis/values';
import type { CppParameter } from '../../binding/declarations';
import { convert, initialize } from '../conversions';
import { localName } from '../locals';
import type { Unit } from '../unit';
import { nameList, withSeverityHint } from './context';

export type Paired = Sides & Pairing;

export interface CArguments {
  readonly cArguments: string;
  /** The declarations of the C variables that receive the values for output (`{>>}`) parameters. */
  readonly cLocals: string;
  readonly outputs: string;
  /** The slot parameter's type. Empty if this overload has no slot. */
  readonly slotType: string;
}

export function typeOf({ type }: CppParameter): string {
  return type.replace(/ ([&*])/g, '$1');
}

export function slotTypeOf(parameter: CppParameter): string {
  return typeOf(parameter).replace(/^const\s+|&$/g, '');
}

/** Pairs the C and C++ parameters. Throws a `Failure` if they do not match well enough to write a call. */
export function paired(unit: Unit, sides: Sides): Paired {
  const { pairs, mismatch } = pairGenerated(sides);
  if (mismatch?.code === 'parameter-mismatch')
    throw new Failure(
      mismatch.code,
      unit.at,
      mismatch.message,
      withSeverityHint(mismatch.code, mismatch.hint),
    );
  if (mismatch) unit.report(mismatch.code, mismatch.message, mismatch.hint);
  return Object.assign({}, sides, { pairs });
}

/** The arguments of the call from C++ to C. `present` are the names of the parameters that this overload has. */
export function argumentsForC(unit: Unit, pairing: Paired, present: readonly string[]): CArguments {
  const { slot } = pairing;
  const cLocals: string[] = [];
  const outputs: string[] = [];
  const local = (usual: string): string => localName(usual, present.join());
  let slotType = '';
  const passed = pairing.pairs.map(([inC, parameter]) => {
    const { name } = parameter;
    const type = typeOf(parameter);
    if (!present.includes(name)) return 'nullptr';
    if (parameter.isOutput) {
      const variable = local(`g_${inC.name}`);
      const cType = inC.type.replace(/\*$/, '');
      cLocals.push(`${cType} ${variable}{};`);
      outputs.push(`${initialize(unit, type, cType, name, variable)};`);
      return `&${variable}`;
    }
    if (name === slot?.name) {
      slotType = slotTypeOf(parameter);
      if (slot.callback) return `&${slot.callback}`;
      throw new Failure('bad-macro-call', unit.at, 'slot_name needs the option slot_callback');
    }
    if (type === inC.type) return name;
    const value = convert(unit, type, inC.type, name);
    return passesEmptyAsNull(parameter) ? `${name}.empty() ? nullptr : ${value}` : value;
  });
  if (slot) passed.push(slotType ? local('slot_copy') : 'nullptr');
  if (passed.length < pairing.cParameters.length) passed.push(`&${local('gerror')}`);
  return {
    cArguments: passed.join(', '),
    cLocals: cLocals.join('\n'),
    outputs: outputs.join('\n'),
    slotType,
  };
}

/** The arguments of the call from a C callback to C++. */
export function argumentsForCpp(unit: Unit, { parameters, cParameters, pairs, slot, cName }: Paired): string {
  const values = parameters.map((parameter, index) => {
    if (parameter.name === slot?.name) return `*${localName('slot', nameList(cParameters))}`;
    const partners = pairs.filter(([, partner]) => partner === parameter);
    const [inC] =
      partners.find(([{ name }]) => name === parameter.cName) ?? partners[0] ?? pairs[index] ?? [];
    if (!inC)
      throw new Failure('bad-macro-call', unit.at, `${parameter.name} stands for no parameter of ${cName}`);
    return inC.type === typeOf(parameter) ? inC.name : convert(unit, inC.type, typeOf(parameter), inC.name);
  });
  return values.join(', ');
}
