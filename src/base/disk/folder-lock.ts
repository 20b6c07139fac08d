import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listFolder } from './read';
import { writeScratchFile } from './scratch';

const TICKET = /^lock-(\d+)-\d+$/;
const HEARTBEAT_MS = 5_000;
/** A process number may be used again, so a ticket also lapses when nobody renews it. */
const LAPSE_MS = 120_000;

let ticketsTaken = 0;

/**
 * Runs `work` when no other holds `folder`. Each contender leaves a ticket, and steps back if it sees another.
 * Unlike a single lock file, a killed run's ticket can be cleared with no race.
 */
export async function withFolderLock<T>(
  folder: string,
  onWait: () => void,
  work: () => Promise<T>,
): Promise<T> {
  const ticket = path.join(folder, `lock-${process.pid}-${ticketsTaken++}`);
  for (let tries = 0; ; tries++) {
    writeScratchFile(ticket, '');
    const others = listFolder(folder).map((name) => path.join(folder, name));
    if (!others.some((other) => other !== ticket && isLiveTicket(other))) break;
    fs.rmSync(ticket, { force: true });
    if (tries === 0) onWait();
    await sleep(50 + Math.random() * 200);
  }
  const heartbeat = setInterval(() => fs.utimes(ticket, new Date(), new Date(), () => {}), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(ticket, { force: true });
  }
}

function isLiveTicket(file: string): boolean {
  const owner = TICKET.exec(path.basename(file))?.[1];
  const stats = owner === undefined ? undefined : fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  if (Date.now() - stats.mtimeMs < LAPSE_MS && isRunning(Number(owner))) return true;
  fs.rmSync(file, { force: true });
  return false;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
