import { addToCurrentLog, ReadLog } from './reads';
import { areUnchanged, withStamps, type StampedInputs } from './stamps';
import { CacheEntry, openCache } from './store';

/**
 * Returns what `compute` returned in an earlier run, if every input that it read then is unchanged. Otherwise runs it.
 * The result must survive JSON, and `compute` must report no diagnostics, though it may throw.
 */
export function cached<T>(key: readonly string[], compute: () => T): T {
  if (openCache().folder === undefined) return compute();
  const entry = new CacheEntry(key);
  const earlier = entry.readJson<{ inputs: StampedInputs; value: T }>('result');
  if (earlier && areUnchanged(earlier.inputs)) {
    addToCurrentLog(earlier.inputs.map(([input]) => input));
    return earlier.value;
  }
  const [log, startTime] = [new ReadLog(), Date.now()];
  try {
    const value = log.during(compute);
    entry.write({ result: { inputs: withStamps(log.all, startTime), value } });
    return value;
  } finally {
    addToCurrentLog(log.all);
  }
}
