import type { Scope } from '../../binding/declarations';
import { scopeName } from '../../binding/names/spelling';
import type { Subject } from '../subject';

const NO_PARAMETERS: Subject['parameters'] = new Map();

export function subjectIn(
  scope: Scope,
  cName: string,
  result?: Subject['result'],
  parameters = NO_PARAMETERS,
  throws = false,
): Subject {
  return { cName, scope: scopeName(scope), owner: scope.owner, parameters, result, throws };
}
