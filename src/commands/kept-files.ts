import path from 'node:path';
import type { Diagnostic } from '../base/diagnostics';
import { digestOf, type Entry } from '../base/disk/cache';
import type { Reading } from '../base/disk/reads';
import { readBytes, type Output } from '../base/files';
import type { Outcomes } from './generate-shares';
import { outputNames } from './generator';

interface KeptFile {
  readonly reports: readonly Diagnostic[];
  /** The start, end and digest of each output among the kept bytes. */
  readonly parts: readonly (readonly [start: number, end: number, digest: string])[];
}

interface Index {
  readonly readings: readonly Reading[];
  /** How many runs went into it. */
  readonly runs: number;
  readonly common: readonly Diagnostic[];
  readonly files: readonly (readonly [name: string, file: KeptFile])[];
}

const FIRST_LINE_BYTES = 64;

function inMemory(bytes: Buffer): Entry {
  return (start, end) => bytes.subarray(start, end);
}

/** What the generator made of a module's files, with all that it read for them. */
export class KeptFiles {
  static readonly none = new KeptFiles(
    { readings: [], runs: 0, common: [], files: [] },
    inMemory(Buffer.alloc(0)),
  );
  private readonly files: ReadonlyMap<string, KeptFile>;

  private constructor(
    readonly index: Index,
    private readonly contents: Entry,
  ) {
    this.files = new Map(index.files);
  }

  /** A line with the index's digest and length, the index, and the outputs. */
  static from(entry: Entry): KeptFiles {
    const [line = '', digest, length] =
      /^(\w+) (\d+)\n/.exec(entry(0, FIRST_LINE_BYTES).toString('latin1')) ?? [];
    const end = line.length + Number(length ?? 0);
    const index = entry(line.length, end);
    if (digestOf(index) !== digest) return KeptFiles.none;
    const contents: Entry = (start = 0, stop = Infinity) => entry(end + start, end + stop);
    return new KeptFiles(JSON.parse(index.toString()) as Index, contents);
  }

  toBytes(): Buffer {
    const index = Buffer.from(JSON.stringify(this.index));
    return Buffer.concat([Buffer.from(`${digestOf(index)} ${index.length}\n`), index, this.contents()]);
  }

  /** With the files that one more run has written into `folder`. `readings` are those of all runs. */
  with({ common, files: outcomes }: Outcomes, folder: string, readings: readonly Reading[]): KeptFiles {
    const earlier = this.contents();
    const contents = [earlier];
    let end = earlier.length;
    const files = new Map(this.files);
    for (const { name, reports } of outcomes.filter(({ isWritten }) => isWritten)) {
      const parts = outputNames(name).map((output) => {
        const bytes = readBytes(path.join(folder, output));
        contents.push(bytes);
        return [end, (end += bytes.length), digestOf(bytes)] as const;
      });
      files.set(name, { reports, parts });
    }
    const index = { readings, runs: this.index.runs + 1, common, files: [...files] };
    return new KeptFiles(index, inMemory(Buffer.concat(contents)));
  }

  /** Nothing unless all of `names` are here, and sound. */
  recall(names: readonly string[], folder: string): { outputs: Output[]; reports: Diagnostic[] } | undefined {
    const [outputs, reports] = [[] as Output[], [...this.index.common]];
    for (const name of names) {
      const file = this.files.get(name);
      if (!file) return undefined;
      reports.push(...file.reports);
      for (const [at, output] of outputNames(name).entries()) {
        const [start, end, digest] = file.parts[at] ?? [];
        const content = this.contents(start, end);
        if (digestOf(content) !== digest) return undefined;
        outputs.push({ file: path.join(folder, output), content });
      }
    }
    return { outputs, reports };
  }
}
