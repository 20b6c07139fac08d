import { Command } from 'commander';
import { runProgram } from '../program';

/** Runs one of gmmdoc's commands as the whole program, under the name of mm-common's script. */
export async function runDocTool(
  name: string,
  define: (command: Command) => void,
  args: readonly string[],
): Promise<void> {
  const program = new Command(name).showHelpAfterError('Add --help to see the usage.');
  define(program);
  await runProgram(program, withFullOptionNames(args, program));
}

/**
 * Expands abbreviated long options, which mm-common's Perl and Python scripts both accept. The Perl ones also take
 * -? for help.
 */
function withFullOptionNames(args: readonly string[], program: Command): string[] {
  const names = ['--help', ...program.options.flatMap(({ long }) => long ?? [])];
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    if (arg === '-?') return '--help';
    return arg.replace(/^--[\w-]+/, (start) => {
      const [only, other] = names.filter((name) => name.startsWith(start));
      return other === undefined ? (only ?? start) : start;
    });
  });
}
