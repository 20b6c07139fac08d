import type { VfuncDeclaration } from '../../binding/declarations';
import { vfuncCallback, vfuncDefinition, vfuncHook } from '../macros/vfunc';
import { ifdef } from '../template';
import { argumentsForC, argumentsForCpp, paired, slotTypeOf } from './arguments';
import {
  cSignalOf,
  held,
  memberLines,
  nameList,
  option,
  parameterList,
  withMacrosExpanded,
  type Context,
} from './context';

export function wrapVfunc(context: Context, declaration: VfuncDeclaration): void {
  const { unit, comments } = context;
  const { slot, throws } = declaration;
  const cVfunc = cSignalOf(context, declaration);
  const { name, returnType, parameters, isConst } = withMacrosExpanded(context, declaration.signature);
  const sides = {
    cName: cVfunc.name,
    cParameters: cVfunc.parameters.slice(1),
    parameters,
    throws: throws !== undefined,
    slot,
  };
  // If the author writes both the vfunc and its callback, the C and C++ parameters need not match.
  const pairing = declaration.customVfunc && declaration.customCallback ? undefined : paired(unit, sides);
  const shared = {
    name: `${name}_vfunc`,
    cName: cVfunc.name,
    result: returnType,
    cResult: cVfunc.result.type,
    parameters: parameterList(parameters),
    cParameters: parameterList(cVfunc.parameters),
    cNames: nameList(cVfunc.parameters),
    ifdef: declaration.ifdef ?? '',
    errthrow: option('errthrow', throws),
    returnValue: declaration.returnValue ?? '',
  };
  const comment = held(context, comments.forVfunc(declaration), declaration.at);
  const declared = `virtual ${returnType} ${shared.name}(${shared.parameters})${isConst ? ' const' : ''};`;
  unit.engine.write(`\n${ifdef(declaration.ifdef, memberLines(comment, declared))}`);
  vfuncHook.invoke(unit, shared);
  if (!pairing) return;
  if (!declaration.customVfunc) {
    vfuncDefinition.invoke(unit, {
      ...shared,
      ...argumentsForC(
        unit,
        pairing,
        parameters.map((parameter) => parameter.name),
      ),
      isConst: isConst ? '1' : '0',
      refreturn: option('refreturn', declaration.refreturn),
      slotName: slot?.name ?? '',
      noSlotCopy: option('no_slot_copy', slot?.copied === false),
    });
  }
  if (declaration.customCallback) return;
  const slotParameter = parameters.find((parameter) => parameter.name === slot?.name);
  const slotType = slotParameter ? slotTypeOf(slotParameter) : '';
  vfuncCallback.invoke(unit, {
    ...shared,
    arguments: argumentsForCpp(unit, pairing),
    instance: 'self',
    refreturnCtype: option('refreturn_ctype', declaration.refreturnCtype),
    keepReturn: option('keep_return', declaration.keepReturn),
    slotType: slotType && !slotType.includes('::') ? `${unit.namespace}::${slotType}` : slotType,
    slotData: (slotType && pairing.cParameters[parameters.length]?.name) ?? '',
    errorReturnValue: declaration.errorReturnValue ?? '',
    exceptionHandler: declaration.exceptionHandler ?? '',
  });
}
