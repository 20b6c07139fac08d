import type { Command } from 'commander';
import { manual, type ManualOptions } from '../../mm-common/commands/manual';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc manual docs/manual/foomm_manual.xml -o build/manual/html`;

export function define(command: Command): void {
  withReportOptions(command)
    .description("Write one DocBook or Markdown guide as HTML, for a project's own build.")
    .argument('<file>', 'the guide')
    .requiredOption('-o, --output <dir>', 'the folder for the pages')
    .option('--force', 'replace a file that is in the way')
    .addHelpText('after', EXAMPLES)
    .action(async (file: string, options: Omit<ManualOptions, 'file'> & ReportOptions) => {
      await run(options, (diagnostics) => manual({ ...options, file }, diagnostics));
    });
}
