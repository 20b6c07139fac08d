import type { Call } from '../../binding/analysis/facts';
import type { CppSignature, Scope } from '../../binding/declarations';
import { scopeName } from '../../binding/names/spelling';
import type { CApi } from '../../../capi/model';
import type { Subject } from '../subject';

const NO_PARAMETERS: Subject['parameters'] = new Map();

/** The subject of a comment on a class or an enum, which has neither parameters nor a result. */
export function subjectIn(scope: Scope, cName: string): Subject {
  return {
    kind: 'type',
    cName,
    scope: scopeName(scope),
    owner: scope.owner,
    parameters: NO_PARAMETERS,
    isFullyPaired: true,
    result: undefined,
    resultInC: undefined,
    throws: false,
    isWritable: false,
  };
}

export function subjectOfCall(
  kind: 'function' | 'handler',
  scope: Scope,
  cName: string,
  call: Call,
): Subject {
  const { uses, values, result, throws } = call;
  const paired = [...uses.values()].filter((use) => use.kind === 'parameter').length;
  return {
    ...subjectIn(scope, cName),
    kind,
    parameters: uses,
    isFullyPaired: paired + (result.receiver ? 1 : 0) >= values.size,
    result: result.value,
    resultInC: result.inC,
    receiver: result.receiver?.name,
    throws,
  };
}

/**
 * Adds the parameters that only an author's text may name: those with no C parameter, and those of a `sibling`
 * overload.
 */
export function withCppParameters(subject: Subject, { values }: Call, sibling?: CppSignature): Subject {
  const inC = { type: '', nullable: undefined, transfer: undefined };
  const parameters = new Map(subject.parameters);
  const names = new Set([...parameters.values()].map((use) => (use.kind === 'parameter' ? use.name : '')));
  for (const [{ name }, value] of values) {
    if (!names.has(name)) parameters.set(name, { kind: 'parameter', name, value, inC });
    names.add(name);
  }
  for (const { name, type } of sibling?.parameters ?? [])
    if (!names.has(name)) parameters.set(name, { kind: 'absent', elsewhere: name, inC: { ...inC, type } });
  return { ...subject, parameters, isFullyPaired: subject.isFullyPaired || sibling !== undefined };
}

/**
 * How many methods `withUsualInstance` reads. One is not enough, as they may name their instance parameter differently.
 */
const METHODS_CONSULTED = 4;

/**
 * Adds to a signal's subject the likely names of its instance parameter (the object that emits it). Introspection (GIR)
 * data, and docs XML that was made from it, do not name that parameter. The signal's text probably uses the same name
 * as the class's methods do.
 */
export function withUsualInstance(subject: Subject, api: CApi): Subject {
  const names = api
    .methodsOf(subject.owner?.cName ?? '')
    .slice(0, METHODS_CONSULTED)
    .flatMap(({ cName }) => api.doc(cName)?.parameters.keys().next().value ?? []);
  const instances = names.map((name) => [name, { kind: 'instance' }] as const);
  return { ...subject, parameters: new Map([...instances, ...subject.parameters]) };
}
