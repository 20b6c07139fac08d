import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Failure, type Location } from './diagnostics';
import { encodeText } from './encoding';
import { limits } from './limits';

/** Says why a system call failed, without Node's code and path. */
export function systemReason(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
}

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

/** For bytes that are decoded at once: they last only until the next call. Fresh memory would cost more than the reading. */
export function readBriefly(file: string, wantedAt?: Location): Buffer {
  const memory = (size: number): Buffer =>
    size > REUSED_BYTES ? Buffer.allocUnsafe(size) : (reused ??= Buffer.allocUnsafeSlow(REUSED_BYTES));
  return readInto(memory, file, wantedAt);
}

function readInto(memory: (size: number) => Buffer, file: string, wantedAt: Location | undefined): Buffer {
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
      // A pipe has no size.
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

/** The names in a folder, in an order that no locale or file system changes. */
export function listFolder(folder: string): string[] {
  return reading(folder, undefined, () => fs.readdirSync(folder).sort());
}

/** `listFolder`, with what kind of thing each name is. */
export function listEntries(folder: string): fs.Dirent[] {
  const entries = reading(folder, undefined, () => fs.readdirSync(folder, { withFileTypes: true }));
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
  return statOf(file)?.isDirectory() ?? false;
}

export interface Output {
  readonly file: string;
  readonly content: string | Buffer;
  readonly mode?: number | undefined;
}

/**
 * Writes beside the targets and renames, once all are written, so that each file is always whole.
 * Creates folders, replaces symbolic links, and leaves alone what has not changed.
 * Returns the files that changed.
 */
export function writeFiles(outputs: readonly Output[]): string[] {
  const staged: { file: string; temporary: string }[] = [];
  let current = '';
  try {
    for (const { file, content, mode } of outputs) {
      current = file;
      const bytes = typeof content === 'string' ? encodeText(content) : content;
      if (alreadyHolds(file, bytes, mode)) continue;
      if (!fs.existsSync(path.dirname(file))) fs.mkdirSync(path.dirname(file), { recursive: true });
      const temporary = temporaryBeside(file);
      staged.push({ file, temporary });
      fs.writeFileSync(temporary, bytes, { flag: 'wx' });
      if (mode !== undefined) fs.chmodSync(temporary, mode);
    }
    for (const { file, temporary } of staged) fs.renameSync(temporary, (current = file));
  } catch (error) {
    for (const { temporary } of staged) if (isFile(temporary)) fs.rmSync(temporary);
    throw writeFailure(current, error);
  }
  return staged.map(({ file }) => file);
}

/** `writeFiles` for one file. Says whether it changed. */
export function writeFile(file: string, content: string | Buffer, mode?: number): boolean {
  return writeFiles([{ file, content, mode }]).length > 0;
}

export function temporaryBeside(file: string): string {
  return `${path.dirname(file)}${path.sep}.gmmdoc-${Math.random().toString(36).slice(2)}.tmp`;
}

export function writeFailure(file: string, error: unknown): Failure {
  return new Failure('cannot-write', { file }, `cannot write this file: ${systemReason(error)}`);
}

export function alreadyHolds(file: string, bytes: Buffer, mode: number | undefined): boolean {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== bytes.length) return false;
  return (mode === undefined || (stats.mode & 0o7777) === mode) && fs.readFileSync(file).equals(bytes);
}
