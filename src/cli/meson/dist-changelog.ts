import { writeMesonChangeLog } from '../../mm-common/dropin/changelog';
import { mesonDistRoot } from '../../mm-common/dropin/meson/environment';
import { runProgram } from '../program';
import { run } from '../run';
import { script } from './script';

export function main(args: readonly string[]): Promise<void> {
  const program = script('dist-changelog.py', "Writes a release's ChangeLog from git.")
    .argument('<source_root>')
    .action(async (sourceRoot: string) => {
      await run({}, () => writeMesonChangeLog(sourceRoot, mesonDistRoot(process.env)));
    });
  return runProgram(program, args);
}
