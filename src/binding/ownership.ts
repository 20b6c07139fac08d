import type { Diagnostics } from '../base/diagnostics';
import type { CApi, CFunction } from '../capi/model';
import type { MethodDeclaration } from './declarations';
import type { ParsedFile } from './pieces';

const REF_PTR = /^(?:const )?(?:Glib::)?RefPtr</;
/** `Glib::wrap($3)`, perhaps with a cast and with its `take_copy` argument. */
const WRAP_CALL = /^(?:Glib::)?wrap\s*\([^,]*\$3[^,]*?(?:,\s*(true|false))?\)$/;

/**
 * Reports a method whose `RefPtr` takes a reference too many or too few, where GIR data says who owns the result.
 * `conversion` gives the C++ that turns the C result, `$3`, into the method's.
 */
export function checkResultOwnership(
  declaration: MethodDeclaration,
  cFunction: CFunction,
  conversion: () => string,
  diagnostics: Pick<Diagnostics, 'report'>,
): void {
  const { signature, cName, refreturn, constversion, at } = declaration;
  const { transfer } = cFunction.result;
  if (!transfer || constversion || !REF_PTR.test(signature.returnType)) return;
  // What any other conversion does with the reference cannot be told from its text.
  const wrapCall = WRAP_CALL.exec(
    conversion()
      .replace(/\/\*.*?\*\//g, '')
      .trim(),
  );
  if (!wrapCall) return;
  const conversionAddsOne = wrapCall[1] === 'true';
  const added = Number(refreturn) + Number(conversionAddsOne);
  const needed = transfer === 'none' ? 1 : 0;
  if (added > needed) {
    const why = needed
      ? 'its conversion and refreturn each add a reference'
      : `${cName} already gives the caller a reference`;
    const hint = refreturn
      ? 'Remove refreturn.'
      : 'Use a conversion that does not pass true to Glib::wrap().';
    diagnostics.report('result-leaked', at, `${signature.name}() leaks its result: ${why}`, hint);
  } else if (added < needed && !cFunction.constructorOf) {
    // A constructor that transfers nothing gives a floating reference, which the wrapper may take over.
    const message = `${signature.name}() releases a reference that it does not own: ${cName} only lends its result`;
    diagnostics.report('result-borrowed', at, message, 'Add refreturn.');
  }
}

/** Reports each class whose header would declare a class struct that `G_DECLARE_FINAL_TYPE` has declared otherwise. */
export function checkFinalTypes(file: ParsedFile, api: CApi, diagnostics: Diagnostics): void {
  for (const declaration of file.declarations) {
    if (declaration.kind !== 'class' || !/^G(?:TK)?OBJECT$/.test(declaration.flavour)) continue;
    const isShown = file.macroUses.some(
      ({ name, owner }) => name === '_STRUCT_NOT_HIDDEN' && owner === declaration,
    );
    if (isShown || !api.object(declaration.cName)?.isFinal) continue;
    diagnostics.report(
      'final-type',
      declaration.at,
      `${declaration.cName} is a final type, so a program that also includes its C header will not compile`,
      'Add _STRUCT_NOT_HIDDEN after this line, and include the C header in this file.',
    );
  }
}
