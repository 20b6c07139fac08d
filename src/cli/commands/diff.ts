import { Option, type Command } from 'commander';
import { diff } from '../../release/diff';
import { formatNews } from '../../release/diff/news';
import { formatReport } from '../../release/diff/report';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly json?: boolean;
  readonly news?: boolean;
  readonly check?: boolean;
  readonly accept?: readonly string[];
  readonly dir?: string;
}

export function define(command: Command): void {
  withReportOptions(command)
    .description('Tell what two releases differ in, and whether that breaks the API or the ABI.')
    .argument('<old>', "an api.json, a project's folder or a git revision")
    .argument('<new>', 'the same, for the newer release')
    .addOption(new Option('--json', 'print the changes as JSON').conflicts('news'))
    .option('--news', 'print a draft for the NEWS file')
    .option('--check', 'exit with status 1 if anything breaks')
    .option('--accept <symbol>', 'a symbol whose break does not fail --check; may be repeated', collect)
    .option('--dir <dir>', "for a revision: the project's folder in the work tree (default: the current one)")
    .addHelpText('after', '\nExamples:\n  gmmdoc diff 4.6.0 . --check\n  gmmdoc diff 4.6.0 4.8.0 --news')
    .action(async (old: string, newer: string, flags: Flags) => {
      await run(flags, async (diagnostics) => {
        const result = await diff({ old, new: newer, dir: flags.dir }, diagnostics);
        if (!result) return;
        const format = flags.news ? formatNews : formatReport;
        process.stdout.write(flags.json ? `${JSON.stringify(result, null, 2)}\n` : format(result));
        const breaking = result.changes.filter(
          ({ symbol, breaks }) => breaks.length > 0 && !flags.accept?.includes(symbol),
        );
        if (flags.check && breaking.length > 0) process.exitCode = 1;
      });
    });
}
