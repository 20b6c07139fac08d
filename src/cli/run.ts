import { Option, type Command } from 'commander';
import { Diagnostics, formatDiagnostic, type SeverityOverrides } from '../base/diagnostics';
import { formatTimings, startTimings } from '../base/timings';
import { severitiesFromEnvironment, withSeverity } from './severities';

export interface ReportOptions {
  readonly diagnostics?: 'text' | 'json';
  readonly notes?: boolean;
  readonly severity?: SeverityOverrides;
  readonly timings?: boolean;
}

/** Adds the options that say how diagnostics are printed. */
export function withReportOptions(command: Command): Command {
  return command
    .addOption(new Option('--diagnostics <format>', 'how to print diagnostics').choices(['text', 'json']))
    .option('--notes', 'print the quiet diagnostics too')
    .option(
      '--severity <code=level>',
      'make a diagnostic an error, warning or note, or turn it off',
      withSeverity,
    );
}

export function timingsOption(): Option {
  return new Option('--timings', 'print how long each phase took');
}

/** The Commander parser for an option that may be repeated: collects its values in a list. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function printDiagnostics(diagnostics: Diagnostics, options: ReportOptions): void {
  if (options.diagnostics === 'json') {
    process.stderr.write(`${JSON.stringify(diagnostics.all, null, 2)}\n`);
    return;
  }
  const shown = diagnostics.all.filter(({ severity }) => options.notes || severity !== 'note');
  if (shown.length > 0) process.stderr.write(`${shown.map(formatDiagnostic).join('\n')}\n`);
}

export function severitiesOf({ severity }: ReportOptions): SeverityOverrides {
  return { ...severitiesFromEnvironment(), ...severity };
}

/** Runs a command's work, prints its diagnostics, and sets exit status 1 if one is an error. */
export async function run(
  options: ReportOptions,
  work: (diagnostics: Diagnostics) => unknown,
): Promise<Diagnostics> {
  const diagnostics = new Diagnostics();
  if (options.timings) startTimings();
  try {
    diagnostics.severities = severitiesOf(options);
    await work(diagnostics);
  } catch (error) {
    diagnostics.record(error);
  }
  printDiagnostics(diagnostics, options);
  if (options.timings) process.stdout.write(formatTimings());
  if (diagnostics.hasErrors) process.exitCode = 1;
  return diagnostics;
}
