import type { CApi, CFunction } from '../../../capi/model';
import type { ClassDeclaration, CppSignature } from '../declarations';
import { cFunctionName, spellingKey } from '../names/spelling';

/** Words that are ignored when names are compared, because a C++ name may have them where the C name does not. */
const FILLERS = new Set(['create', 'get', 'async']);

/** The C function that a hand-written member clearly wraps, judged by its name and by the calls in its `body`. */
export function functionWrappedBy(
  api: CApi,
  owner: ClassDeclaration,
  signature: CppSignature,
  body: string | undefined,
): string | undefined {
  const prefix = cFunctionName(api, owner.cName, '');
  const calls = new Set(body?.match(/\b[a-z][a-z\d]*_\w+(?=\s*\()/g));
  const called = [...calls].filter((cName) => !cName.endsWith('_get_type') && api.function(cName));
  if (signature.name === owner.cppName || signature.name === 'create') {
    const makers = called.filter((cName) => cName.startsWith(`${prefix}new`));
    return makers.length === 1 ? makers[0] : constructorFor(api, prefix, signature);
  }
  const sameName = api.function(prefix + signature.name.replace(/^create_/, 'new_'))?.cName;
  if (sameName && called.includes(sameName)) return sameName;
  const words = signature.name.split('_').filter((word) => !FILLERS.has(word));
  const alike = called.filter((cName) => words.every((word) => cName.split('_').includes(word)));
  if (alike.length === 1 && words.length > 0) return alike[0];
  // A member that calls no C function (it forwards to an overload, or its body was not found) is matched by name.
  return called.length === 0 ? sameName : undefined;
}

/**
 * Finds the C `..._new()` function whose parameters match those of a C++ constructor. The parameters are compared
 * because the constructor's body is often no help: it usually sets properties instead of calling that function.
 */
function constructorFor(api: CApi, prefix: string, { parameters }: CppSignature): string | undefined {
  const required = parameters.filter(({ defaultValue }) => defaultValue === undefined);
  const endings = required.flatMap(({ name }) =>
    ['with', 'from', 'for'].map((word) => `new_${word}_${name}`),
  );
  const takesTheSame = ({ parameters: inC }: CFunction): boolean =>
    inC.length >= required.length &&
    inC.length <= parameters.length &&
    inC.every(({ name, type }, index) => isAlike(name, type, parameters[index]));
  return [...endings, 'new'].flatMap((ending) => api.function(prefix + ending) ?? []).find(takesTheSame)
    ?.cName;
}

function isAlike(
  cName: string,
  cType: string,
  parameter: CppSignature['parameters'][number] | undefined,
): boolean {
  const cppType = spellingKey(/(\w+)[\s>&*]*$/.exec(parameter?.type ?? '')?.[1] ?? '');
  if (cppType.endsWith('string')) return cType.includes('char');
  return cName === parameter?.name || spellingKey(cType).endsWith(cppType === 'bool' ? 'gboolean' : cppType);
}

/** The name of the C type's `..._new()` function. Empty if there is none, or if it has parameters. */
export function defaultConstructorOf(api: CApi, cType: string): string {
  const plain = api.function(cFunctionName(api, cType, 'new'));
  return plain?.parameters.length === 0 && !plain.varargs ? plain.cName : '';
}
