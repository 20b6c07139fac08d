import { spawn } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../base/diagnostics';
import { environmentWith } from '../base/disk/environment';
import { entryAt } from '../base/disk/marks';
import type { Reading, ReadLog } from '../base/disk/reads';
import { BUNDLE_STARTER } from '../base/shipped';
import type { Source } from '../base/source';
import { bindingNames } from '../module/binding-module';
import { Generator, type GeneratorOptions } from './generator';

/** A process takes as long to get ready as to generate some 50 files. */
const LEAST_FILES_IN_SHARE = 40;
const MOST_SHARES = 4;
/** Work is weighed in `_WRAP_*` macros. The other processes start later than the first. */
const [FILE_WEIGHT, START_WEIGHT] = [4, 300];
/** Windows takes no longer command line. */
const LONGEST_REQUEST = 20_000;

interface Share {
  readonly options: GeneratorOptions;
  readonly severities: SeverityOverrides;
  readonly index: number;
  readonly count: number;
  readonly recordsReads: boolean;
}

/** What became of one .hg file. */
export interface Outcome {
  readonly name: string;
  readonly isWritten: boolean;
  readonly reports: readonly Diagnostic[];
}

interface Reply {
  /** What was said of all that the files share. */
  readonly common: readonly Diagnostic[];
  /** By the place of each file among the chosen ones. */
  readonly outcomes: [place: number, outcome: Outcome][];
  readonly readings?: readonly Reading[];
}

export interface Outcomes {
  readonly common: readonly Diagnostic[];
  readonly files: readonly Outcome[];
}

/**
 * `generate`, on several cores where that pays. The files and the diagnostics are the same.
 * `log` gets what the other processes read.
 */
export async function generateInShares(
  options: GeneratorOptions,
  diagnostics: Diagnostics,
  log?: ReadLog,
): Promise<Outcomes> {
  const count = shareCount(options);
  const { severities } = diagnostics;
  const share = (index: number): Share => ({ options, severities, index, count, recordsReads: !!log });
  const others = Array.from({ length: count - 1 }, (_, index) => inOtherProcess(share(index + 1)));
  const replies: Reply[] = [work(share(0)), ...(await Promise.all(others))];
  for (const { readings = [] } of replies) log?.adopt(readings);
  const common = replies.flatMap((reply) => reply.common);
  const placed = replies.flatMap(({ outcomes }) => outcomes).sort(([a], [b]) => a - b);
  const files = placed.map(([, outcome]) => outcome);
  diagnostics.addAll([...common, ...files.flatMap(({ reports }) => reports)]);
  return { common, files };
}

/** The program that another process runs. */
export async function main([request = '']: readonly string[]): Promise<void> {
  const share = JSON.parse(request) as Share;
  const log = share.recordsReads ? new (await import('../base/disk/reads')).ReadLog() : undefined;
  const reply = log ? log.during(() => work(share)) : work(share);
  process.stdout.write(`${JSON.stringify({ ...reply, readings: log?.all })}\n`);
}

/** It lies beside the bundle. The exported functions run from dist/commands. */
function findStarter(): string | undefined {
  const folders = [__dirname, path.join(__dirname, '..', 'bundle')];
  return folders.map((folder) => path.join(folder, BUNDLE_STARTER)).find((file) => entryAt(file));
}

function shareCount(options: GeneratorOptions): number {
  const worthwhile = Math.floor(
    (options.names ?? bindingNames(options.sourceDir)).length / LEAST_FILES_IN_SHARE,
  );
  if (worthwhile < 2 || options.trace || JSON.stringify(options).length > LONGEST_REQUEST || !findStarter())
    return 1;
  return Math.min(worthwhile, os.availableParallelism(), MOST_SHARES);
}

function work({ options, severities, index, count }: Share): Reply {
  const diagnostics = new Diagnostics(severities);
  const generator = diagnostics.attempt(() => new Generator(options, diagnostics));
  const reply: Reply = { common: diagnostics.take(), outcomes: [] };
  const chosen = generator?.module.chosen ?? [];
  const own = dealOut(chosen, count)[index];
  let done = 0;
  chosen.forEach((source, place) => {
    if (!own?.has(source)) return;
    const { name } = path.parse(source.file);
    const isWritten = generator?.write(source) !== undefined;
    reply.outcomes.push([place, { name, isWritten, reports: diagnostics.take() }]);
    // The other shares are taken to be as far as this one.
    options.onFile?.(name, Math.round((++done * chosen.length) / own.size), chosen.length);
  });
  return reply;
}

/** Gives each file, the heaviest first, to the share that has the least to do. */
function dealOut(sources: readonly Source[], count: number): Set<Source>[] {
  const shares = Array.from({ length: count }, (_, index) => ({
    files: new Set<Source>(),
    weight: index && START_WEIGHT,
  }));
  const weighed = sources.map((source) => ({
    source,
    weight: FILE_WEIGHT + (source.text.match(/_WRAP_/g)?.length ?? 0),
  }));
  for (const { source, weight } of weighed.sort((a, b) => b.weight - a.weight)) {
    const lightest = shares.reduce((least, share) => (share.weight < least.weight ? share : least));
    lightest.files.add(source);
    lightest.weight += weight;
  }
  return shares.map(({ files }) => files);
}

/** If that process cannot start or does not end well, this one does its share. */
async function inOtherProcess(share: Share): Promise<Reply> {
  const reply = await new Promise<string>((resolve, reject) => {
    const child = spawn(process.execPath, [findStarter() ?? '', 'generate-share', JSON.stringify(share)], {
      stdio: ['ignore', 'pipe', 'ignore'],
      // Reading those certificates doubles Node's start-up time.
      env: environmentWith({ NODE_EXTRA_CA_CERTS: undefined }),
    });
    let output = '';
    child.on('error', reject).on('close', reject);
    child.stdout.setEncoding('utf8').on('data', (part: string) => {
      output += part;
      if (part.endsWith('\n')) resolve(output);
    });
  }).catch(() => undefined);
  return reply === undefined ? work(share) : (JSON.parse(reply) as Reply);
}
