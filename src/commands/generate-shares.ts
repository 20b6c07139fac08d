import { spawn } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../base/diagnostics';
import { isFile } from '../base/files';
import { BUNDLE_STARTER } from '../base/shipped';
import type { Source } from '../base/source';
import { bindingNames } from '../module/binding-module';
import { generate, prepareGeneration, type GenerateOptions } from './generate';

/** A process takes as long to get ready as to generate some 50 files. */
const LEAST_FILES_IN_SHARE = 40;
const MOST_SHARES = 4;
/** Work is weighed in `_WRAP_*` macros. The other processes start later than the first. */
const [FILE_WEIGHT, START_WEIGHT] = [4, 300];
/** Windows takes no longer command line. */
const LONGEST_REQUEST = 20_000;

interface Share {
  readonly options: GenerateOptions;
  readonly severities: SeverityOverrides;
  readonly index: number;
  readonly count: number;
}

/** What was reported, by the place of each file among the chosen ones. What they all share has -1. */
type Reports = [place: number, reports: Diagnostic[]][];

/** `generate`, on several cores where that pays. The files and the diagnostics are the same. */
export async function generateInShares(options: GenerateOptions, diagnostics: Diagnostics): Promise<void> {
  const count = shareCount(options);
  if (count < 2) return void generate(options, diagnostics);
  const share = (index: number): Share => ({ options, severities: diagnostics.severities, index, count });
  const others = Array.from({ length: count - 1 }, (_, index) => inOtherProcess(share(index + 1)));
  const reports = [work(share(0)), ...(await Promise.all(others))].flat();
  for (const [, each] of reports.sort(([a], [b]) => a - b)) diagnostics.addAll(each);
}

/** The program that another process runs. */
export async function main([request = '']: readonly string[]): Promise<void> {
  process.stdout.write(`${JSON.stringify(work(JSON.parse(request) as Share))}\n`);
}

const starter = (): string => path.join(__dirname, BUNDLE_STARTER);

function shareCount(options: GenerateOptions): number {
  const worthwhile = Math.floor(
    (options.names ?? bindingNames(options.sourceDir)).length / LEAST_FILES_IN_SHARE,
  );
  if (
    worthwhile < 2 ||
    options.trace ||
    JSON.stringify(options).length > LONGEST_REQUEST ||
    !isFile(starter())
  )
    return 1;
  return Math.min(worthwhile, os.availableParallelism(), MOST_SHARES);
}

function work({ options, severities, index, count }: Share): Reports {
  const diagnostics = new Diagnostics(severities);
  const generation = diagnostics.attempt(() => prepareGeneration(options, diagnostics));
  const reports: Reports = [[-1, diagnostics.all.splice(0)]];
  const chosen = generation?.module.chosen ?? [];
  const own = dealOut(chosen, count)[index];
  chosen.forEach((source, place) => {
    if (!own?.has(source)) return;
    generation?.write(source);
    reports.push([place, diagnostics.all.splice(0)]);
  });
  return reports;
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
async function inOtherProcess(share: Share): Promise<Reports> {
  const reply = await new Promise<string>((resolve, reject) => {
    const child = spawn(process.execPath, [starter(), 'generate-share', JSON.stringify(share)], {
      stdio: ['ignore', 'pipe', 'ignore'],
      // Reading those certificates doubles Node's start-up time.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    });
    let output = '';
    child.on('error', reject).on('close', reject);
    child.stdout.setEncoding('utf8').on('data', (part: string) => {
      output += part;
      if (part.endsWith('\n')) resolve(output);
    });
  }).catch(() => undefined);
  return reply === undefined ? work(share) : (JSON.parse(reply) as Reports);
}
