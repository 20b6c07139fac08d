import { Argument, type Command } from 'commander';
import { shippedPath } from '../../base/shipped';

const SHIPPED = {
  xsl: 'xsl/tagfile-to-devhelp2.xsl',
  css: 'css/doxygen-extra.css',
  doctags: 'doctags',
  compat: 'bin/compat',
  schema: 'gmmdoc.schema.json',
} as const;

const EXAMPLES = `
Examples:
  echo "HTML_EXTRA_STYLESHEET = \\"$(gmmdoc path css)\\"" >> Doxyfile
  export PATH="$(gmmdoc path compat):$PATH"`;

export function define(command: Command): void {
  command
    .description('Prints where a file or folder that ships with gmmdoc is.')
    .addArgument(new Argument('<WHAT>', 'the file or folder').choices(Object.keys(SHIPPED)))
    .addHelpText('after', EXAMPLES)
    .action((what: keyof typeof SHIPPED) => {
      process.stdout.write(`${shippedPath(SHIPPED[what])}\n`);
    });
}
