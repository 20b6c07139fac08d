import { spawn } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../base/diagnostics';
import { environmentWith } from '../base/disk/environment';
import { entryAt } from '../base/disk/marks';
import type { Reading, ReadLog } from '../base/disk/reads';
import { Tickets } from '../base/disk/tickets';
import { BUNDLE_STARTER } from '../base/shipped';
import type { Origins } from '../codegen/origins';
import { bindingNames } from '../module/binding-module';
import { Generator, type GeneratorOptions } from './generator';

/** A process takes as long to get ready as to generate some 50 files. */
const LEAST_FILES_IN_SHARE = 40;
const MOST_SHARES = 4;
/** Windows takes no longer command line. */
const LONGEST_REQUEST = 20_000;
const TICKETS_DESCRIPTOR = 3;

export interface SharedOptions extends GeneratorOptions {
  readonly tellsOrigins?: boolean;
}

interface Request {
  readonly options: SharedOptions;
  readonly severities: SeverityOverrides;
  readonly recordsReads: boolean;
}

/** What became of one .hg file. */
export interface Outcome {
  readonly name: string;
  readonly isWritten: boolean;
  readonly reports: readonly Diagnostic[];
  /** Of its header, with `tellsOrigins`. */
  readonly origins?: Origins | undefined;
}

interface Reply {
  /** What was said of all that the files share. */
  readonly common: readonly Diagnostic[];
  /** By the place of each file among the chosen ones. A place that has no file has no outcome. */
  readonly outcomes: [place: number, outcome?: Outcome][];
  readonly readings?: readonly Reading[];
}

export interface Outcomes {
  readonly common: readonly Diagnostic[];
  readonly files: readonly Outcome[];
}

/**
 * `generate`, on several cores where that pays. The files and the diagnostics are the same. The other processes start
 * at once, and each takes the next file that is left. This one joins them in `finish`.
 */
export class SharedGeneration {
  private readonly request: Request;
  private readonly places: readonly number[];
  private readonly tickets: Tickets | undefined;
  private readonly others: Promise<Reply | undefined>[] = [];

  /** `log` gets what the other processes read. */
  constructor(
    options: SharedOptions,
    private readonly diagnostics: Diagnostics,
    private readonly log?: ReadLog,
  ) {
    this.request = { options, severities: diagnostics.severities, recordsReads: !!log };
    const files = (options.names ?? bindingNames(options.sourceDir)).length;
    // A folder with no file has its fault too.
    this.places = [...Array(files || 1).keys()];
    const count = shareCount(options, files);
    this.tickets = count > 1 ? Tickets.issue(files) : undefined;
    while (this.tickets && this.others.length < count - 1)
      this.others.push(inOtherProcess(this.request, this.tickets));
  }

  async finish(): Promise<Outcomes> {
    const replies = [work(this.request, this.tickets?.take() ?? this.places)];
    replies.push(...(await Promise.all(this.others)).flatMap((reply) => reply ?? []));
    this.tickets?.close();
    // Another process may have died with its files.
    const done = new Set(replies.flatMap(({ outcomes }) => outcomes.map(([place]) => place)));
    const left = this.places.filter((place) => !done.has(place));
    replies.push(work(this.request, left));

    for (const { readings = [] } of replies) this.log?.adopt(readings);
    const common = replies.find(({ outcomes }) => outcomes.length > 0)?.common ?? [];
    const placed = new Map(replies.flatMap(({ outcomes }) => outcomes).map(([place, own]) => [place, own]));
    const files = this.places.flatMap((place) => placed.get(place) ?? []);
    this.diagnostics.addAll([...common, ...files.flatMap(({ reports }) => reports)]);
    return { common, files };
  }
}

/** The program that another process runs. */
export async function main([given = '']: readonly string[]): Promise<void> {
  const request = JSON.parse(given) as Request;
  const log = request.recordsReads ? new (await import('../base/disk/reads')).ReadLog() : undefined;
  const share = (): Reply => work(request, new Tickets(TICKETS_DESCRIPTOR).take());
  const reply = log ? log.during(share) : share();
  process.stdout.write(`${JSON.stringify({ ...reply, readings: log?.all })}\n`);
}

/** It lies beside the bundle. The exported functions run from dist/commands. */
function findStarter(): string | undefined {
  const folders = [__dirname, path.join(__dirname, '..', 'bundle')];
  return folders.map((folder) => path.join(folder, BUNDLE_STARTER)).find((file) => entryAt(file));
}

function shareCount(options: GeneratorOptions, files: number): number {
  const worthwhile = Math.floor(files / LEAST_FILES_IN_SHARE);
  if (worthwhile < 2 || options.trace || JSON.stringify(options).length > LONGEST_REQUEST || !findStarter())
    return 1;
  return Math.min(worthwhile, os.availableParallelism(), MOST_SHARES);
}

/** `places` ascend, so what is said only once is said at the same file as in one process. */
function work({ options, severities }: Request, places: Iterable<number>): Reply {
  const diagnostics = new Diagnostics(severities);
  const outcomes: Reply['outcomes'] = [];
  let common: Diagnostic[] = [];
  let generator: Generator | undefined;
  for (const place of places) {
    if (outcomes.length === 0) {
      generator = diagnostics.attempt(
        () => new Generator({ ...options, lacksFirst: place > 0 }, diagnostics),
      );
      common = diagnostics.take();
    }
    const source = generator?.module.chosen[place];
    if (!generator || !source) {
      outcomes.push([place]);
      continue;
    }
    const { name } = path.parse(source.file);
    const written = generator.write(source);
    const origins = options.tellsOrigins ? written?.origins() : undefined;
    outcomes.push([place, { name, isWritten: !!written, reports: diagnostics.take(), origins }]);
    options.onFile?.(name, place + 1, generator.module.chosen.length);
  }
  return { common, outcomes };
}

/** Gives nothing if that process cannot start or does not end well. */
function inOtherProcess(request: Request, { descriptor }: Tickets): Promise<Reply | undefined> {
  return new Promise<Reply>((resolve, reject) => {
    const child = spawn(process.execPath, [findStarter() ?? '', 'generate-share', JSON.stringify(request)], {
      stdio: ['ignore', 'pipe', 'ignore', descriptor],
      // Reading those certificates doubles Node's start-up time.
      env: environmentWith({ NODE_EXTRA_CA_CERTS: undefined }),
    });
    let output = '';
    child.on('error', reject).on('close', reject);
    child.stdout?.setEncoding('utf8').on('data', (part: string) => {
      output += part;
      if (part.endsWith('\n')) resolve(JSON.parse(output) as Reply);
    });
  }).catch(() => undefined);
}
