import type { Command } from 'commander';
import { initFromGir } from '../../release/update/init';
import { init } from '../../scaffold';
import type { GirInitResult } from '../../scaffold/gir';
import type { NameOptions } from '../../scaffold/names';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc init lampmm
  gmmdoc init led-stripmm --namespace Led --api-version 2.0 --copyright "The LED Project"
  gmmdoc init jsonmm --gir /usr/share/gir-1.0/Json-1.0.gir`;

interface Options extends NameOptions, ReportOptions {
  readonly gir?: string;
  readonly cHeader?: string[];
  readonly cModule?: string[];
  readonly dep?: string[];
}

export function define(command: Command): void {
  withReportOptions(command)
    .description('Start a new binding, with a Meson build, a test and docs.')
    .argument('<name>', 'the folder to make; its last part names the binding')
    .option('--gir <file>', 'wrap the C library that this GIR file describes, or add what is new in it')
    .option('--c-header <header>', "with --gir: a header to include, in place of the file's own", collect)
    .option('--c-module <module>', "with --gir: a pkg-config module, in place of the file's own", collect)
    .option(
      '--dep <module>',
      'with --gir: a binding from init --gir to build on (default: looked for)',
      collect,
    )
    .option('--namespace <name>', 'the C++ namespace (default: Lamp for lampmm, or that of --gir)')
    .option('--api-version <version>', 'the suffix of the library and its .pc file (default: 1.0)')
    .option('--copyright <holder>', "who holds the copyright (default: git's user.name)")
    .option('--docs-url <url>', 'where the docs will be published (default: where they are installed)')
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, options: Options) => {
      const { gir, cHeader: cHeaders, cModule: cModules, dep: dependencies } = options;
      if (!gir && (cHeaders ?? cModules ?? dependencies))
        command.error('error: --c-header, --c-module and --dep need --gir');
      await run(options, (diagnostics) => {
        const result: GirInitResult = gir
          ? initFromGir({ ...options, folder, gir, cHeaders, cModules, dependencies }, diagnostics)
          : init({ ...options, folder });
        process.stdout.write(
          summary(result, folder) +
            (result.share
              ? `Wrapped ${result.share}.\nTODO.md lists the rest, and the types, properties and fields that are not wrapped.\n`
              : ''),
        );
      });
    });
}

function summary({ names, files, update }: GirInitResult, folder: string): string {
  const count = ({ length }: readonly string[]): string => `${length} file${length === 1 ? '' : 's'}`;
  if (update) return `Changed ${count(update.changed)} of ${names.name}.\n`;
  return (
    `Wrote ${count(files)} for ${names.name}, with the namespace ${names.Namespace}. In ${folder}, run:\n` +
    '  meson setup build\n  meson test -C build\n'
  );
}
