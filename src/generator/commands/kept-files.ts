import path from 'node:path';
import { digestOf, type Entry } from '../../cache/cache';
import { ReadLog, stillHold, type Reading } from '../../cache/reads';
import { readBytes, type Output } from '../../base/files';
import { NO_ACCOUNT, readingsOf, type Account, type Outcome, type Outcomes } from './generate-shares';
import { outputNames } from './generator';

/** Its `readings` lack those of its own .hg and .ccg file. */
interface KeptFile extends Outcome {
  readonly sources: readonly Reading[];
  /** The start, end and digest of each output among the kept bytes. A file with an error has none. */
  readonly parts: readonly (readonly [start: number, end: number, digest: string])[];
}

interface Index {
  readonly common: Account;
  readonly files: readonly KeptFile[];
  /** What the last few runs asked for in vain. */
  readonly misses: readonly string[];
}

export interface Recalled {
  readonly outcome: Outcome;
  readonly outputs: readonly Output[];
}

const FIRST_LINE_BYTES = 64;

function inMemory(bytes: Buffer): Entry {
  return (start, end) => bytes.subarray(start, end);
}

/**
 * What the generator made of a module's files, with all that it read for them. Other files see only the outline of a
 * file's sources, so an edit to the rest spoils that file alone. Any other change spoils them all.
 */
export class KeptFiles {
  static readonly none = new KeptFiles(
    { common: NO_ACCOUNT, files: [], misses: [] },
    inMemory(Buffer.alloc(0)),
  );
  private readonly files: ReadonlyMap<string, KeptFile>;

  private constructor(
    readonly index: Index,
    private readonly contents: Entry,
  ) {
    this.files = new Map(index.files.map((file) => [file.name, file]));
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

  /** What any of the files may have come from, each once. The caller checks these. */
  get sharedReadings(): Reading[] {
    return merged(readingsOf(this.index));
  }

  /** Nothing unless the file is here and sound, and its sources are the same. */
  recall(name: string, folder: string): Recalled | undefined {
    const file = this.files.get(name);
    if (!file?.isWritten || !stillHold(file.sources)) return undefined;
    const outputs: Output[] = [];
    for (const [at, output] of outputNames(name).entries()) {
      const [start, end, digest] = file.parts[at] ?? [];
      const content = this.contents(start, end);
      if (digestOf(content) !== digest) return undefined;
      outputs.push({ file: path.join(folder, output), content });
    }
    return { outcome: { ...file, readings: [...file.readings, ...file.sources] }, outputs };
  }

  /**
   * Whether the other files can stay beside these new ones. They cannot if something is no longer read that only the
   * old ones list: nobody knows whether the others needed it too.
   */
  agreesWith(outcomes: Outcomes): boolean {
    const remade = new Set(outcomes.files.flatMap(({ name, isWritten }) => (isWritten ? name : [])));
    const files = [...this.index.files.filter(({ name }) => !remade.has(name)), ...outcomes.files];
    const listed = new Set(readingsOf({ common: outcomes.common, files }).map(String));
    return readingsOf(this.index).every((reading) => listed.has(String(reading)));
  }

  /** With the files that one more run has written from `sourceDir` into `destDir`. */
  with(
    { common, files: outcomes }: Outcomes,
    { sourceDir, destDir }: { sourceDir: string; destDir: string },
    misses: readonly string[],
  ): KeptFiles {
    const [earlier, contents] = [this.contents(), [] as Buffer[]];
    let size = 0;
    const place = (bytes: Buffer, digest = digestOf(bytes)): KeptFile['parts'][number] => {
      contents.push(bytes);
      return [size, (size += bytes.length), digest];
    };
    const remade = new Set(outcomes.map(({ name }) => name));
    const staying = this.index.files
      .filter(({ name }) => !remade.has(name))
      .map((file) => ({
        ...file,
        parts: file.parts.map(([start, end, digest]) => place(earlier.subarray(start, end), digest)),
      }));
    const added = outcomes.map((outcome): KeptFile => {
      const { name, isWritten, readings } = outcome;
      const stem = path.resolve(sourceDir, name);
      const isSource = ([question, file]: Reading): boolean =>
        question === 'file' && file.replace(/\.(?:hg|ccg)$/i, '') === stem;
      // A file with an error has not read all that it did before.
      const before = isWritten ? [] : (this.files.get(name)?.readings ?? []);
      return {
        ...outcome,
        readings: merged([...before, ...readings.filter((reading) => !isSource(reading))]),
        sources: readings.filter(isSource),
        parts: isWritten
          ? outputNames(name).map((output) => place(readBytes(path.join(destDir, output))))
          : [],
      };
    });
    const index = {
      common: { ...common, readings: merged(common.readings) },
      files: [...staying, ...added],
      misses,
    };
    return new KeptFiles(index, inMemory(Buffer.concat(contents)));
  }
}

function merged(readings: readonly Reading[]): Reading[] {
  const log = new ReadLog();
  log.adopt(readings);
  return log.all;
}
