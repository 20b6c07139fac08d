import fs from 'node:fs';
import { promisify } from 'node:util';
import type { Diagnostics, Failure } from '../diagnostics';
import { BulkReader, ReusedBuffer } from './bulk';
import { temporaryBeside, writeFailure } from './write';

const FILES_AT_ONCE = 12;
const [open, write, rename] = [promisify(fs.open), promisify(fs.write), promisify(fs.rename)];

/**
 * Replaces each file by what `change` makes of it, unless that gives the same object. The disk works in the background
 * meanwhile. Counts the changed files. One that cannot be read is reported, and the first failed write is thrown.
 */
export async function rewriteFiles(
  files: readonly string[],
  change: (bytes: Buffer) => Buffer,
  diagnostics: Diagnostics,
): Promise<number> {
  let [next, changed] = [0, 0];
  let failure: Failure | undefined;
  const reader = new BulkReader();
  const lane = async (): Promise<void> => {
    const memory = new ReusedBuffer();
    while (!failure && next < files.length) {
      const file = files[next++] as string;
      const before = diagnostics.attempt(() => reader.read(file));
      const after = before && change(before);
      if (!after || after === before) continue;
      const copy = memory.reserve(after.length).subarray(0, after.length);
      copy.set(after);
      await replace(file, copy).catch((error: unknown) => (failure ??= writeFailure(file, error)));
      changed++;
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, lane));
  if (failure) throw failure;
  return changed;
}

async function replace(file: string, bytes: Buffer): Promise<void> {
  const { mode } = fs.statSync(file);
  const temporary = temporaryBeside(file);
  const descriptor = await open(temporary, 'wx');
  try {
    try {
      fs.fchmodSync(descriptor, mode & 0o7777);
      for (let done = 0; done < bytes.length;)
        done += (await write(descriptor, bytes, done, bytes.length - done)).bytesWritten;
    } finally {
      fs.closeSync(descriptor);
    }
    await rename(temporary, file);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
