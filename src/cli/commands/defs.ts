import type { Command } from 'commander';
import { writeDefs } from '../../generator/commands/defs';
import { run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly output: string;
  readonly stem?: string;
  readonly force?: boolean;
}

const EXAMPLES = `
STEM_corrections.defs and STEM_docs_override.xml are yours: they are created once, and never changed.

Examples:
  gmmdoc defs /usr/share/gir-1.0/Json-1.0.gir -o json/src
  gmmdoc defs Pango-1.0 PangoCairo-1.0 -o pango/src`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('Write the .defs files and the docs file of a C library from its introspection data.')
    .argument('<file.gir...>', 'GIR files, or the names of installed ones')
    .requiredOption('-o, --output <dir>', 'the folder with the .hg files')
    .option('--stem <name>', "how the files' names begin (default: the namespace, in lower case)")
    .option('--force', 'replace a file that is in the way, and is not generated')
    .addHelpText('after', EXAMPLES)
    .action(async (girFiles: string[], options: Flags) => {
      await run(options, (diagnostics) =>
        writeDefs(
          { girFiles, outputDir: options.output, stem: options.stem, force: options.force },
          diagnostics,
        ),
      );
    });
}
