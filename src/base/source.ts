import type { Location } from './diagnostics';
import { decodeText } from './encoding';
import { readBytes } from './files';

const REUSED_BYTES = 2 ** 20;
let memory: Buffer | undefined;

/** The bytes are decoded at once, and fresh memory costs more than the reading. */
function reusedMemory(size: number): Buffer {
  return size > REUSED_BYTES ? Buffer.allocUnsafe(size) : (memory ??= Buffer.allocUnsafeSlow(REUSED_BYTES));
}

/** The text of an input file, which can say where an offset lies. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  /** `wantedAt` is the place that names the file; a failure to read it is reported there. */
  static read(file: string, wantedAt?: Location): Source {
    return new Source(file, decodeText(readBytes(file, wantedAt, reusedMemory), file));
  }

  locate(offset: number): Location {
    const starts = (this.lineStarts ??= findLineStarts(this.text));
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}
