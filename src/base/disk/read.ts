import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Location } from '../diagnostics';
import { limits } from '../limits';
import { observe } from './observer';
import { systemReason } from './reason';

function reading<T>(file: string, wantedAt: Location | undefined, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure('cannot-read', wantedAt ?? { file }, `cannot read ${file}: ${systemReason(error)}`);
  }
}

export function readBytes(file: string, wantedAt?: Location): Buffer {
  return readInto(Buffer.allocUnsafe, file, wantedAt);
}

const REUSED_BYTES = 8 * 2 ** 20;
let reused: Buffer | undefined;

/**
 * Reads a file into a shared buffer, so the returned bytes are valid only until the next call. This is faster than
 * `readBytes`, where allocating the buffer takes longer than the read.
 */
export function readBriefly(file: string, wantedAt?: Location): Buffer {
  return readInto(briefMemory, file, wantedAt);
}

/** Like `readBriefly`, but the read is not logged as an input of the build. The caller logs the part that it uses. */
export function readUnobserved(file: string): Buffer {
  return readWhole(briefMemory, file, undefined);
}

function briefMemory(size: number): Buffer {
  return size > REUSED_BYTES ? Buffer.allocUnsafe(size) : (reused ??= Buffer.allocUnsafeSlow(REUSED_BYTES));
}

function readInto(memory: (size: number) => Buffer, file: string, wantedAt: Location | undefined): Buffer {
  let bytes: Buffer | undefined;
  try {
    return (bytes = readWhole(memory, file, wantedAt));
  } finally {
    observe('file', file, bytes);
  }
}

function readWhole(memory: (size: number) => Buffer, file: string, wantedAt: Location | undefined): Buffer {
  return reading(file, wantedAt, () => {
    const descriptor = fs.openSync(file, 'r');
    try {
      const stats = fs.fstatSync(descriptor);
      if (stats.size > limits.fileBytes)
        throw new Failure(
          'limit-exceeded',
          { file },
          `the file is larger than ${limits.fileBytes / 2 ** 20} MiB`,
        );
      // A pipe reports no size, so read it to its end.
      if (!stats.isFile() || stats.size === 0) return fs.readFileSync(descriptor);
      const bytes = memory(stats.size);
      let size = 0;
      for (let count = 1; count > 0 && size < stats.size; size += count)
        count = fs.readSync(descriptor, bytes, size, stats.size - size, size);
      return bytes.subarray(0, size);
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

const START_BYTES = 4096;

/** The first bytes of a file, enough to tell its type. Undefined if it cannot be read. */
export function readStart(file: string): Buffer | undefined {
  const start = peekAt(file);
  observe('start', file, start);
  return start;
}

/** Like `readStart`, but the read is not logged as an input of the build. Used to inspect output files. */
export function peekAt(file: string): Buffer | undefined {
  let descriptor;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const bytes = Buffer.allocUnsafe(START_BYTES);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, START_BYTES, 0));
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** The bytes from `start` up to `end`, or as many as there are. The read is not logged as an input. */
export function readRange(file: string, start: number, end: number): Buffer {
  return reading(file, undefined, () => {
    const descriptor = fs.openSync(file, 'r');
    try {
      const bytes = Buffer.allocUnsafe(end - start);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

/** The names in a folder, sorted the same way in every locale and file system. */
export function listFolder(folder: string): string[] {
  return listEntries(folder).map(({ name }) => name);
}

/** Like `listFolder`, with the type of each entry. */
export function listEntries(folder: string): fs.Dirent[] {
  let entries: fs.Dirent[] | undefined;
  try {
    return (entries = sortedEntries(folder));
  } finally {
    observe('folder', folder, entries?.map(({ name }) => name).join('/'));
  }
}

/**
 * Lists the names in a folder that match `pattern`, which must have no flags. Only those names are logged as an input,
 * so that other files appearing there cause no rebuild.
 */
export function listMatching(folder: string, pattern: RegExp): string[] {
  let names: string[] | undefined;
  try {
    return (names = sortedEntries(folder).flatMap(({ name }) => (pattern.test(name) ? name : [])));
  } finally {
    observe('matching', path.join(folder, encodeURIComponent(pattern.source)), names?.join('/'));
  }
}

function sortedEntries(folder: string): fs.Dirent[] {
  const entries = reading(folder, undefined, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The type of the entry at a path, after following symbolic links. */
export function kindOf(place: string): 'file' | 'folder' | 'other' | undefined {
  let stats;
  try {
    stats = fs.statSync(place, { throwIfNoEntry: false });
  } catch {
    // An inaccessible path counts as missing.
  }
  const kind = stats && (stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other');
  observe('kind', place, kind);
  return kind;
}

export function isFile(file: string): boolean {
  return kindOf(file) === 'file';
}

export function isFolder(file: string): boolean {
  return kindOf(file) === 'folder';
}

export function exists(place: string): boolean {
  return kindOf(place) !== undefined;
}
