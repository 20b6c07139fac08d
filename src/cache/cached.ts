import { addToCurrentLog, InputLog } from './input-log';
import { unchangedInputsOf, withStamps } from './stamps';
import { CacheEntry, openCache } from './store';

/**
 * Returns what `compute` returned in an earlier run, if every input that it read then is unchanged. Otherwise runs it.
 * The result must survive JSON, and `compute` must report no diagnostics, though it may throw.
 */
export function cached<T>(key: readonly string[], compute: () => T): T {
  if (openCache().folder === undefined) return compute();
  const entry = new CacheEntry(key);
  const inputs = unchangedInputsOf(entry);
  const earlier = inputs && entry.readJson<{ value: T }>('result');
  if (earlier) {
    addToCurrentLog(inputs);
    return earlier.value;
  }
  const [log, startTime] = [new InputLog(), Date.now()];
  try {
    const value = log.during(compute);
    entry.write({ inputs: withStamps(log.all, startTime), result: { value } });
    return value;
  } finally {
    addToCurrentLog(log.all);
  }
}
