import type { Command } from 'commander';
import { update, type UpdateResult } from '../../release/update';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly since?: string;
  readonly gir?: string[];
  readonly write?: boolean;
}

const EXAMPLES = `
Examples:
  gmmdoc update --since 4.4 | less
  gmmdoc update --since 4.4 --write
  gmmdoc update jsonmm --gir ../json-glib/build/json-glib/Json-1.0.gir --write`;

function summary({ files, added, deprecated, manual }: UpdateResult, hasWritten: boolean): string {
  const left =
    manual.length > 0 ? ` ${manual.length} ${manual.length === 1 ? 'needs' : 'need'} a person.` : '';
  if (files.length === 0) return `Nothing to do.${left}\n`;
  const changed = `${hasWritten ? 'Changed' : 'With --write, this changes'} ${files.length} file${files.length === 1 ? '' : 's'}`;
  return `${changed}: ${added.length} wrapped, ${deprecated.length} deprecated.${left}\n`;
}

export function define(command: Command): void {
  withReportOptions(command)
    .description('Wrap what is new in the C library, and mark what it has deprecated.')
    .argument('[dir]', "the binding's folder (default: the current one)")
    .option('--since <version>', 'leave out the C API of this version or older')
    .option('--gir <file>', 'a GIR file to follow (default: those of the installed C library)', collect)
    .option('--write', 'change the files (default: print a patch)')
    .addHelpText('after', EXAMPLES)
    .action(async (dir: string | undefined, flags: Flags) => {
      const { since, gir: girFiles, write = false } = flags;
      let result: UpdateResult | undefined;
      await run(flags, (diagnostics) => (result = update({ dir, since, girFiles, write }, diagnostics)));
      if (!result) return;
      // When a patch is printed, the summary goes to standard error, unless that must hold only JSON diagnostics.
      process.stdout.write(write ? summary(result, true) : result.patch());
      if (!write && flags.diagnostics !== 'json') process.stderr.write(summary(result, false));
    });
}
