import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { Failure } from '../diagnostics';
import { observe } from './observer';
import { readBytes } from './read';
import { systemReason } from './reason';
import { alreadyHolds, temporaryBeside, writeFailure } from './write';

const START_BYTES = 1024 * 1024;
const WRITES_AT_ONCE = 6;
const open = promisify(fs.open);
const write = promisify(fs.write);
const rename = promisify(fs.rename);

/** Memory that is used again and again. For a large site, fresh memory costs more than all the reading. */
export class ReusedBuffer {
  private memory = Buffer.allocUnsafeSlow(START_BYTES);

  /** Gives at least `size` bytes. The first `kept` still hold what they did. */
  reserve(size: number, kept = 0): Buffer {
    if (size > this.memory.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(size, 2 * this.memory.length));
      this.memory.copy(larger, 0, 0, kept);
      this.memory = larger;
    }
    return this.memory;
  }
}

/** Reads many files in turn. The bytes of one last until the next is read. */
export class BulkReader {
  private readonly memory = Buffer.allocUnsafeSlow(8 * START_BYTES);

  read(file: string): Buffer {
    let descriptor;
    try {
      descriptor = fs.openSync(file, 'r');
      for (let size = 0; size < this.memory.length;) {
        const count = fs.readSync(descriptor, this.memory, size, this.memory.length - size, null);
        if (count === 0) {
          const bytes = this.memory.subarray(0, size);
          observe('file', file, bytes);
          return bytes;
        }
        size += count;
      }
    } catch {
      // The plain way says what is wrong.
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
    return readBytes(file);
  }
}

/** `writeFile` for many files: the disk works in the background while the caller prepares the next. */
export class BulkWriter {
  private readonly idle = Array.from({ length: WRITES_AT_ONCE }, () => new ReusedBuffer());
  private readonly running = new Set<Promise<void>>();
  private readonly folders = new Set<string>();
  private failure: Failure | undefined;

  /** Gives `work` a writer, and waits for all its writes, even if it fails. The first failure is thrown. */
  static async use(work: (writer: BulkWriter) => Promise<void>): Promise<void> {
    const writer = new BulkWriter();
    try {
      await work(writer);
    } finally {
      await Promise.all(writer.running);
    }
    if (writer.failure) throw writer.failure;
  }

  /** Once this resolves, `bytes` may be used for something else. */
  async write(file: string, bytes: Buffer, mode?: number): Promise<void> {
    let buffer;
    while (!(buffer = this.idle.pop())) await Promise.race(this.running);
    const taken = buffer;
    const job = this.replace(file, bytes, taken, mode).then(() => {
      this.running.delete(job);
      this.idle.push(taken);
    });
    this.running.add(job);
    // Lets the earlier writes take their next step.
    await new Promise((resume) => setImmediate(resume));
    if (this.failure) throw this.failure;
  }

  private async replace(file: string, bytes: Buffer, buffer: ReusedBuffer, mode?: number): Promise<void> {
    let temporary;
    try {
      if (alreadyHolds(file, bytes, mode)) return;
      const folder = path.dirname(file);
      if (!this.folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      this.folders.add(folder);
      const size = bytes.length;
      const copy = buffer.reserve(size);
      copy.set(bytes);
      const name = temporaryBeside(file);
      const descriptor = await open(name, 'wx');
      temporary = name;
      try {
        if (mode !== undefined) fs.fchmodSync(descriptor, mode);
        for (let done = 0; done < size;)
          done += (await write(descriptor, copy, done, size - done)).bytesWritten;
      } finally {
        fs.closeSync(descriptor);
      }
      await rename(temporary, file);
    } catch (error) {
      if (temporary !== undefined) fs.rmSync(temporary, { force: true });
      this.failure ??= writeFailure(file, error);
    }
  }
}

/** A subfolder that is a symbolic link would lead the files out of the target, so it is replaced as a file is. */
export function removeLinksToFolders(target: string, names: readonly string[]): void {
  for (const subfolder of new Set(names.map((name) => path.posix.dirname(name)))) {
    let file = target;
    for (const part of subfolder === '.' ? [] : subfolder.split('/')) {
      file = path.join(file, part);
      try {
        if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(file, { force: true });
      } catch (error) {
        throw new Failure('cannot-write', { file }, `cannot make this folder: ${systemReason(error)}`);
      }
    }
  }
}
