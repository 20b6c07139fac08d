import type { Command } from 'commander';
import { init } from '../../pipeline/init';
import type { NameOptions } from '../../pipeline/init/names';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc init lampmm
  gmmdoc init led-stripmm --namespace Led --api-version 2.0 --copyright "The LED Project"`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('Start a new binding, with a Meson build, a test and docs.')
    .argument('<name>', 'the folder to make; its last part names the binding')
    .option('--namespace <name>', 'the C++ namespace (default: Lamp for lampmm)')
    .option('--api-version <version>', 'the suffix of the library and its .pc file (default: 1.0)')
    .option('--copyright <holder>', "who holds the copyright (default: git's user.name)")
    .option('--docs-url <url>', 'where the docs will be published (default: where they are installed)')
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, options: NameOptions & ReportOptions) => {
      await run(options, () => {
        const { names, files } = init({ ...options, folder });
        process.stdout.write(
          `Wrote ${files.length} files for ${names.name}, with the namespace ${names.Namespace}. In ${folder}, run:\n` +
            '  meson setup build\n  meson test -C build\n',
        );
      });
    });
}
