import { prepareAutotools, type PrepareOptions } from '../../mm-common/dropin/autotools/prepare';
import { printLine, script } from '../meson/script';
import { runProgram } from '../program';
import { run } from '../run';

export function main(args: readonly string[]): Promise<void> {
  const program = script(
    'mm-common-prepare',
    "Puts gmmdoc's Automake includes and tools where configure.ac asks for them.",
  )
    .argument('[target]', 'the top of the source tree, or its configure.ac', '.')
    .option('-c, --copy', 'make copies, and not symbolic links')
    .option('-f, --force', 'replace the files that exist')
    .helpOption('-?, --help')
    .addHelpText('after', '\nExample:\n  mm-common-prepare --copy --force && autoreconf --install')
    .action(async (target: string, flags: Omit<PrepareOptions, 'target'>) => {
      await run({}, (diagnostics) => {
        for (const file of prepareAutotools({ ...flags, target: target || '.' }, diagnostics))
          printLine(`mm-common-prepare: wrote ${file}`);
      });
    });
  return runProgram(program, args);
}
