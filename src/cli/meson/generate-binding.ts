import path from 'node:path';
import type { Command } from 'commander';
import type { Diagnostics } from '../../base/diagnostics';
import { isSwitchedOn } from '../../base/disk/environment';
import { writeFile } from '../../base/files';
import { mesonDistRoot, mesonInstall } from '../../mm-common/dropin/meson/environment';
import { runProgram } from '../program';
import { run } from '../run';
import { runGenerator } from '../run-generator';
import { printLine, script } from './script';

export function main(args: readonly string[]): Promise<void> {
  const program = script('generate-binding.py', "Generates, installs and releases a binding's C++ sources.");
  const step = (usage: string, description: string): Command =>
    program.command(usage).description(description);
  const builtFiles = (): Promise<typeof import('../../mm-common/dropin/meson/built-files')> =>
    import('../../mm-common/dropin/meson/built-files');
  const refresh = async (folder: string, diagnostics: Diagnostics): Promise<void> =>
    (await import('../../mm-common/dropin/refresh')).refreshFolders([folder], diagnostics);

  step('gmmproc <gmmproc_dir> <stamp> <name> <src_dir> [m4_dirs...]', 'generate one file').action(
    async (gmmprocDir: string, stamp: string, name: string, sourceDir: string, includeDirs: string[]) => {
      const { generateForMeson } = await import('../../mm-common/dropin/meson/generate');
      const trace = isSwitchedOn('GMMPROC_DEBUG') ? console.error : undefined;
      const options = { gmmprocDir, stamp, name, sourceDir, includeDirs, trace };
      await runGenerator({}, (diagnostics) => generateForMeson(options, diagnostics));
    },
  );

  step('generate_wrap_init <gmmproc_dir> <output> <namespace> [hg_files...]', 'write wrap_init.cc').action(
    async (_gmmprocDir: string, output: string, namespace: string, files: string[]) => {
      const { wrapInit } = await import('../../generator/commands/wrap-init');
      await run({}, (diagnostics) => {
        const parentDir = path.basename(path.dirname(path.resolve(output)));
        const code = wrapInit(files, { namespace, parentDir }, diagnostics);
        if (code !== undefined) writeFile(output, code);
      });
    },
  );

  step('install_built_h_files <built_dir> <include_dir> [names...]', 'install the generated headers').action(
    async (folder: string, includeDir: string, names: string[]) => {
      const { installBuiltHeaders } = await builtFiles();
      await runGenerator({}, async (diagnostics) => {
        await refresh(folder, diagnostics);
        if (diagnostics.hasErrors) return;
        await installBuiltHeaders(
          { folder, names },
          includeDir,
          mesonInstall(process.env, printLine),
          diagnostics,
        );
      });
    },
  );

  step('dist_built_files <built_dir> <dist_dir> [names...]', 'add the generated files to a release').action(
    async (folder: string, distDir: string, names: string[]) => {
      const { distBuiltFiles } = await builtFiles();
      await runGenerator({}, async (diagnostics) => {
        await refresh(folder, diagnostics);
        if (!diagnostics.hasErrors) distBuiltFiles({ folder, names }, mesonDistRoot(process.env), distDir);
      });
    },
  );

  step('copy_built_files <from_dir> <to_dir> [names...]', 'copy the generated files that are newer').action(
    async (folder: string, target: string, names: string[]) => {
      const { copyBuiltFiles } = await builtFiles();
      await run({}, () => copyBuiltFiles({ folder, names }, target));
    },
  );

  return runProgram(program, args);
}
