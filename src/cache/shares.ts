import os from 'node:os';
import path from 'node:path';
import { environmentWith } from '../base/disk/environment';
import { entryAt } from '../base/disk/marks';
import { Tickets } from './tickets';
import { BUNDLE_STARTER } from '../base/shipped';

/** A process takes as long to start as to install or tidy some 200 pages. */
export const LEAST_PAGES_IN_SHARE = 300;
const MOST_SHARES = 4;
const TICKETS_DESCRIPTOR = 3;

/** Work on a list of files, each of which can be done by itself. A request and a result are plain data. */
export interface Job<Request, Result> {
  /** The program that calls `doShare` for this job. */
  readonly program: string;
  /** How many files a process has in hand at a time, for work that waits for the disk. By default one. */
  readonly atOnce?: number;
  /** Gives what does the file at a place in the list. It gets `first` first, and then only later places. */
  begin(request: Request, first: number): Worker<Result>;
}

type Worker<Result> = (place: number) => Result | Promise<Result>;

type Reply<Result> = [place: number, result: Result][];

export interface Sharing {
  readonly files: number;
  /** How many processes would pay, with cores enough. */
  readonly worthwhile: number;
}

/** A job on several cores. The other processes start at once, and each takes the next file that is left. */
export class Shares<Request, Result> {
  private readonly tickets: Tickets | undefined;
  private readonly others: Promise<Reply<Result> | undefined>[] = [];

  constructor(
    private readonly job: Job<Request, Result>,
    private readonly request: Request,
    private readonly sharing: Sharing,
  ) {
    const count = Math.min(Math.floor(sharing.worthwhile), os.availableParallelism(), MOST_SHARES);
    const starter = count > 1 && findStarter();
    this.tickets = starter ? Tickets.issue(JSON.stringify(request), sharing.files) : undefined;
    while (starter && this.tickets && this.others.length < count - 1)
      this.others.push(inOtherProcess([starter, job.program], this.tickets));
  }

  /** This process joins them. Gives the results in the order of the list. */
  async finish(): Promise<Result[]> {
    const { job, request, tickets, sharing } = this;
    const results = new Map<number, Result>();
    const add = (reply: Reply<Result> | undefined): void => {
      for (const [place, result] of reply ?? []) results.set(place, result);
    };
    try {
      add(await work(job, request, tickets?.take() ?? []));
    } finally {
      tickets?.close();
      (await Promise.all(this.others)).forEach(add);
    }
    // That is all of them if there are no tickets, and else those of a process that died.
    const places = [...Array(sharing.files).keys()];
    add(
      await work(
        job,
        request,
        places.filter((place) => !results.has(place)),
      ),
    );
    return places.map((place) => results.get(place) as Result);
  }
}

/** What another process does. */
export async function doShare<Request, Result>(job: Job<Request, Result>): Promise<void> {
  const tickets = new Tickets(TICKETS_DESCRIPTOR);
  const reply = await work(job, JSON.parse(tickets.text()) as Request, tickets.take());
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}

async function work<Request, Result>(
  job: Job<Request, Result>,
  request: Request,
  places: Iterable<number>,
): Promise<Reply<Result>> {
  const results: Reply<Result> = [];
  let worker: Worker<Result> | undefined;
  // A lane that throws closes the queue for all.
  const queue = (function* (): Generator<number> {
    yield* places;
  })();
  const lane = async (): Promise<void> => {
    for (const place of queue) {
      worker ??= job.begin(request, place);
      results.push([place, await worker(place)]);
    }
  };
  const lanes = Array.from({ length: job.atOnce ?? 1 }, lane);
  await Promise.allSettled(lanes);
  await Promise.all(lanes);
  return results;
}

/** It lies beside the bundle. The exported functions run from dist/cache. */
function findStarter(): string | undefined {
  const folders = [__dirname, path.join(__dirname, '..', 'bundle')];
  return folders.map((folder) => path.join(folder, BUNDLE_STARTER)).find((file) => entryAt(file));
}

/** Gives nothing if that process cannot start or does not end well. */
function inOtherProcess<Result>(args: string[], { descriptor }: Tickets): Promise<Reply<Result> | undefined> {
  return new Promise<Reply<Result>>((resolve, reject) => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it is slow to load, and a small job has no use for it
    const { spawn } = require('node:child_process') as typeof import('node:child_process');
    const child = spawn(process.execPath, args, {
      stdio: ['ignore', 'pipe', 'ignore', descriptor],
      // Reading those certificates doubles Node's start-up time.
      env: environmentWith({ NODE_EXTRA_CA_CERTS: undefined }),
    });
    let output = '';
    child.on('error', reject).on('close', reject);
    child.stdout?.setEncoding('utf8').on('data', (part: string) => {
      output += part;
      if (part.endsWith('\n')) resolve(JSON.parse(output) as Reply<Result>);
    });
  }).catch(() => undefined);
}
