import { Command } from 'commander';
import { version } from '../../base/version';

/** Starts the command line of one of the programs that stand in for mm-common's Meson support. */
export function script(name: string, description: string): Command {
  return new Command(name).description(description).version(`${name} (gmmdoc) ${version}`, '--version');
}

export function printLine(line: string): void {
  process.stdout.write(`${line}\n`);
}
