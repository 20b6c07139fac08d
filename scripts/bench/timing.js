const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

// That variable makes Node read a list of certificates, which doubles its start-up time.
const env = { ...process.env };
delete env.NODE_EXTRA_CA_CERTS;

/** Runs a program that has to end with one of `statuses`, and gives what it printed. gmmdoc has no cache but `cache`. */
function execute([program, ...args], { statuses = [0], cache = '', ...options } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env: { ...env, GMMDOC_CACHE_DIR: cache },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    ...options,
  });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (!statuses.includes(status))
    throw new Error(`${args.join(' ').slice(0, 300)}: status ${status}\n${stderr.slice(-2000)}`);
  return stdout;
}

/** One whole process, with its children. GNU time gives the peak memory of the largest. By default the cache is empty. */
function timeOnce({ command, prepare, printsSeconds, ...given }, scratch) {
  const emptyCache = path.join(scratch, 'cache');
  fs.rmSync(emptyCache, { recursive: true, force: true });
  const options = { cache: emptyCache, ...given };
  prepare?.();
  // Otherwise a run would pay for the writes of the one before.
  execute(['sync']);
  const report = path.join(scratch, 'time.txt');
  const start = process.hrtime.bigint();
  const printed = execute(['/usr/bin/time', '-o', report, '-f', '%U %S %M', ...command], options);
  const seconds = printsSeconds ? Number(printed) : Number(process.hrtime.bigint() - start) / 1e9;
  const [user, system, kilobytes] = fs
    .readFileSync(report, 'utf8')
    .trim()
    .split('\n')
    .at(-1)
    .split(' ')
    .map(Number);
  return { seconds, cpu: printsSeconds ? NaN : user + system, megabytes: kilobytes / 1024 };
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Several timings as one, with the highest memory; nothing if there are none. */
function combined(timings, combine) {
  if (timings.length === 0) return undefined;
  return {
    seconds: combine(timings.map(({ seconds }) => seconds)),
    cpu: combine(timings.map(({ cpu }) => cpu)),
    megabytes: Math.max(...timings.map(({ megabytes }) => megabytes)),
  };
}

/** Runs each job once. One that is a list of steps takes turns after each, so that load on the host hits all alike. */
function timeRound(jobs, scratch) {
  const steps = jobs.map((job) => [job ?? []].flat());
  const timings = jobs.map(() => []);
  for (let at = 0; steps.some((list) => at < list.length); at++)
    steps.forEach((list, index) => list[at] && timings[index].push(timeOnce(list[at], scratch)));
  return timings.map((list) => combined(list, sum));
}

/** Runs the jobs in turn, `runs` times over. Gives each one's median times and highest memory. A job may be missing. */
function timeAlternately(jobs, runs, scratch) {
  const rounds = Array.from({ length: runs }, () => timeRound(jobs, scratch));
  return jobs.map((_, index) =>
    combined(
      rounds.flatMap((round) => round[index] ?? []),
      median,
    ),
  );
}

module.exports = { execute, timeAlternately };
