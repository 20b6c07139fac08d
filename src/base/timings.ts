/** The milliseconds of each phase, in the order in which the phases first began. Absent unless `--timings` is given. */
let totals: Map<string, number> | undefined;
/**
 * The phases that have begun and not yet ended. Time is charged only to the innermost (last) of them, so that the
 * totals add up to the length of the run.
 */
const running: { readonly phase: string }[] = [];
let countedUpTo = 0;

/** Turns the timer on. The time that the process has taken so far counts as the phase `start-up`. */
export function startTimings(): void {
  countedUpTo = performance.now();
  totals = new Map([['start-up', countedUpTo]]);
}

/** Runs `work` as a phase of the `--timings` report. If `work` returns a promise, the phase lasts until it settles. */
export function timed<T>(phase: string, work: () => T): T {
  if (!totals) return work();
  const entry = { phase };
  const end = (): void => {
    countElapsedTime();
    running.splice(running.indexOf(entry), 1);
  };
  countElapsedTime();
  running.push(entry);
  let result: T | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(end) as T) : result;
  } finally {
    if (!(result instanceof Promise)) end();
  }
}

function countElapsedTime(): void {
  const now = performance.now();
  const phase = running.at(-1)?.phase ?? 'other';
  totals?.set(phase, (totals.get(phase) ?? 0) + now - countedUpTo);
  countedUpTo = now;
}

/** A line for each phase and one for the total. Empty if the timer is off. */
export function formatTimings(): string {
  if (!totals) return '';
  countElapsedTime();
  const rows = [...totals].sort(([a], [b]) => Number(a === 'other') - Number(b === 'other'));
  return [...rows, ['total', countedUpTo] as const]
    .map(([phase, milliseconds]) => `${milliseconds.toFixed(0).padStart(7)} ms  ${phase}\n`)
    .join('');
}
