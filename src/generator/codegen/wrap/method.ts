import { Failure } from '../../../base/diagnostics';
import type {
  CorbaMethodDeclaration,
  MethodDeclaration,
  MethodDocsDeclaration,
} from '../../binding/declarations';
import { overloadsOf } from '../../binding/overloads';
import { checkResultOwnership } from '../../binding/ownership';
import type { CFunction } from '../../../capi/model';
import { convert } from '../conversions';
import { instanceMethod, staticMethod } from '../macros/method';
import { ifdef, indented } from '../template';
import { argumentsForC, paired, typeOf, type CArguments } from './arguments';
import {
  cFunctionOf,
  held,
  memberLines,
  nameList,
  option,
  parameterList,
  parameterListWithDefaults,
  withMacrosExpanded,
  type Context,
} from './context';

const NO_ARGUMENTS: CArguments = { cArguments: '', cLocals: '', outputs: '', slotType: '' };

/** The tables tell a returned string, which the caller owns, from other uses of the same type. */
function resultTypeOf({ result }: CFunction): string {
  return /^g?char\*$/.test(result.type) ? `return-${result.type}` : result.type;
}

export function wrapMethod(context: Context, declaration: MethodDeclaration): void {
  const { unit, comments } = context;
  const { cName, at, slot, constversion } = declaration;
  const cFunction = cFunctionOf(context, declaration);
  const { name, returnType, isStatic, isConst, parameters } = withMacrosExpanded(
    context,
    declaration.signature,
  );
  if (!isStatic && cFunction.parameters.length === 0) {
    throw new Failure('parameter-mismatch', at, `${cName} takes no instance`, `Make ${name}() static.`);
  }
  const cParameters = cFunction.parameters.slice(isStatic ? 0 : 1);
  const sides = { cName, cParameters, parameters, throws: declaration.throws !== undefined, slot };
  // A const twin calls its sibling, and not C.
  const pairing = constversion && !isStatic ? undefined : paired(unit, sides);
  const out = parameters.find(({ takesResult }) => takesResult);
  const isDeprecated = declaration.deprecated !== undefined;
  if (returnType === 'void' && !out && cFunction.result.type !== 'void') {
    unit.report('result-dropped', `${name}() drops the ${cFunction.result.type} that ${cName} returns`);
  }
  const conversion = (): string => convert(unit, resultTypeOf(cFunction), returnType, '$3');
  checkResultOwnership(declaration, cFunction, conversion, unit.diagnostics);
  for (const overload of overloadsOf(declaration.signature)) {
    const names = overload.parameters.map((parameter) => parameter.name);
    const present = parameters.filter((parameter) => names.includes(parameter.name));
    const declared = `${isStatic ? 'static ' : ''}${returnType} ${name}(${parameterListWithDefaults(present)})${isConst ? ' const' : ''};`;
    const lines = memberLines(held(context, comments.forMethod(declaration, overload), at), declared);
    unit.engine.write(`\n${unit.ifDeprecated(isDeprecated, ifdef(declaration.ifdef, lines))}`);
    const received = out && present.includes(out) ? out : undefined;
    const { cArguments, cLocals, outputs, slotType } = pairing
      ? argumentsForC(unit, pairing, names)
      : NO_ARGUMENTS;
    const fields = {
      cArguments,
      cLocals,
      outputs,
      slotType,
      name,
      cName,
      result: returnType,
      cResult: resultTypeOf(cFunction),
      parameters: parameterList(present),
      names: nameList(present),
      isConst: isConst ? '1' : '0',
      refreturn: option('refreturn', declaration.refreturn),
      errthrow: option('errthrow', declaration.throws),
      deprecated:
        option('deprecated', isDeprecated) || option('ignore_deprecations', declaration.ignoreDeprecations),
      constversion: option('constversion', constversion),
      ifdef: declaration.ifdef ?? '',
      outName: received?.name ?? '',
      outType: received ? typeOf(received) : '',
      slotName: slot?.name ?? '',
      noSlotCopy: option('no_slot_copy', slot?.copied === false),
      line: String(at.line),
    };
    (isStatic ? staticMethod : instanceMethod).invoke(unit, fields);
  }
}

export function wrapMethodDocs(context: Context, declaration: MethodDocsDeclaration): void {
  // A constant, a callback type and a field have docs, but no definition.
  const { cName } = declaration;
  if (!/[A-Z.]/.test(cName) || !context.api.doc(cName)) cFunctionOf(context, declaration);
  const comment = held(context, context.comments.forMethodDocs(declaration), declaration.at);
  context.unit.engine.write(indented(`\n${comment}\n`, declaration.scope.classes.length > 0 ? '  ' : ''));
}

/** All of its code comes from a `_CORBA_METHOD` in the binding's own macro files. */
export function wrapCorbaMethod(
  { unit }: Context,
  { signature, authorComment }: CorbaMethodDeclaration,
): void {
  const { returnType, name, parameters } = signature;
  if (authorComment !== undefined) unit.engine.write(`\n  /**${authorComment} */\n`);
  unit.engine.call('_CORBA_METHOD', [returnType, name, parameterList(parameters), nameList(parameters)]);
}
