import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Failure } from '../diagnostics';
import { observeScratch } from './observer';
import { systemReason } from './reason';
import { writeFailure } from './write';

/**
 * Calls `work` with the real path of a new, empty folder in `parent`, and removes that folder afterwards. If files are
 * to be renamed out of it, choose a `parent` on the same file system as their target.
 */
export async function withScratchFolder<T>(
  work: (folder: string) => Promise<T> | T,
  parent = os.tmpdir(),
): Promise<T> {
  let folder;
  try {
    fs.mkdirSync(parent, { recursive: true });
    folder = fs.realpathSync(fs.mkdtempSync(path.join(parent, 'gmmdoc-')));
  } catch (error) {
    throw writeFailure(parent, error);
  }
  observeScratch(folder);
  try {
    return await work(folder);
  } finally {
    discard(folder);
  }
}

/**
 * Gives `work` an empty folder in which to make the next contents of `target`. It lies beside the target, and so on the
 * same file system. A staging folder left by a killed run is removed.
 */
export async function withStagingFolder<T>(
  target: string,
  work: (folder: string) => Promise<T> | T,
): Promise<T> {
  const staging = path.join(path.dirname(target), `.gmmdoc-staging-${path.basename(target)}`);
  const folder = path.join(staging, 'new');
  discard(staging);
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw writeFailure(target, error);
  }
  try {
    return await work(folder);
  } finally {
    discard(staging);
  }
}

/**
 * Writes a file directly, with no temporary file and rename, in half the time of `writeFile`. Only for scratch folders,
 * where nobody can see a half-written file.
 */
export function writeScratchFile(file: string, content: string | Buffer): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  } catch (error) {
    throw writeFailure(file, error);
  }
}

/**
 * Removes a file or folder without checking that gmmdoc wrote it. Only for gmmdoc's own state, and for paths that the
 * user asked to remove.
 */
export function discard(place: string): void {
  try {
    // Retry, since a Doxygen process from a killed run may still be writing into the folder.
    fs.rmSync(place, { recursive: true, force: true, maxRetries: 5 });
  } catch (error) {
    throw new Failure('cannot-write', { file: place }, `cannot remove this: ${systemReason(error)}`);
  }
}

/**
 * Starts to remove the matching files of a scratch folder on Node's I/O threads, while the caller goes on. Errors are
 * ignored, since `discard` later removes whatever is left.
 */
export function discardInBackground(folder: string, names: RegExp): void {
  for (const name of fs.readdirSync(folder))
    if (names.test(name)) fs.unlink(path.join(folder, name), () => {});
}
