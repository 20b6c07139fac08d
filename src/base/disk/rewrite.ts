import fs from 'node:fs';
import { promisify } from 'node:util';
import type { Diagnostics, Failure } from '../diagnostics';
import { limits } from '../limits';
import { ReusedBuffer } from './bulk';
import { observe } from './observer';
import { readBytes } from './read';
import { temporaryBeside, writeFailure } from './write';

const FILES_AT_ONCE = 6;
const [open, read, write, rename] = [
  promisify(fs.open),
  promisify(fs.read),
  promisify(fs.write),
  promisify(fs.rename),
];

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
  const lane = async (): Promise<void> => {
    const memory = new ReusedBuffer();
    for (let file; !failure && (file = files[next++]) !== undefined;) {
      const source = await readInto(memory, file).catch((error: unknown) => diagnostics.record(error));
      const after = source && change(source.bytes);
      if (!after || after === source.bytes) continue;
      const copy = memory.reserve(after.length).subarray(0, after.length);
      copy.set(after);
      await replace(file, copy, source.mode).catch(
        (error: unknown) => (failure ??= writeFailure(file, error)),
      );
      changed++;
    }
  };
  await Promise.all(Array.from({ length: FILES_AT_ONCE }, lane));
  if (failure) throw failure;
  return changed;
}

async function readInto(memory: ReusedBuffer, file: string): Promise<{ bytes: Buffer; mode: number }> {
  let descriptor;
  try {
    const stats = fs.fstatSync((descriptor = fs.openSync(file, 'r')));
    if (stats.isFile() && stats.size <= limits.fileBytes) {
      const bytes = memory.reserve(stats.size).subarray(0, stats.size);
      if ((await read(descriptor, bytes, 0, stats.size, 0)).bytesRead === stats.size) {
        observe('file', file, bytes);
        return { bytes, mode: stats.mode };
      }
    }
  } catch {
    // The plain way says what is wrong.
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
  return { bytes: readBytes(file), mode: fs.statSync(file).mode };
}

async function replace(file: string, bytes: Buffer, mode: number): Promise<void> {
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
