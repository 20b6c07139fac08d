import type { Command } from 'commander';
import { postprocess } from '../../mm-common/commands/postprocess';
import { run, withReportOptions, type ReportOptions } from '../run';

export function define(command: Command): void {
  defineWithOperands(command, '<pattern|dir...>');
}

export function defineWithOperands(command: Command, operands: string): void {
  withReportOptions(command)
    .description("Tidy Doxygen's HTML in place: & and * next to the type, numeric entities, no build paths.")
    .argument(operands, 'pages, or folders to search for pages')
    .addHelpText(
      'after',
      `
Examples:
  gmmdoc postprocess reference/html
  gmmdoc postprocess 'reference/html/*.html'`,
    )
    .action(async (patterns: string[], options: ReportOptions) => {
      await run(options, (diagnostics) => postprocess(patterns, diagnostics));
    });
}
