import { execFile } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { environmentWith } from '../base/disk/environment';
import { entryAt } from '../base/disk/marks';
import { withScratchFolder } from '../base/disk/scratch';
import { readBytes, writeFile } from '../base/files';
import { BUNDLE_STARTER } from '../base/shipped';

const MAX_PROCESSES = 4;

/**
 * A job that processes a list of independent files, and so can be split among worker processes. The request and the
 * results must be JSON-serializable.
 */
export interface Job<Request, Result> {
  /** The name in cli/programs.ts of the program that calls `runWorker` with this job. */
  readonly program: string;
  /** Processes the files with these indexes in the list, which are in ascending order. Returns a result for each. */
  run(request: Request, indexes: readonly number[]): Promise<Result[]>;
}

export interface Workload {
  readonly files: number;
  /** How many processes would be worth starting, given enough cores. */
  readonly processes: number;
  /**
   * How many files the main process can handle while the workers start up, and so gets on top of its equal share.
   * Negative if the main process has other work to do first.
   */
  readonly headStart: number;
}

/** The workload of installing or tidying a site. Starting a process takes about as long as handling 200 pages. */
export function workloadOfSite(files: number, pages = files): Workload {
  return { files, processes: pages / 300, headStart: 200 };
}

/**
 * Divides the files among the cores, and starts a worker process for each part but the first. The returned function
 * does the first part in this process, and gives all results in the order of the files.
 */
export function startJob<Request, Result>(
  job: Job<Request, Result>,
  request: Request,
  { files, processes, headStart }: Workload,
): () => Promise<Result[]> {
  const length = Math.min(Math.floor(processes) || 1, os.availableParallelism(), MAX_PROCESSES);
  const parts = Array.from({ length }, (): number[] => []);
  for (let index = 0; index < files; index++) {
    const loads = parts.map((part, at) => part.length - (at === 0 ? headStart : 0));
    parts[loads.indexOf(Math.min(...loads))]?.push(index);
  }
  const workers = parts.map((part, at) =>
    at > 0 ? runInWorker<Result>(job.program, [request, part]) : undefined,
  );
  return async () => {
    const results: Result[] = [];
    try {
      for (const [at, part] of parts.entries()) {
        // If a worker failed, redo its part in this process, so that any error is reported from here.
        const done = (await workers[at]) ?? (part.length > 0 ? await job.run(request, part) : []);
        part.forEach((index, position) => (results[index] = done[position] as Result));
      }
      return results;
    } finally {
      await Promise.all(workers);
    }
  };
}

/** Runs a task in a worker process. Resolves to undefined if the worker cannot start, or fails. */
function runInWorker<Result>(program: string, task: unknown): Promise<Result[] | undefined> {
  // Find the bundle's loader. This code runs either from the bundle, beside the loader, or from dist/cache when gmmdoc
  // is used as a library.
  const beside = path.join(__dirname, BUNDLE_STARTER);
  const starter = entryAt(beside) ? beside : path.join(__dirname, '..', 'bundle', BUNDLE_STARTER);
  return withScratchFolder(async (folder) => {
    // Pass the task in a file. With a pipe the worker would have to wait, since this process is too busy to feed a
    // pipe.
    const taskFile = path.join(folder, 'task.json');
    writeFile(taskFile, JSON.stringify(task));
    // Unset NODE_EXTRA_CA_CERTS, since reading the certificates doubles Node's start-up time.
    const options = { env: environmentWith({ NODE_EXTRA_CA_CERTS: undefined }), maxBuffer: Infinity };
    const { stdout } = await promisify(execFile)(process.execPath, [starter, program, taskFile], options);
    return JSON.parse(stdout) as Result[];
  }).catch(() => undefined);
}

/** The main function of a worker process. */
export async function runWorker<Request, Result>(job: Job<Request, Result>, taskFile = ''): Promise<void> {
  const [request, indexes] = JSON.parse(readBytes(taskFile).toString()) as [Request, number[]];
  process.stdout.write(JSON.stringify(await job.run(request, indexes)));
}
