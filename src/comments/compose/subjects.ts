import type { Call } from '../../binding/analysis/facts';
import type { Scope } from '../../binding/declarations';
import { scopeName } from '../../binding/names/spelling';
import type { Subject } from '../subject';

const NO_PARAMETERS: Subject['parameters'] = new Map();

/** A class or an enum, which has neither parameters nor a result. */
export function subjectIn(scope: Scope, cName: string): Subject {
  return {
    kind: 'type',
    cName,
    scope: scopeName(scope),
    owner: scope.owner,
    parameters: NO_PARAMETERS,
    isFullyPaired: true,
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
    throws,
  };
}
