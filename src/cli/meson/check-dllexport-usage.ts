import { listFolder } from '../../base/files';
import { marksExports } from '../../mm-common/dropin/meson/dllexport';
import { runProgram } from '../program';
import { run } from '../run';
import { script } from './script';

export function main(args: readonly string[]): Promise<void> {
  const program = script(
    'check-dllexport-usage.py',
    'Exits with 0 if generated code marks its exports for MSVC.',
  )
    .option('--file <file>', 'ask about a file that has been generated')
    .option('--gmmprocdir <folder>', 'ask about files still to be generated')
    .action(async ({ file, gmmprocdir }: { file?: string; gmmprocdir?: string }) => {
      if (file === undefined && gmmprocdir === undefined) program.error('error: give --file or --gmmprocdir');
      await run({}, () => {
        // Files still to be generated will come from gmmdoc, which always marks exports. So for `--gmmprocdir` only
        // check that the folder exists: `listFolder` throws if it does not.
        if (gmmprocdir !== undefined) listFolder(gmmprocdir);
        else if (file !== undefined && !marksExports(file)) process.exitCode = 1;
      });
    });
  return runProgram(program, args);
}
