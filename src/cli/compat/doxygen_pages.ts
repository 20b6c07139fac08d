import { text } from 'node:stream/consumers';
import { Source } from '../../base/source';
import { buildOwnReference } from '../../mm-common/dropin/reference-pages';
import { script } from '../meson/script';
import { runProgram } from '../program';
import { run } from '../run';

export function main(args: readonly string[]): Promise<void> {
  const program = script('doxygen_pages', "Runs Doxygen on a binding's own Doxyfile, and finishes the pages.")
    .argument('[doxyfile]', 'the configuration, or - for standard input', 'Doxyfile')
    .action(async (file: string) => {
      await run({}, async (diagnostics) => {
        const doxyfile = file === '-' ? await text(process.stdin) : Source.read(file).text;
        await buildOwnReference({ doxyfile, folder: process.cwd() }, diagnostics);
      });
    });
  return runProgram(program, args);
}
