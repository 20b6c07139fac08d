import { Option, type Command } from 'commander';
import { devhelp, type DevhelpOptions } from '../../mm-common/commands/devhelp';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc devhelp foomm.tag --name foomm --title 'foomm Reference' --html html --link-prefix html -o foomm.devhelp2
  gmmdoc devhelp foomm.tag --name foomm --title 'foomm Reference' --xsl "$(gmmdoc path xsl)"`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('Write a Devhelp 2 book from a Doxygen tag file.')
    .argument('<tagfile>', "Doxygen's tag file")
    .requiredOption('--name <name>', "the book's identifier, such as gtkmm-4.0")
    .requiredOption('--title <title>', 'the title that readers see')
    .option('--base <path>', 'the absolute path of the HTML; GNOME Manuals rejects a book that has one')
    .addOption(new Option('--link-prefix <path>', 'the way from the book to the HTML').conflicts('xsl'))
    .option('--html <dir>', 'the HTML, to see which pages exist and what is deprecated or new')
    .option('--xsl <file>', 'run this stylesheet in place of the built-in writer')
    .option('-o, --output <file>', 'where to write the book (default: standard output)')
    .addHelpText('after', EXAMPLES)
    .action(async (tagFile: string, options: Omit<DevhelpOptions, 'tagFile'> & ReportOptions) => {
      await run(options, async (diagnostics) => {
        const book = await devhelp({ ...options, tagFile }, diagnostics);
        if (options.output === undefined) process.stdout.write(book);
      });
    });
}
