import type { Command } from 'commander';
import { examples, type CheckedExample, type ExamplesResult } from '../../examples';
import { collect, run, withReportOptions, type ReportOptions } from '../run';

interface Flags extends ReportOptions {
  readonly out?: string;
  readonly name?: string;
  readonly dep?: string[];
  readonly gir?: string[];
  readonly json?: boolean;
}

const GROUPS = [
  ['author', 'Written in C++'],
  ['translated', 'Translated from C'],
] as const;

function summary({ examples: all }: ExamplesResult): string {
  const count = (origin: CheckedExample['origin'], status: CheckedExample['status']): number =>
    all.filter((each) => each.origin === origin && each.status === status).length;
  const rows = GROUPS.filter(([origin]) => all.some((each) => each.origin === origin)).map(
    ([origin, title]) =>
      `${title}: ${count(origin, 'compiles')} compiled, ${count(origin, 'fails')} failed, ${count(origin, 'skipped')} skipped`,
  );
  if (count('c', 'skipped') > 0) rows.push(`Shown in C: ${count('c', 'skipped')}`);
  return rows.join('\n') || 'The docs have no examples in C or C++.';
}

export function define(command: Command): void {
  withReportOptions(command)
    .description('Compile every C++ example in the comments and guides. No example is run.')
    .argument('[DIR]', "the project's folder", '.')
    .option('--out <OUT>', 'where the docs are built (default: DIR/gmmdoc-out)')
    .option('--name <NAME>', 'the name of the docs, as for build')
    .option('--dep <PKG>', 'a pkg-config module that the project builds on; repeatable', collect)
    .option('--gir <FILE>', "the C library's introspection data; repeatable", collect)
    .option('--json', 'print the examples and the uses as JSON')
    .addHelpText(
      'after',
      '\nExamples:\n  gmmdoc examples\n  CXX=clang++ gmmdoc examples ~/src/pangomm --json',
    )
    .action(async (dir: string, flags: Flags) => {
      await run(flags, async (diagnostics) => {
        const result = await examples(
          { dir, out: flags.out, name: flags.name, dependencies: flags.dep, girFiles: flags.gir },
          diagnostics,
        );
        if (result)
          process.stdout.write(`${flags.json ? JSON.stringify(result, null, 2) : summary(result)}\n`);
      });
    });
}
