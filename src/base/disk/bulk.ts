import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../diagnostics';
import { observe } from './observer';
import { readBytes } from './read';
import { systemReason } from './reason';

const START_BYTES = 1024 * 1024;

/**
 * A growable buffer to reuse for many files. Allocating a new buffer for each would cost more than reading the file.
 */
export class ReusedBuffer {
  private memory = Buffer.allocUnsafeSlow(START_BYTES);

  /** Returns a buffer of at least `size` bytes. Its first `kept` bytes are preserved. */
  reserve(size: number, kept = 0): Buffer {
    if (size > this.memory.length) {
      const larger = Buffer.allocUnsafeSlow(Math.max(size, 2 * this.memory.length));
      this.memory.copy(larger, 0, 0, kept);
      this.memory = larger;
    }
    return this.memory;
  }
}

/** Reads many files in turn into one buffer. A file's bytes are valid only until the next read. */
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
      // Ignore the error here. The call of `readBytes` below tries again and reports it.
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
    return readBytes(file);
  }
}

/**
 * Prepares to copy the files `names` (relative paths) into `target`: removes each symbolic link that stands where one
 * of their folders belongs, since the copy would follow the link out of `target`.
 */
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
