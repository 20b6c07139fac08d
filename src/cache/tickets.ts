import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { temporaryBeside } from '../base/disk/write';

/**
 * A text for several processes to read, and numbers for them to take in turn.
 * They share one open file, and with it the place of the next read.
 */
export class Tickets {
  constructor(readonly descriptor: number) {}

  /** The numbers from 0 up; nothing if there is no room for the file. */
  static issue(text: string, count: number): Tickets | undefined {
    const file = temporaryBeside(path.join(os.tmpdir(), '_'));
    const bytes = Buffer.from(text);
    const numbers = Uint32Array.from({ length: count }, (_, number) => number);
    let descriptor;
    try {
      descriptor = fs.openSync(file, 'wx+', 0o600);
      fs.unlinkSync(file);
      fs.writeFileSync(descriptor, Uint32Array.of(bytes.length));
      fs.writeFileSync(descriptor, bytes);
      // This leaves the place where it is.
      fs.writeSync(descriptor, numbers, 0, numbers.byteLength, Uint32Array.BYTES_PER_ELEMENT + bytes.length);
      return new Tickets(descriptor);
    } catch {
      if (descriptor !== undefined) fs.closeSync(descriptor);
      return undefined;
    }
  }

  text(): string {
    const bytes = Buffer.allocUnsafe(this.numberAt(0) ?? 0);
    return bytes.toString(
      'utf8',
      0,
      fs.readSync(this.descriptor, bytes, 0, bytes.length, Uint32Array.BYTES_PER_ELEMENT),
    );
  }

  *take(): Generator<number, undefined> {
    for (let ticket; (ticket = this.numberAt(null)) !== undefined;) yield ticket;
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }

  private numberAt(position: number | null): number | undefined {
    const number = new Uint32Array(1);
    return fs.readSync(this.descriptor, number, 0, number.byteLength, position) === number.byteLength
      ? number[0]
      : undefined;
  }
}
