import type { Diagnostics } from '../../base/diagnostics';
import type { CApi, CFunction, Transfer } from '../../capi/model';
import { valueOf } from './analysis/values';
import type { MethodDeclaration } from './declarations';
import type { ParsedFile } from './pieces';

const REF_PTR = /^(?:const )?(?:Glib::)?RefPtr</;
/**
 * Matches the conversion `Glib::wrap($3)`, where `$3` stands for the C value. It may have a cast and a `take_copy`
 * argument, which is captured.
 */
const WRAP_CALL = /^(?:Glib::)?wrap\s*\([^,]*\$3[^,]*?(?:,\s*(true|false))?\)$/;
/** A call of `Glib::wrap()`, a constructor or a string's conversion, perhaps with the argument that asks for a copy. */
const VALUE_CALL =
  /^(?:\w*::)*(\w+)\s*\(\s*(?:\([^()]*\)\s*|\w+_cast<[^()]*>)?\(?\$3\)?\s*(?:,\s*(true|false)\s*)?\)$/;
/**
 * The `Glib::OWNERSHIP_*` that a container's conversion needs for each "transfer" annotation, which says how much of a
 * C result the caller must free. Ordered from freeing least to most.
 */
const OWNERSHIPS: Readonly<Record<Transfer, string>> = { none: 'NONE', container: 'SHALLOW', full: 'DEEP' };
const GIVEN: Readonly<Record<Transfer, string>> = {
  none: 'only lends its result',
  container: 'gives the caller the container, but not its elements',
  full: 'gives the caller the container and its elements',
};

export interface ResultTypes {
  /** Whether a C++ class's constructor copies the C instance if its `make_a_copy` argument is left out. */
  copiesByDefault(cppName: string): boolean;
  /**
   * Whether a C struct's fields are hidden, so that its wrapper owns a pointer to it instead of holding it by value.
   */
  isOpaque(cName: string): boolean;
}

interface Fault {
  readonly code: 'result-leaked' | 'result-borrowed';
  readonly why: string;
  readonly hint: string;
}

/**
 * Reports a method that leaks its result or frees one that it does not own, judging by the C function's "transfer"
 * annotation, which says whether the caller owns the result. `conversion` returns the C++ code that converts the C
 * result, written `$3`, to the method's return type.
 */
export function checkResultOwnership(
  declaration: MethodDeclaration,
  cFunction: CFunction,
  conversion: () => string,
  types: ResultTypes,
  diagnostics: Pick<Diagnostics, 'report'>,
): void {
  const { signature, constversion, at } = declaration;
  const { transfer } = cFunction.result;
  const { form } = valueOf(signature.returnType);
  if (!transfer || constversion) return;
  const code = (): string =>
    conversion()
      .replace(/\/\*.*?\*\//g, '')
      .trim();
  const fault = REF_PTR.test(signature.returnType)
    ? referenceFault(declaration, cFunction, code())
    : form === 'container'
      ? containerFault(cFunction, transfer, code())
      : (form === 'object' || form === 'string') && cFunction.result.type.endsWith('*')
        ? valueFault(cFunction, code(), types)
        : undefined;
  if (!fault) return;
  const deed = fault.code === 'result-leaked' ? 'leaks its result' : 'releases what it does not own';
  diagnostics.report(fault.code, at, `${signature.name}() ${deed}: ${fault.why}`, fault.hint);
}

function referenceFault(
  { refreturn }: MethodDeclaration,
  cFunction: CFunction,
  conversion: string,
): Fault | undefined {
  const { cName, result, constructorOf } = cFunction;
  // Only a `Glib::wrap()` call can be judged. Any other conversion may do anything with the reference.
  const wrapCall = WRAP_CALL.exec(conversion);
  if (!wrapCall) return undefined;
  const added = Number(refreturn) + Number(wrapCall[1] === 'true');
  const needed = result.transfer === 'none' ? 1 : 0;
  if (added > needed) {
    const why = needed
      ? 'its conversion and refreturn each add a reference'
      : `${cName} already gives the caller a reference`;
    const hint = refreturn
      ? 'Remove refreturn.'
      : 'Use a conversion that does not pass true to Glib::wrap().';
    return { code: 'result-leaked', why, hint };
  }
  // C constructors are exempt: with `transfer none` they return a floating (unowned) reference, which C++ may take.
  if (added === needed || constructorOf) return undefined;
  return { code: 'result-borrowed', why: `${cName} ${GIVEN.none}`, hint: 'Add refreturn.' };
}

/** Checks a result that C++ holds by value: a boxed type, a GVariant or a string. */
function valueFault(
  { cName, result, constructorOf }: CFunction,
  conversion: string,
  types: ResultTypes,
): Fault | undefined {
  const [, maker, flag] = VALUE_CALL.exec(conversion) ?? [];
  if (!maker || result.type.startsWith('const')) return undefined;
  const takesOver = flag
    ? flag === 'false'
    : maker.startsWith('convert_return_') || (maker === 'wrap' && types.isOpaque(result.type.slice(0, -1)));
  // C constructors are exempt: with `transfer none` they return a floating (unowned) reference, which C++ may take.
  if (result.transfer === 'none' && takesOver && !constructorOf)
    return {
      code: 'result-borrowed',
      why: `${cName} ${GIVEN.none}`,
      hint: 'Use a conversion that copies it, such as Glib::wrap($3, true).',
    };
  const copies = flag ? flag === 'true' : maker.startsWith('convert_const_') || types.copiesByDefault(maker);
  if (result.transfer !== 'full' || !copies) return undefined;
  return {
    code: 'result-leaked',
    why: `${cName} gives the caller its result, and the conversion copies that`,
    hint: 'Use a conversion that takes it over, such as Glib::wrap($3).',
  };
}

function containerFault(
  { cName, result }: CFunction,
  transfer: Transfer,
  conversion: string,
): Fault | undefined {
  const levels = Object.values(OWNERSHIPS);
  const stated = levels.indexOf(/\bOWNERSHIP_(\w+)/.exec(conversion)?.[1] ?? '');
  const needed = levels.indexOf(OWNERSHIPS[transfer]);
  // An array of numbers or structs has no elements to release.
  const isFlat = !/List|Array|Strv|\*.*\*/.test(result.type);
  if (stated < 0 || stated === needed || (isFlat && stated > 0 && needed > 0)) return undefined;
  return {
    code: stated < needed ? 'result-leaked' : 'result-borrowed',
    why: `${cName} ${GIVEN[transfer]}`,
    hint: `Use a conversion with Glib::OWNERSHIP_${levels[needed]} in place of OWNERSHIP_${levels[stated]}.`,
  };
}

/**
 * Reports each wrapper of a final C type that lacks `_STRUCT_NOT_HIDDEN`. Without that macro, the generated header
 * forward-declares the C class struct, which conflicts with the declaration by `G_DECLARE_FINAL_TYPE` in the C header.
 */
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
