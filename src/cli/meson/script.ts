import { Command } from 'commander';
import { version } from '../../base/version';

/** Creates the command-line parser for a program that replaces one of mm-common's scripts. */
export function script(name: string, description: string): Command {
  return new Command(name).description(description).version(`${name} (gmmdoc) ${version}`, '--version');
}

export function printLine(line: string): void {
  process.stdout.write(`${line}\n`);
}
