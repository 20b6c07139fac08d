import path from 'node:path';
import { Argument, type Command } from 'commander';
import { isFolder } from '../../base/files';
import { parseLinkMapping } from '../../mm-common/html/link-mapping';
import { mesonDistRoot, mesonInstall } from '../../mm-common/dropin/meson/environment';
import { refreshReference, updateReference } from '../../mm-common/dropin/meson/last-reference';
import { distReference, installReference } from '../../mm-common/dropin/meson/reference';
import { runProgram } from '../program';
import { collect, run } from '../run';
import { runGenerator } from '../run-generator';
import { printLine, script } from './script';

export function main(args: readonly string[]): Promise<void> {
  const program = script(
    'doc-reference.py',
    "Builds, installs and releases a binding's reference documentation.",
  );
  const step = (name: string, operands: string, description: string): Command =>
    program.command(name).description(description).arguments(`<doctool_dir> ${operands}`.trim());

  step('doxygen', '<tag_file> [headers...]', 'run Doxygen and tidy its pages').action(
    async (docToolDir: string, tagFile: string, headers: string[]) => {
      await runGenerator({}, (diagnostics) => updateReference({ docToolDir, tagFile, headers }, diagnostics));
    },
  );

  step('devhelp', '<tag_file> <book> <name> <title>', 'write the Devhelp book').action(
    async (_docToolDir: string, tagFile: string, output: string, name: string, title: string) => {
      const { devhelp } = await import('../../mm-common/commands/devhelp');
      const html = path.join(path.dirname(tagFile), 'html');
      const options = { tagFile, output, name, title, base: 'html', html: isFolder(html) ? html : undefined };
      await run({}, (diagnostics) => devhelp(options, diagnostics));
    },
  );

  step('install_doc', '<book> <book_dir> <html_dir>', 'install the pages and the book')
    .option('-l, --tag-base <mapping>', 'TAGFILE@NEW_BASE or s@PUBLIC_ADDRESS@NEW_BASE', collect)
    .action(
      async (
        _docToolDir: string,
        book: string,
        bookDir: string,
        htmlDir: string,
        flags: { tagBase?: string[] },
      ) => {
        await runGenerator({}, async (diagnostics) => {
          const mappings = (flags.tagBase ?? []).flatMap((text) => parseLinkMapping(text) ?? []);
          await refreshReference(book, diagnostics);
          if (diagnostics.hasErrors) return;
          await installReference(
            { book, bookDir, htmlDir, mappings },
            mesonInstall(process.env, printLine),
            diagnostics,
          );
        });
      },
    );

  step(
    'dist_doc',
    '<dist_dir> <reference_dir> <tag_file> <book>',
    'add the tools and the docs to a release',
  ).action(
    async (docToolDir: string, distDir: string, referenceDir: string, tagFile: string, book: string) => {
      const files = { docToolDir, distDir, referenceDir, tagFile, book };
      await runGenerator({}, async (diagnostics) => {
        await refreshReference(book, diagnostics);
        if (!diagnostics.hasErrors) distReference({ ...files, distRoot: mesonDistRoot(process.env) });
      });
    },
  );

  step('get_script_property', '', 'say what these scripts need')
    .addArgument(new Argument('<property>').choices(['requires_perl']))
    // No newline: meson.build compares the whole output with a word.
    .action(() => void process.stdout.write('false'));

  return runProgram(program, args);
}
