import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError, type Command } from 'commander';
import { Diagnostics } from '../../base/diagnostics';
import { cacheProgramOutput } from '../../base/disk/ask-program';
import { variable } from '../../base/disk/environment';
import { build, type BuildOptions } from '../../build/build';
import type { Watcher, WatchOptions } from '../../build/watch';
import { formatSummary, ProgressLine } from '../build-report';
import {
  collect,
  printDiagnostics,
  run,
  severitiesOf,
  timingsOption,
  withReportOptions,
  type ReportOptions,
} from '../run';
import { WITH_HELPER_THREADS } from '../v8-flags';

interface Flags extends ReportOptions, Pick<BuildOptions, 'out' | 'name' | 'prefix' | 'destdir' | 'force'> {
  readonly dep?: string[];
  readonly gir?: string[];
  readonly watch?: boolean;
  readonly port?: number;
}

const EXAMPLES = `
Examples:
  gmmdoc build
  gmmdoc build ~/src/pangomm --out /tmp/pangomm-docs --prefix ~/.local
  gmmdoc build /usr/include/sigc++-3.0 --out sigc-docs
  gmmdoc build --watch

gmmdoc.json in DIR holds the same settings, and more.`;

export function define(command: Command): void {
  withReportOptions(
    command
      .description('Builds the reference documentation of a binding or of a plain C++ library.')
      .argument('[DIR]', "the project's folder", '.')
      .option('--out <OUT>', 'where to write (default: DIR/gmmdoc-out)')
      .option('--name <NAME>', 'the name of the tag file and the book, such as pangomm-2.48')
      .option('--dep <PKG>', 'a pkg-config module that the project builds on; repeatable', collect)
      .option('--gir <FILE>', "the C library's introspection data; repeatable", collect)
      .option('--prefix <P>', 'install under P/share')
      .option('--destdir <D>', 'put D in front of the installed paths (default: $DESTDIR)')
      .option('--force', 'run every stage, and replace a file that is in the way')
      .addOption(timingsOption().conflicts('watch'))
      .option('--watch', 'build again on each change, and serve the docs on localhost')
      .option('--port <N>', 'the port for --watch (default: any free one)', parsePort),
  )
    .addHelpText('after', EXAMPLES)
    .action((dir: string, flags: Flags) => {
      if (flags.port !== undefined && !flags.watch) command.error("error: option '--port <N>' needs --watch");
      // `--force` turns the cache off. That is done by emptying GMMDOC_CACHE_DIR, so that worker processes inherit it.
      if (flags.force) process.env['GMMDOC_CACHE_DIR'] = '';
      const destdir = flags.destdir ?? variable('DESTDIR');
      const options = { ...flags, dir, destdir, dependencies: flags.dep, girFiles: flags.gir };
      return flags.watch ? keepBuilding(options, flags) : buildOnce(options, flags);
    });
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

async function buildOnce(options: BuildOptions, flags: Flags): Promise<void> {
  const progress = new ProgressLine();
  let summary = '';
  cacheProgramOutput();
  const onProgress: BuildOptions['onProgress'] = (stage, done, total) => {
    if (stage === 'doxygen') setFlagsFromString(WITH_HELPER_THREADS);
    progress.show(stage, done, total);
  };
  await run(flags, async (diagnostics) => {
    const result = await build({ ...options, onProgress }, diagnostics).finally(() => progress.clear());
    if (result) summary = formatSummary(result, diagnostics);
  });
  process.stdout.write(summary);
}

async function keepBuilding(options: BuildOptions, flags: Flags): Promise<void> {
  const { watch } = await import('../../build/watch');
  setFlagsFromString(WITH_HELPER_THREADS);
  const progress = new ProgressLine();
  const onBuild: WatchOptions['onBuild'] = (result, diagnostics, url) => {
    progress.clear();
    printDiagnostics(diagnostics, flags);
    process.stdout.write(
      result ? formatSummary(result, diagnostics, url) : `The docs at ${url} are unchanged.\n`,
    );
    process.stdout.write('Watching for changes. Press Ctrl+C to stop.\n');
  };
  const hooks = { onBuild, onProgress: progress.show, onIdle: () => progress.clear() };
  const startUp = new Diagnostics();
  const start = async (): Promise<Watcher | undefined> => {
    startUp.severities = severitiesOf(flags);
    return watch({ ...options, port: flags.port, ...hooks }, startUp);
  };
  const watcher = await start().catch((error: unknown) => startUp.record(error));
  if (watcher) {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void watcher.close());
  } else {
    printDiagnostics(startUp, flags);
    process.exitCode = 1;
  }
}
