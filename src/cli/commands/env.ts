import type { Command } from 'commander';
import { shellEnvironment } from '../../mm-common/dropin/shell';

const EXAMPLES = `
Examples:
  eval "$(gmmdoc env)" && ./autogen.sh && make
  gmmdoc env > use-gmmdoc.sh`;

export function define(command: Command): void {
  command
    .description('Print the shell commands that switch Meson and Autotools builds to gmmdoc.')
    .addHelpText('after', EXAMPLES)
    .action(() => void process.stdout.write(shellEnvironment()));
}
