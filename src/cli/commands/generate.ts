import path from 'node:path';
import type { Command } from 'commander';
import { resolveDependencies } from '../../project/dependencies';
import { generateInShares } from '../../commands/generate-shares';
import { withApiOptions, withNameOptions, type ApiFlags, type NameFlags } from '../module-options';
import { withResponseFiles } from '../response-files';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

export interface GeneratorFlags extends ReportOptions, ApiFlags, NameFlags {
  readonly include?: string[];
  readonly debug?: boolean;
}

/** The options that `generate` shares with the gmmproc launcher. */
export function withGeneratorOptions(command: Command): Command {
  return withNameOptions(withApiOptions(withReportOptions(command)))
    .option('-I, --include <dir>', 'a folder of m4 files, such as the one with convert.m4', collect)
    .option('--debug', 'print each macro call on standard error; so does GMMPROC_DEBUG=1');
}

export async function runGenerator(
  sourceDir: string,
  destDir: string,
  names: readonly string[],
  flags: GeneratorFlags,
): Promise<void> {
  const debug = flags.debug || !['', '0'].includes(process.env['GMMPROC_DEBUG'] ?? '');
  await run(flags, (diagnostics) => {
    const dependencies = resolveDependencies(flags.dep ?? [], diagnostics);
    if (diagnostics.hasErrors) return undefined;
    const options = {
      sourceDir,
      destDir,
      names:
        names.length > 0 ? withResponseFiles(names).map((name) => path.basename(name, '.hg')) : undefined,
      includeDirs: flags.include,
      defsDir: flags.defs,
      abi: flags.abi,
      siblingDirs: flags.with,
      dependencies,
      girFiles: flags.gir,
      gmmprocDir: process.env['GMMPROC_DIR'],
      trace: debug ? (line: string) => void process.stderr.write(`${line}\n`) : undefined,
    };
    return generateInShares(options, diagnostics);
  });
}

export function define(command: Command): void {
  withGeneratorOptions(command)
    .description('Write the C++ and the doc comments of a binding from its .hg and .ccg files.')
    .argument('<srcdir>', 'the folder of the .hg files')
    .argument('<destdir>', 'where NAME.h, NAME.cc and private/NAME_p.h go; it is created')
    .argument('[name...]', 'the files to generate, or @FILE with one on each line (default: all)')
    .addHelpText(
      'after',
      `
Examples:
  gmmdoc generate -I tools/m4 pango/src build/pangomm
  gmmdoc generate -I tools/m4 --dep pangomm-2.48 --with gdk/src gtk/src build/gtkmm button label`,
    )
    .action((sourceDir: string, destDir: string, names: string[], flags: GeneratorFlags) =>
      runGenerator(sourceDir, destDir, names, flags),
    );
}
