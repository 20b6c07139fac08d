import type { Command } from 'commander';
import type { Location } from '../../base/diagnostics';
import { doubts, type CommentDoubt } from '../../generator/commands/doubts';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly dep?: string[];
  readonly gir?: string[];
  readonly json?: boolean;
}

const place = ({ file, line }: Location): string => (line === undefined ? file : `${file}:${line}`);

function present(doubt: CommentDoubt): string {
  const remedy = doubt.override
    ? [
        `  From ${place(doubt.textAt)}`,
        `  Paste this into the <root> of ${doubt.overrideFile}, and reword it:`,
        '',
        doubt.override,
      ]
    : ['  The comment is in this file. Reword it there.'];
  return [
    `${place(doubt.at)}: ${doubt.declaration || doubt.cName}`,
    `  ${doubt.reason} [${doubt.check}]`,
    `  It says: ${doubt.sentence}`,
    ...remedy,
    '\n',
  ].join('\n');
}

function report(found: readonly CommentDoubt[]): string {
  return `${found.map(present).join('')}${found.length} doubt${found.length === 1 ? '' : 's'}\n`;
}

export function define(command: Command): void {
  withReportOptions(command)
    .description('List the generated comments that seem untrue of their declarations, the worst first.')
    .argument('[DIR]', "the project's folder", '.')
    .option('--dep <PKG>', 'a pkg-config module that the project builds on; repeatable', collect)
    .option('--gir <FILE>', "the C library's introspection data; repeatable", collect)
    .option('--json', 'print the list as JSON')
    .addHelpText('after', '\nExamples:\n  gmmdoc doubts\n  gmmdoc doubts ~/src/pangomm --json')
    .action(async (dir: string, flags: Flags) => {
      await run(flags, (diagnostics) => {
        const found = doubts({ dir, dependencies: flags.dep, girFiles: flags.gir }, diagnostics);
        if (diagnostics.hasErrors && found.length === 0) return;
        process.stdout.write(flags.json ? `${JSON.stringify(found, null, 2)}\n` : report(found));
      });
    });
}
