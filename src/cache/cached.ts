import { addToCurrentLog, InputLog } from './input-log';
import { unchangedInputsOf, withStamps } from './stamps';
import { CacheEntry, openCache } from './store';

/**
 * A disk cache for `compute`: returns its result from an earlier run if every input that it read then is unchanged, and
 * otherwise runs it. The result must be JSON-serializable. `compute` may throw, but must report no diagnostics.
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
