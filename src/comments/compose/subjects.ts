import type { Scope } from '../../binding/declarations';
import { scopeName } from '../../binding/names-spelling';
import type { Subject } from '../subject';

/** A subject with no parameters and no result. */
export function subjectIn(scope: Scope, cName: string): Subject {
  return { cName, scope: scopeName(scope), owner: scope.owner, parameters: new Map(), throws: false };
}
