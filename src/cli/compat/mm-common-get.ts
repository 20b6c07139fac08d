import { placeMesonTools } from '../../mm-common/dropin/meson/tools';
import { printLine, script } from '../meson/script';
import { runProgram } from '../program';
import { run } from '../run';

export function main(args: readonly string[]): Promise<void> {
  const program = script(
    'mm-common-get',
    "Puts the scripts that a binding's Meson build calls in its source tree.",
  )
    .argument('<script_dir>', 'where the build scripts and the gmmdoc bundle go')
    .argument('<doctool_dir>', 'where the style sheet and the XSLT go')
    .option('-f, --force', 'replace the files that exist')
    .addHelpText('after', '\nExample:\n  mm-common-get --force untracked/build_scripts untracked/docs')
    .action(async (scriptDir: string, docToolDir: string, { force }: { force?: boolean }) => {
      await run({}, () => {
        for (const file of placeMesonTools({ scriptDir, docToolDir, force }))
          printLine(`mm-common-get: wrote ${file}`);
      });
    });
  return runProgram(program, args);
}
