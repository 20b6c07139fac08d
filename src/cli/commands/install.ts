import { InvalidArgumentError, Option, type Command } from 'commander';
import { Failure } from '../../base/diagnostics';
import { isFile, isFolder } from '../../base/files';
import { parseLinkMapping, type LinkMapping } from '../../mm-common/html/link-mapping';
import { install, type InstallOptions } from '../../mm-common/commands/install';
import type { InstallOperands } from '../../mm-common/html/install-plan';
import { run, withReportOptions, type ReportOptions } from '../run';

interface Options extends ReportOptions {
  readonly tagBase?: LinkMapping[];
  readonly bookBase?: string;
  readonly mode?: number;
  /** The folder given with `-t`, or `false` if `-T` (--no-target-directory) was given. */
  readonly targetDirectory?: string | false;
  readonly glob?: boolean;
  readonly relativeLinks?: boolean;
  readonly destdir?: string;
  readonly verbose?: boolean;
}

const EXAMPLES = `
A mapping is one of:
  s@PREFIX@BASE   links that start with PREFIX get BASE in its place
  TAGFILE@BASE    the same for links from that tag file (Doxygen 1.8.15 and older)

Examples:
  gmmdoc install -l s@https://example.org/glibmm/@/usr/share/doc/glibmm/html html /usr/share/doc/foomm
  gmmdoc install --glob -t /usr/share/doc/foomm/html 'html/*' '../src/html/*'
  gmmdoc install --book-base=/usr/share/doc/foomm/html -t /usr/share/devhelp/books/foomm foomm.devhelp2`;

export function define(command: Command): void {
  defineWithDefaults(command, {});
}

export function defineWithDefaults(
  command: Command,
  defaults: Partial<InstallOptions>,
  copy = install,
): void {
  const targetOptions = new Set<string>();
  withReportOptions(command)
    .description('Copy documentation, and point its links at the installed docs of other libraries.')
    .usage('[options] ([-T] SOURCE DEST | SOURCE... DIRECTORY | -t DIRECTORY SOURCE...)')
    .argument('[operand...]', 'the files and folders to install, then where they go')
    .option('-l, --tag-base <mapping>', 'rewrite external links; may be repeated', addMapping)
    .option('--book-base <path>', 'the folder where a Devhelp book finds its HTML')
    .option('-m, --mode <octal>', 'the permissions of each file (default: 644)', parseMode)
    .option('-t, --target-directory <dir>', 'copy every operand into this folder')
    .addOption(new Option('-T, --no-target-directory', 'SOURCE becomes DEST, and does not go into it'))
    .option('--glob', 'the sources are patterns')
    .option('--relative-links', 'write links to local folders as relative paths')
    .option('--destdir <dir>', 'a staging folder to put in front of the target')
    .option('-v, --verbose', 'say what happens to each file')
    .on('option:target-directory', () => targetOptions.add('-t'))
    .on('option:no-target-directory', () => targetOptions.add('-T'))
    .addHelpText('after', EXAMPLES)
    .action(async (operands: string[], options: Options) => {
      if (targetOptions.size > 1) command.error('error: -t and -T exclude each other');
      const places = readOperands(operands, options, (message) => command.error(`error: ${message}`));
      const lines: string[] = [];
      const log = options.verbose ? (line: string) => void lines.push(`${line}\n`) : undefined;
      await run(options, async (diagnostics) => {
        try {
          await copy({ ...defaults, ...options, ...places, mappings: options.tagBase, log }, diagnostics);
        } finally {
          if (lines.length > 0) process.stdout.write(lines.join(''));
        }
      });
    });
}

function readOperands(
  operands: string[],
  options: Options,
  refuse: (message: string) => never,
): InstallOperands {
  const { targetDirectory, glob, destdir = '' } = options;
  if (targetDirectory === '') refuse('the target directory is empty');
  if (targetDirectory) return { sources: operands, target: targetDirectory };
  const sources = operands.slice(0, -1);
  const [source, target] = [sources[0], operands.at(-1)];
  if (source === undefined || !target) return refuse('name a source and where it goes');
  if (targetDirectory === false) {
    if (sources.length > 1 || glob) refuse('-T takes one source and one destination, and no --glob');
    return { sources, target, targetKind: 'copy' };
  }
  // As with cp, `FILE DEST` goes into DEST only if that is a folder, or ends in a slash.
  const intoFolder =
    glob || sources.length > 1 || !isFile(source) || /[/\\]$/.test(target) || isFolder(destdir + target);
  return { sources, target, targetKind: intoFolder ? 'folder' : 'copy' };
}

function addMapping(text: string, earlier: LinkMapping[] = []): LinkMapping[] {
  try {
    const mapping = parseLinkMapping(text);
    return mapping ? [...earlier, mapping] : earlier;
  } catch (error) {
    throw error instanceof Failure ? new InvalidArgumentError(error.hint ?? error.message) : error;
  }
}

function parseMode(text: string): number {
  const digits = /^(?:0o)?0*([0-7]{1,4})$/.exec(text)?.[1];
  if (digits === undefined) throw new InvalidArgumentError('Give an octal number, such as 644.');
  return parseInt(digits, 8);
}
