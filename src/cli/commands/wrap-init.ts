import { Option, type Command } from 'commander';
import { wrapInit } from '../../generator/commands/wrap-init';
import { withResponseFiles } from '../response-files';
import { run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly namespace: string;
  readonly parent_dir?: string;
  readonly function_prefix?: string;
}

export function define(command: Command): void {
  withReportOptions(command)
    .description("Print wrap_init.cc, which registers a binding's classes and errors with glibmm.")
    .argument('<file.hg|dir...>', '.hg files, folders of them, or @FILE with one on each line')
    .requiredOption(
      '--namespace <name>',
      "the binding's namespace; given again, a namespace inside it",
      nested,
    )
    .option('--parent_dir <dir>', 'the folder that wrap_init.h is included from (default: NAMEmm)')
    .option('--function_prefix <text>', 'goes before the name wrap_init')
    // Accept and ignore these two options, so that command lines written for glibmm's generate_wrap_init.pl still work.
    .addOption(new Option('--path <dir>').hideHelp())
    .addOption(new Option('--debug').hideHelp())
    .addHelpText(
      'after',
      '\nExample:\n  gmmdoc wrap-init --namespace=Pango --parent_dir=pangomm pango/src > wrap_init.cc',
    )
    .action(async (sources: string[], flags: Flags) => {
      await run(flags, (diagnostics) => {
        const options = {
          namespace: flags.namespace,
          parentDir: flags.parent_dir,
          functionPrefix: flags.function_prefix,
        };
        const code = wrapInit(withResponseFiles(sources), options, diagnostics);
        if (code !== undefined) process.stdout.write(code);
      });
    });
}

function nested(name: string, outer: string | undefined): string {
  return outer ? `${outer}::${name}` : name;
}
