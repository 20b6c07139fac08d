import { fingerprint } from '../base/fingerprint';
import { timed } from '../base/timings';
import { InputLog } from '../cache/input-log';
import { readCFunctions } from '../generator/commands/c-functions';
import type { ModuleFunctions } from '../passes/c-functions';
import type { Project } from '../project/project';

/**
 * Reads a project's C functions lazily, and once. Their source files are already inputs of the generator, so they are
 * read under a separate log and do not become inputs of the calling stage.
 */
export function cFunctionsOf(project: Project): { read: () => ModuleFunctions[]; fingerprint: () => string } {
  let modules: ModuleFunctions[] | undefined;
  const read = (): ModuleFunctions[] =>
    (modules ??= timed('C functions', () => new InputLog().during(() => readCFunctions(project))));
  return { read, fingerprint: () => fingerprint([JSON.stringify(read())]) };
}
