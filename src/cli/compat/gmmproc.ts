import { Command } from 'commander';
import { isSwitchedOn } from '../../base/disk/environment';
import { generateAsGmmproc, refreshAsGmmproc } from '../../generator/commands/generate-as-gmmproc';
import {
  bindingName,
  generatorOptions,
  withGeneratorOptions,
  type GeneratorFlags,
} from '../commands/generate';
import { runProgram } from '../program';
import { runGenerator } from '../run-generator';

interface Flags extends GeneratorFlags {
  readonly returnMismatches?: boolean;
  readonly refresh?: boolean;
}

export async function main(args: readonly string[]): Promise<void> {
  const program = withGeneratorOptions(new Command('gmmproc'))
    .description("gmmdoc's generator, with gmmproc's command line.")
    .argument('<name>', 'the file to generate, without .hg')
    .argument('<srcdir>')
    .argument('<destdir>')
    .option(
      '--return-mismatches',
      'warn of void methods that drop a result; so does GMMPROC_RETURN_MISMATCHES=1',
    )
    .option('--unwrapped', 'report unwrapped members, which is done anyway')
    .option('--refresh', 'bring the files that are in destdir up to date, in place of generating NAME')
    .option('--doc', 'accepted, with no effect')
    .action(async (name: string, sourceDir: string, destDir: string, flags: Flags) => {
      const warns = flags.returnMismatches || isSwitchedOn('GMMPROC_RETURN_MISMATCHES');
      const severity = warns ? ({ 'result-dropped': 'warning', ...flags.severity } as const) : flags.severity;
      await runGenerator({ ...flags, severity }, (diagnostics) => {
        const options = generatorOptions(sourceDir, destDir, flags, diagnostics);
        if (options && flags.refresh) return refreshAsGmmproc(options, diagnostics);
        return options && generateAsGmmproc({ ...options, name: bindingName(name) }, diagnostics);
      });
    });
  await runProgram(program, args);
}
