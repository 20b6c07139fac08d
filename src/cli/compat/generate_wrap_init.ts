import { Command } from 'commander';
import { define } from '../commands/wrap-init';
import { runProgram } from '../program';

export async function main(args: readonly string[]): Promise<void> {
  const program = new Command('generate_wrap_init');
  define(program);
  await runProgram(program, args);
}
