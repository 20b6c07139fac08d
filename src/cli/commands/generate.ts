import path from 'node:path';
import type { Command } from 'commander';
import type { Diagnostics } from '../../base/diagnostics';
import { isSwitchedOn } from '../../base/disk/environment';
import type { GenerateOptions } from '../../generator/commands/generate';
import { resolveDependencies } from '../../project/dependencies';
import { generateWithCache } from '../../generator/commands/generate-cached';
import { withApiOptions, withNameOptions, type ApiFlags, type NameFlags } from '../module-options';
import { withResponseFiles } from '../response-files';
import { collect, timingsOption, withReportOptions, type ReportOptions } from '../run';
import { runGenerator } from '../run-generator';

export interface GeneratorFlags extends ReportOptions, ApiFlags, NameFlags {
  readonly include?: string[];
  readonly debug?: boolean;
  readonly force?: boolean;
  readonly findGir?: boolean;
}

/** Adds the options that `generate` shares with gmmdoc's replacement for gmmproc, glibmm's own code generator. */
export function withGeneratorOptions(command: Command): Command {
  return withNameOptions(withApiOptions(withReportOptions(command)))
    .option('-I, --include <dir>', 'a folder of m4 files, such as the one with convert.m4', collect)
    .option('--no-find-gir', 'take no docs from installed introspection data')
    .option('--force', 'replace a file that is in the way, and is not generated')
    .addOption(timingsOption())
    .option('--debug', 'print each macro call on standard error; so does GMMPROC_DEBUG=1');
}

/**
 * Converts the command-line flags into the generator's options. Returns undefined if an error has been reported, such
 * as for a `--dep` module that is not installed.
 */
export function generatorOptions(
  sourceDir: string,
  destDir: string,
  flags: GeneratorFlags,
  diagnostics: Diagnostics,
): GenerateOptions | undefined {
  const dependencies = flags.dep && resolveDependencies(flags.dep, diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const debug = flags.debug || isSwitchedOn('GMMPROC_DEBUG');
  return {
    sourceDir,
    destDir,
    includeDirs: flags.include,
    defsDir: flags.defs,
    abi: flags.abi,
    siblingDirs: flags.with,
    dependencies,
    girFiles: flags.gir,
    findGir: flags.findGir,
    force: flags.force,
    trace: debug ? (line): void => void process.stderr.write(`${line}\n`) : undefined,
  };
}

/** The base name of a .hg file. Build files pass it with or without its folder and its extension. */
export function bindingName(operand: string): string {
  return path.basename(operand).replace(/\.hg$/i, '');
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
    .action(async (sourceDir: string, destDir: string, operands: string[], flags: GeneratorFlags) => {
      await runGenerator(flags, (diagnostics) => {
        const options = generatorOptions(sourceDir, destDir, flags, diagnostics);
        const names = operands.length > 0 ? withResponseFiles(operands).map(bindingName) : undefined;
        return options && generateWithCache({ ...options, names }, diagnostics);
      });
    });
}
