import fs from 'node:fs';
import { remembering } from '../base/remember';
import { stillHold, type Reading } from './reads';

/** Some file systems keep times no finer, so a younger file could change again and keep its stamp. */
const SETTLED_MS = 2000;

/** What stays the same for as long as a program's answers do, if that can be known. */
export type ProgramState = (program: string) => string | undefined;

/**
 * `stillHold`, without consulting again what has been seen to hold and has not changed since. Gives the stamps for the
 * next call, or nothing if a reading no longer holds.
 */
export function stampsIfHolding(
  readings: readonly Reading[],
  earlier: ReadonlySet<string>,
  stateOf: ProgramState,
): string[] | undefined {
  const stateOnce = remembering(stateOf);
  const stamps: string[] = [];
  for (const reading of readings) {
    const stamp = stampOf(reading, stateOnce);
    if (!(stamp && earlier.has(stamp)) && !stillHold([reading])) return undefined;
    if (stamp) stamps.push(stamp);
  }
  return stamps;
}

/** It holds the digest, so a damaged stamp vouches for nothing. */
function stampOf([question, subject, digest]: Reading, stateOf: ProgramState): string | undefined {
  if (question === 'program') {
    const state = stateOf((JSON.parse(subject) as string[])[0] ?? '');
    return state && `${digest} ${state} ${subject}`;
  }
  const stamp = ['file', 'start', 'outline'].includes(question) ? settledStamp(subject) : undefined;
  return stamp && `${digest} ${stamp}`;
}

/** It differs once the file has been written, since no program can set a change time back. A young file has none. */
export function settledStamp(file: string): string | undefined {
  try {
    const { dev, ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
    return ctimeMs < Date.now() - SETTLED_MS ? `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}
