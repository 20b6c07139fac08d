import { distBuildScripts } from '../../mm-common/dropin/meson/dist';
import { mesonDistRoot } from '../../mm-common/dropin/meson/environment';
import { runProgram } from '../program';
import { run } from '../run';
import { printLine, script } from './script';

export function main(args: readonly string[]): Promise<void> {
  const program = script(
    'dist-build-scripts.py',
    'Adds the build scripts and the gmmdoc bundle to a release.',
  )
    .argument('<source_root>')
    .argument('<script_dir>', 'from the source root')
    .argument('[leave_out...]', 'files and folders to take out of the release')
    .action(async (sourceRoot: string, scriptDir: string, leaveOut: string[]) => {
      await run({}, () => {
        const absent = distBuildScripts({
          sourceRoot,
          scriptDir,
          leaveOut,
          distRoot: mesonDistRoot(process.env),
        });
        for (const file of absent) printLine(`${file} is not in the release anyway`);
      });
    });
  return runProgram(program, args);
}
