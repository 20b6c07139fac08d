import path from 'node:path';
import type { Diagnostic } from '../base/diagnostics';
import { digestOf } from '../base/disk/cache';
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

/** What the generator made of a module's files, with all that it read for them. */
export class KeptFiles {
  static readonly none = new KeptFiles({ readings: [], runs: 0, common: [], files: [] }, Buffer.alloc(0));
  private readonly files: ReadonlyMap<string, KeptFile>;

  private constructor(
    readonly index: Index,
    private readonly contents: Buffer,
  ) {
    this.files = new Map(index.files);
  }

  /** A line with the index's digest, a line with the index, and the outputs. */
  static fromBytes(bytes: Buffer | undefined): KeptFiles {
    if (!bytes) return KeptFiles.none;
    const start = bytes.indexOf('\n') + 1;
    const end = bytes.indexOf('\n', start);
    const index = bytes.subarray(start, end);
    if (end < 0 || bytes.toString('latin1', 0, start - 1) !== digestOf(index)) return KeptFiles.none;
    return new KeptFiles(JSON.parse(index.toString()) as Index, bytes.subarray(end + 1));
  }

  toBytes(): Buffer {
    const index = JSON.stringify(this.index);
    return Buffer.concat([Buffer.from(`${digestOf(index)}\n${index}\n`), this.contents]);
  }

  /** With the files that one more run has written into `folder`. `readings` are those of all runs. */
  with({ common, files: outcomes }: Outcomes, folder: string, readings: readonly Reading[]): KeptFiles {
    const contents = [this.contents];
    let end = this.contents.length;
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
    return new KeptFiles(index, Buffer.concat(contents));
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
        const content = this.contents.subarray(start, end);
        if (digestOf(content) !== digest) return undefined;
        outputs.push({ file: path.join(folder, output), content });
      }
    }
    return { outputs, reports };
  }
}
