import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { temporaryBeside } from './write';

/** Numbers that several processes take in turn. They share one open file, and with it the place of the next read. */
export class Tickets {
  constructor(readonly descriptor: number) {}

  /** The numbers from 0 up; nothing if there is no place for the file. */
  static issue(count: number): Tickets | undefined {
    const file = temporaryBeside(path.join(os.tmpdir(), '_'));
    try {
      const descriptor = fs.openSync(file, 'wx+', 0o600);
      fs.unlinkSync(file);
      const numbers = Uint32Array.from({ length: count }, (_, number) => number);
      fs.writeSync(descriptor, numbers, 0, numbers.byteLength, 0);
      return new Tickets(descriptor);
    } catch {
      return undefined;
    }
  }

  *take(): Generator<number, undefined> {
    const ticket = new Uint32Array(1);
    while (fs.readSync(this.descriptor, ticket, 0, ticket.byteLength, null) > 0) yield ticket[0] ?? 0;
  }

  close(): void {
    fs.closeSync(this.descriptor);
  }
}
