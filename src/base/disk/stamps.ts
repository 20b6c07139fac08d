import fs from 'node:fs';
import { stillHold, type Reading } from './reads';

/** Some file systems keep times no finer, so a younger file could change again and keep its stamp. */
const SETTLED_MS = 2000;

/**
 * `stillHold`, without reading a file again that has been seen to hold and has not been written since. No program can
 * set a file's change time back. Gives the stamps for the next call, or nothing if a reading no longer holds.
 */
export function stampsIfHolding(
  readings: readonly Reading[],
  earlier: ReadonlySet<string>,
): string[] | undefined {
  const stamps: string[] = [];
  for (const reading of readings) {
    const stamp = stampOf(reading);
    if (!(stamp && earlier.has(stamp)) && !stillHold([reading])) return undefined;
    if (stamp) stamps.push(stamp);
  }
  return stamps;
}

/** It holds the digest, so a damaged stamp vouches for nothing. */
function stampOf([question, file, digest]: Reading): string | undefined {
  if (question !== 'file' && question !== 'start' && question !== 'outline') return undefined;
  try {
    const { dev, ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return ctimeMs < Date.now() - SETTLED_MS
      ? `${digest} ${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`
      : undefined;
  } catch {
    return undefined;
  }
}
