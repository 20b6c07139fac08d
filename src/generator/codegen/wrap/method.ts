import { Failure } from '../../../base/diagnostics';
import type { MethodDeclaration, MethodDocsDeclaration } from '../../binding/declarations';
import { overloadsOf } from '../../binding/overloads';
import { checkResultOwnership, type ResultTypes } from '../../binding/ownership';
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

/**
 * The C result type for looking up a conversion. A returned `char*`, which the caller owns, has rules of its own under
 * `return-char*`.
 */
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
  // A `constversion` overload calls the non-const one, and not C.
  const pairing = constversion && !isStatic ? undefined : paired(unit, sides);
  const out = parameters.find(({ takesResult }) => takesResult);
  const isDeprecated = declaration.deprecated !== undefined;
  if (returnType === 'void' && !out && cFunction.result.type !== 'void') {
    unit.report('result-dropped', `${name}() drops the ${cFunction.result.type} that ${cName} returns`);
  }
  checkDeprecatedCall(context, declaration, cFunction);
  const conversion = (): string => convert(unit, resultTypeOf(cFunction), returnType, '$3');
  checkResultOwnership(declaration, cFunction, conversion, resultTypes(context), unit.diagnostics);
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

function resultTypes({ file, api }: Context): ResultTypes {
  return {
    copiesByDefault: (cppName) =>
      file.declarations.some(
        (each) => each.kind === 'class' && each.cppName === cppName && each.flavour === 'BOXEDTYPE',
      ),
    isOpaque: (cName) => api.object(cName)?.isOpaque === true,
  };
}

/**
 * Reports a method that is not deprecated although its C function is. The reverse is allowed, since a binding may
 * deprecate a method for reasons of its own.
 */
function checkDeprecatedCall(context: Context, declaration: MethodDeclaration, cFunction: CFunction): void {
  const { cName, deprecated, ignoreDeprecations, constversion, at } = declaration;
  if (deprecated !== undefined || ignoreDeprecations || constversion || context.file.isDeprecated) return;
  if (!cFunction.deprecated && !context.api.doc(cName)?.deprecated) return;
  const linesAbove = context.file.source.text.split('\n', at.line).join('\n');
  if (isInDeprecationGuard(linesAbove)) return;
  context.unit.report(
    'flag-mismatch',
    `the function ${cName} is deprecated in the C API, but not here`,
    'Add the option deprecated, or ignore_deprecations if the method stays current.',
  );
}

/** Whether `text` ends inside a hand-written deprecation guard, such as `#ifndef GTKMM_DISABLE_DEPRECATED`. */
function isInDeprecationGuard(text: string): boolean {
  const guards: boolean[] = [];
  for (const [line] of text.matchAll(/^[ \t]*#[ \t]*(?:if|endif).*|_DEPRECATE_IFDEF_(?:START|END)/gm))
    if (/#\s*endif|_IFDEF_END/.test(line)) guards.pop();
    else guards.push(/_IFDEF_START|DISABLE_DEPRECATED/.test(line));
  return guards.includes(true);
}

export function wrapMethodDocs(context: Context, declaration: MethodDocsDeclaration): void {
  // Require that the C function exists. Constants, callback types and fields have no .defs entry, so docs suffice for
  // them.
  const { cName } = declaration;
  if (!/[A-Z.]/.test(cName) || !context.api.doc(cName)) cFunctionOf(context, declaration);
  const comment = held(context, context.comments.forMethodDocs(declaration), declaration.at);
  context.unit.engine.write(indented(`\n${comment}\n`, declaration.scope.classes.length > 0 ? '  ' : ''));
}
