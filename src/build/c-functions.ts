import { fingerprint } from '../base/fingerprint';
import { timed } from '../base/timings';
import { InputLog } from '../cache/input-log';
import { readCFunctions } from '../generator/commands/c-functions';
import type { ModuleFunctions } from '../passes/c-functions';
import type { Project } from '../project/project';

/**
 * Returns a lazy, memoized reader of a project's C functions, and a function that hashes the result. The files are read
 * under a throwaway input log, so that they do not count as inputs of the calling build stage: the stage that generates
 * the C++ already tracks them.
 */
export function cFunctionsOf(project: Project): { read: () => ModuleFunctions[]; fingerprint: () => string } {
  let modules: ModuleFunctions[] | undefined;
  const read = (): ModuleFunctions[] =>
    (modules ??= timed('C functions', () => new InputLog().during(() => readCFunctions(project))));
  return { read, fingerprint: () => fingerprint([JSON.stringify(read())]) };
}
