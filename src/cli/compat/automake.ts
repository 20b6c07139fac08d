import { runProgram } from '../program';
import { script } from '../meson/script';
import { run } from '../run';

const TAG_FILES = '--tagfiles=';

export async function main(args: readonly string[]): Promise<void> {
  const program = script(
    'automake',
    "Does the steps of gmmdoc's Automake includes.",
  ).enablePositionalOptions();

  program
    .command('install [arguments...]')
    .description(`doc_install, with Doxygen's setting in a first argument ${TAG_FILES}TAGFILES`)
    .allowUnknownOption()
    .action(() => install(args.slice(1)));

  program
    .command('uninstall <folder> <patterns...>')
    .description('remove the pages that these patterns installed')
    .action(async (folder: string, patterns: string[]) => {
      const { uninstallPages } = await import('../../mm-common/dropin/autotools/pages');
      await run({}, () => uninstallPages(folder, patterns));
    });

  program
    .command('changelog <source_root> <dist_root>')
    .description("write a release's ChangeLog from git")
    .action(async (sourceRoot: string, distRoot: string) => {
      const { writeAutomakeChangeLog } = await import('../../mm-common/dropin/changelog');
      await run({}, (diagnostics) => writeAutomakeChangeLog(sourceRoot, distRoot, diagnostics));
    });

  await runProgram(program, args);
}

async function install(args: readonly string[]): Promise<void> {
  const { installForAutomake, mappingByAddress } = await import('../../mm-common/dropin/autotools/pages');
  const [tagFiles, rest] = args[0]?.startsWith(TAG_FILES)
    ? [args[0].slice(TAG_FILES.length), args.slice(1)]
    : ['', args];
  const added = rest
    .filter((_, index) => rest[index - 1] === '-l')
    .flatMap((mapping) => mappingByAddress(mapping, tagFiles) ?? [])
    .map((mapping) => `--tag-base=${mapping}`);
  // Do not warn about `-l` link mappings that match nothing. Each is now passed both by tag file and by URL, of which
  // only one can match, and the pages need not link to every library.
  await (
    await import('./doc_install')
  ).main(['--severity=unused-mapping=off', ...added, ...rest], installForAutomake);
}
