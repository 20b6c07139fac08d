import { Failure, type Code, type Location } from '../../../base/diagnostics';
import { didYouMean } from '../../../base/suggest';
import type { CppParameter, CppSignature, Scope } from '../../binding/declarations';
import type { ParsedFile } from '../../binding/pieces';
import type { CApi, CFunction, CParameter, CSignal } from '../../../capi/model';
import type { Comment, CommentWriter } from '../../comments/writer';
import { localName } from '../locals';
import { indented } from '../template';
import type { Unit } from '../unit';

/** Everything needed to generate the code for a declaration. */
export interface Context {
  readonly unit: Unit;
  readonly file: ParsedFile;
  readonly api: CApi;
  readonly comments: CommentWriter;
}

/** An error's hint: `remedy`, followed by how to downgrade the error to a warning. */
export function withSeverityHint(code: Code, remedy = ''): string {
  return `${remedy} GMMDOC_SEVERITY=${code}=warning leaves it out.`.trimStart();
}

export function unknownCName(at: Location, what: string, name: string, known: Iterable<string>): never {
  const remedy = didYouMean(name, known) ?? 'Bring the .defs files up to date, or remove this line.';
  throw new Failure(
    'unknown-c-name',
    at,
    `the C API has no ${what}`,
    withSeverityHint('unknown-c-name', remedy),
  );
}

export function cFunctionOf({ api }: Context, { cName, at }: { cName: string; at: Location }): CFunction {
  return api.function(cName) ?? unknownCName(at, `function ${cName}`, cName, api.functionNames());
}

export function cSignalOf(
  { api }: Context,
  declaration: { kind: 'signal' | 'vfunc'; cName: string; at: Location; scope: Scope },
): CSignal {
  const { kind, cName, at, scope } = declaration;
  const owner = scope.owner?.cName ?? '';
  const names = (): string[] => api.signalsOf(owner).map(({ name }) => name);
  const found = api[kind](owner, cName) ?? unknownCName(at, `${kind} ${owner}::${cName}`, cName, names());
  // Conversions refer to the instance as `self`, so rename any other parameter of that name.
  const parameters = found.parameters.map((parameter, index) =>
    index > 0 && parameter.name === 'self'
      ? { ...parameter, name: localName('self', nameList(found.parameters)) }
      : parameter,
  );
  return { ...found, parameters };
}

/** Returns a placeholder for a comment, which protects it from m4. */
export function held({ unit }: Context, { text, origin }: Comment, at: Location): string {
  return unit.held.comment(text, origin ?? at, at);
}

/** The indented lines of a member in the header: its comment, if any, and its declaration. */
export function memberLines(comment: string, declaration: string): string {
  return indented(comment ? `${comment}\n${declaration}\n` : `${declaration}\n`, '  ');
}

/** The signature with the binding's own macros expanded in its types. */
export function withMacrosExpanded({ unit }: Context, signature: CppSignature): CppSignature {
  const expand = (type: string): string =>
    type.replace(/\b[A-Z_][A-Z_0-9]+\b/g, (word) => unit.value(word) || word);
  const isPlain = (type: string): boolean => !/[A-Z_]{2}/.test(type);
  if (isPlain(signature.returnType) && signature.parameters.every(({ type }) => isPlain(type)))
    return signature;
  const returnType = expand(signature.returnType);
  const parameters = signature.parameters.map((parameter) => ({
    ...parameter,
    type: expand(parameter.type),
  }));
  return { ...signature, returnType, parameters };
}

export function parameterList(parameters: readonly (CppParameter | CParameter)[]): string {
  return parameters.map(({ type, name }) => `${type} ${name}`).join(', ');
}

export function parameterListWithDefaults(parameters: readonly CppParameter[]): string {
  return parameters
    .map(({ type, name, defaultValue }) => `${type} ${name}${defaultValue ? ` = ${defaultValue}` : ''}`)
    .join(', ');
}

export function nameList(parameters: readonly { name: string }[]): string {
  return parameters.map(({ name }) => name).join(', ');
}

/** gmmproc's inner macros expect an option's own name if it is given, and an empty argument if not. */
export function option(name: string, isGiven: boolean | string | undefined): string {
  return isGiven === undefined || isGiven === false ? '' : name;
}

export function checkDeprecation(
  { unit, file }: Context,
  what: string,
  inDefs: boolean | undefined,
  inMacro: string | undefined,
): void {
  if (file.isDeprecated || Boolean(inDefs) === (inMacro !== undefined)) return;
  const where = inDefs ? 'in the C API, but not here' : 'here, but not in the C API';
  unit.report('flag-mismatch', `the ${what} is deprecated ${where}`);
}
