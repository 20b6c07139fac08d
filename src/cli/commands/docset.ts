import { InvalidArgumentError, type Command } from 'commander';
import { docset, type DocsetOptions } from '../../mm-common/commands/docset';
import { run, withReportOptions, type ReportOptions } from '../run';

const EXAMPLES = `
Examples:
  gmmdoc docset reference/foomm.tag --html reference/html --name foomm -o ~/.local/share/Zeal/Zeal/docsets`;

export function define(command: Command): void {
  withReportOptions(command)
    .description('Write a docset for Dash and Zeal.')
    .argument('<tagfile>', "Doxygen's tag file")
    .requiredOption('--html <dir>', 'the HTML of the same Doxygen run')
    .requiredOption('--name <name>', "the docset's name")
    .option('--title <title>', 'the title that readers see (default: the name)')
    .option(
      '--published <dir=url>',
      'where the docs in a local folder are published; may be repeated',
      addAddress,
    )
    .requiredOption('-o, --output <dir>', 'the folder that gets NAME.docset')
    .addHelpText('after', EXAMPLES)
    .action(async (tagFile: string, options: Omit<DocsetOptions, 'tagFile'> & ReportOptions) => {
      await run(options, (diagnostics) => docset({ ...options, tagFile }, diagnostics));
    });
}

function addAddress(text: string, earlier: DocsetOptions['published'] = []): DocsetOptions['published'] {
  const [, from, to] = /^(.+?)=(\w+:\/\/.+)$/s.exec(text) ?? [];
  if (!from || !to) throw new InvalidArgumentError('Write DIR=URL.');
  return [...earlier, { from, to }];
}
