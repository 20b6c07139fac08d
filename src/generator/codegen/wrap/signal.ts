import type { SignalDeclaration } from '../../binding/declarations';
import {
  handlerCallback,
  handlerDeclaration,
  handlerDefinition,
  handlerHook,
} from '../macros/signal-handler';
import { signalProxy } from '../macros/signal-proxy';
import { argumentsForC, argumentsForCpp, paired } from './arguments';
import {
  checkDeprecation,
  cSignalOf,
  held,
  nameList,
  option,
  parameterList,
  withMacrosExpanded,
  type Context,
} from './context';

export function wrapSignal(context: Context, declaration: SignalDeclaration): void {
  const { unit, comments } = context;
  const { at, detailName = '', customCallback, defaultHandler, twoSignalMethods } = declaration;
  const cSignal = cSignalOf(context, declaration);
  const { name, returnType, parameters, isConst } = withMacrosExpanded(context, declaration.signature);
  checkDeprecation(context, `signal ${declaration.cName}`, cSignal.deprecated, declaration.deprecated);
  if (cSignal.detailed !== Boolean(detailName)) {
    const problem = detailName
      ? 'has a detail_name, but takes no detail in C'
      : 'takes a detail in C, but has no detail_name';
    unit.report('flag-mismatch', `the signal ${declaration.cName} ${problem}`);
  }
  const sides = {
    cName: declaration.cName,
    cParameters: cSignal.parameters.slice(1),
    parameters,
    throws: false,
  };
  // If the author writes both the callback and any default handler, the C and C++ parameters need not match.
  const pairing = customCallback && defaultHandler !== 'generated' ? undefined : paired(unit, sides);
  const shared = {
    name,
    cName: cSignal.name,
    result: returnType,
    cResult: cSignal.result.type,
    parameters: parameterList(parameters),
    cParameters: parameterList(cSignal.parameters),
    cNames: nameList(cSignal.parameters),
    arguments: pairing && !customCallback ? argumentsForCpp(unit, pairing) : '',
    deprecated: option('deprecated', declaration.deprecated),
    ifdef: declaration.ifdef ?? '',
    exceptionHandler: declaration.exceptionHandler ?? '',
  };
  const comment = (withDetail: boolean): string =>
    held(context, comments.forSignal(declaration, withDetail), at);
  signalProxy.invoke(unit, {
    ...shared,
    cName: declaration.cName,
    cParameters: parameterList(sides.cParameters),
    types: parameters.map(({ type }) => type).join(', '),
    customCallback: customCallback ? '1' : '0',
    comment: comment(detailName !== '' && !twoSignalMethods),
    detailComment: detailName && twoSignalMethods ? comment(true) : '',
    detailName,
    twoMethods: twoSignalMethods ? '1' : '0',
  });
  if (defaultHandler === 'none') return;
  handlerDeclaration.invoke(unit, {
    ...shared,
    comment: held(context, comments.forDefaultHandler(declaration), at),
  });
  handlerHook.invoke(unit, shared);
  if (!customCallback) handlerCallback.invoke(unit, { ...shared, instance: 'self' });
  if (!pairing || defaultHandler === 'custom') return;
  const { cArguments } = argumentsForC(
    unit,
    pairing,
    parameters.map((parameter) => parameter.name),
  );
  const refreturn = option('refreturn', declaration.refreturn);
  handlerDefinition.invoke(unit, { ...shared, cArguments, isConst: isConst ? '1' : '0', refreturn });
}
