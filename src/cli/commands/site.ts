import type { Command } from 'commander';
import { site, type SiteOptions } from '../../build/gather-site';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc site glibmm/gmmdoc-out gtkmm/gmmdoc-out -o public
  gmmdoc site /tmp/docs-of-the-new-release -o public`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('Gathers built references into one static site, with one search and a version switcher.')
    .argument(
      '[OUT...]',
      'the output folders of `gmmdoc build`; with none, the site is written again from what it has',
    )
    .requiredOption('-o, --output <DIR>', "the site's folder; the versions that it has already stay")
    .option('--title <TITLE>', "the heading of the site's first page (default: the libraries' names)")
    .option('--force', 'replace a file that is in the way')
    .addHelpText('after', EXAMPLES)
    .action(async (references: string[], options: Omit<SiteOptions, 'references'> & ReportOptions) => {
      await run(options, async (diagnostics) => {
        const { firstPage, releases } = await site({ ...options, references }, diagnostics);
        const lines = releases.map(
          ({ name, version, isNew }) => `${isNew ? 'Added' : 'Kept '} ${name} ${version}\n`,
        );
        process.stdout.write(`${lines.join('')}Open ${firstPage}\n`);
      });
    });
}
