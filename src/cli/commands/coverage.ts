import type { Command } from 'commander';
import { memberKinds } from '../../generator/binding/coverage';
import { coverage, type ModuleCoverage } from '../../generator/commands/coverage';
import { withApiOptions, type ApiFlags } from '../module-options';
import { run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions, ApiFlags {
  readonly json?: boolean;
  readonly list?: boolean;
  readonly since?: string;
}

const COLUMNS = ['wrapped', 'ignored', 'missing', 'undocumented'] as const;

function report(module: ModuleCoverage, withNames: boolean): string {
  const row = (title: string, cells: readonly (string | number)[]): string =>
    `  ${title.padEnd(10)}${cells.map((cell) => String(cell).padStart(14)).join('')}`;
  const names = (['missing', 'undocumented'] as const).flatMap((column) =>
    memberKinds.flatMap((kind) => module[kind][column].map((name) => `  ${column}: ${name}`)),
  );
  const percent = Math.floor(module.documentedShare * 1000) / 10;
  return [
    module.sourceDir,
    row('', COLUMNS),
    ...memberKinds.map((kind) =>
      row(
        kind,
        COLUMNS.map((column) => module[kind][column].length),
      ),
    ),
    `  ${percent}% of the wrapped API is documented.`,
    ...(withNames ? names : []),
    '',
  ].join('\n');
}

export function define(command: Command): void {
  withApiOptions(withReportOptions(command))
    .description('Count what of the C API is wrapped, ignored, missing and undocumented.')
    .argument('<srcdir...>', 'folders of .hg files')
    .option('--since <version>', 'leave out the C API of this version or older')
    .option('--list', 'name what is missing or undocumented')
    .option('--json', 'print every name, as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  gmmdoc coverage glib/src gio/src\n  gmmdoc coverage --list --since 1.48 pango/src',
    )
    .action(async (sourceDirs: string[], flags: Flags) => {
      await run(flags, (diagnostics) => {
        const options = { defsDir: flags.defs, girFiles: flags.gir, since: flags.since };
        const modules = sourceDirs.flatMap(
          (dir) => diagnostics.attempt(() => coverage(dir, options, diagnostics)) ?? [],
        );
        const text = flags.json
          ? `${JSON.stringify(modules, null, 2)}\n`
          : modules.map((each) => report(each, flags.list === true)).join('\n');
        process.stdout.write(text);
      });
    });
}
