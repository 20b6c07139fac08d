import { fingerprint } from '../base/fingerprint';
import { timed } from '../base/timings';
import { InputLog } from '../cache/input-log';
import { readCFunctions } from '../generator/commands/c-functions';
import type { ModuleFunctions } from '../passes/c-functions';
import type { Project } from '../project/project';

/**
 * Reads a project's C functions once, when they are first wanted. The files behind them are inputs of the generator,
 * so they stay out of the log of the stage that asks.
 */
export function cFunctionsOf(project: Project): { read: () => ModuleFunctions[]; fingerprint: () => string } {
  let modules: ModuleFunctions[] | undefined;
  const read = (): ModuleFunctions[] =>
    (modules ??= timed('C functions', () => new InputLog().during(() => readCFunctions(project))));
  return { read, fingerprint: () => fingerprint([JSON.stringify(read())]) };
}
