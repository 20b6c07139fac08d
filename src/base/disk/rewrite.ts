import fs from 'node:fs';
import { promisify } from 'node:util';
import type { Diagnostics } from '../diagnostics';
import { BulkReader, ReusedBuffer } from './bulk';
import { temporaryBeside, writeFailure } from './write';

const [open, write, rename] = [promisify(fs.open), promisify(fs.write), promisify(fs.rename)];

/**
 * Rewrites files in place, by passing their bytes through `change`. Writes are asynchronous, so for speed a caller
 * should keep several `rewrite` calls running at once.
 */
export class Rewriter {
  private readonly reader = new BulkReader();
  private readonly spare: ReusedBuffer[] = [];

  /** `change` returns its argument to leave a file unchanged, and writes any other result into `output`. */
  constructor(private readonly change: (bytes: Buffer, output: ReusedBuffer) => Buffer) {}

  /** Returns whether the file changed. An unreadable file is reported, and a failed write throws. */
  async rewrite(file: string, diagnostics: Diagnostics): Promise<boolean> {
    const before = diagnostics.attempt(() => this.reader.read(file));
    if (!before) return false;
    const memory = this.spare.pop() ?? new ReusedBuffer();
    const after = this.change(before, memory);
    if (after !== before) {
      await replace(file, after).catch((error: unknown) => {
        throw writeFailure(file, error);
      });
    }
    this.spare.push(memory);
    return after !== before;
  }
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
