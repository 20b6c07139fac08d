import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listFolder } from './read';
import { writeScratchFile } from './scratch';
import { isRunning } from './write';

const LOCK_FILE = /^lock-(\d+)-\d+$/;
const HEARTBEAT_MS = 5_000;
/** A process id may be reused, so a lock file also expires if its owner stops renewing it. */
const EXPIRY_MS = 120_000;

let locksTaken = 0;

/**
 * Runs `work` while holding a lock on `folder`. Each process writes its own lock file, and backs off if it sees
 * another's. With one shared lock file, two processes could race to remove a stale one.
 */
export async function withFolderLock<T>(
  folder: string,
  onWait: () => void,
  work: () => Promise<T>,
): Promise<T> {
  const lockFile = path.join(folder, `lock-${process.pid}-${locksTaken++}`);
  for (let tries = 0; ; tries++) {
    writeScratchFile(lockFile, '');
    const others = listFolder(folder).map((name) => path.join(folder, name));
    if (!others.some((other) => other !== lockFile && isLiveLock(other))) break;
    fs.rmSync(lockFile, { force: true });
    if (tries === 0) onWait();
    await sleep(50 + Math.random() * 200);
  }
  const heartbeat = setInterval(() => fs.utimes(lockFile, new Date(), new Date(), () => {}), HEARTBEAT_MS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    fs.rmSync(lockFile, { force: true });
  }
}

function isLiveLock(file: string): boolean {
  const owner = LOCK_FILE.exec(path.basename(file))?.[1];
  const stats = owner === undefined ? undefined : fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) return false;
  if (Date.now() - stats.mtimeMs < EXPIRY_MS && isRunning(Number(owner))) return true;
  fs.rmSync(file, { force: true });
  return false;
}
