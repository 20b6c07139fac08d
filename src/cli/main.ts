import { Command } from 'commander';
import { version } from '../base/version';
import { commands } from './commands';
import { runProgram } from './program';

export async function main(args: readonly string[]): Promise<void> {
  const program = new Command('gmmdoc')
    .description('Generates gtkmm-style C++ bindings and builds their reference documentation.')
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.');
  const all = Object.entries(commands);
  const asked = all.filter(([name]) => name === args[0]);
  for (const [name, load] of asked.length > 0 ? asked : all) (await load()).define(program.command(name));
  await runProgram(program, args);
}
