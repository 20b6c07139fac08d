import type { Location } from './diagnostics';
import { decodeText } from './text';
import { readBriefly } from './files';

/** The text of an input file. `locate` turns an offset into a line and column. */
export class Source {
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  /**
   * Reads and decodes a file. If it cannot be read, the error is reported at `wantedAt`, the place that refers to the
   * file. `legacyEncoding` is the encoding to assume if the file is not UTF-8 and does not name its encoding.
   */
  static read(file: string, wantedAt?: Location, legacyEncoding?: string): Source {
    return new Source(file, decodeText(readBriefly(file, wantedAt), file, legacyEncoding));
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
