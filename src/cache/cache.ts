import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { entryAt } from '../base/disk/marks';
import { writeFile } from '../base/disk/write';

const ENTRY = /^gmmdoc-[\da-f]{40}\.cache$/;
const MOST_ENTRIES = 32;

export function digestOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex');
}

/** Reads a part of an entry, by default all. What is missing is left out. */
export type Entry = (start?: number, end?: number) => Buffer;

/** What one run keeps for the next. It is no input of a run, and without it gmmdoc is slower and no worse. */
export class Cache {
  private readonly descriptors: number[] = [];

  private constructor(readonly folder: string) {}

  /** Nothing if the cache is turned off, or has no place that only this user can write. */
  static open(): Cache | undefined {
    const chosen = process.env['GMMDOC_CACHE_DIR'];
    const folder = chosen === '' ? undefined : (chosen ? [chosen] : usualFolders()).find(isOwnFolder);
    return folder === undefined ? undefined : new Cache(folder);
  }

  /** The bytes may be damaged: the caller checks those that it uses. */
  entry(key: string): Entry {
    try {
      // It stays open until `close`, and so is the same whatever other runs write.
      const descriptor = fs.openSync(this.fileOf(key), 'r');
      this.descriptors.push(descriptor);
      const { size } = fs.fstatSync(descriptor);
      return (start = 0, end = size) => readPart(descriptor, start, Math.min(end, size));
    } catch {
      return () => Buffer.alloc(0);
    }
  }

  /** For a process that goes on. No entry may be read afterwards. */
  close(): void {
    for (const descriptor of this.descriptors.splice(0)) fs.closeSync(descriptor);
  }

  /** The entries that were written longest ago make room. */
  write(key: string, bytes: Buffer): void {
    try {
      writeFile(this.fileOf(key), bytes);
      const entries = fs.readdirSync(this.folder).filter((name) => ENTRY.test(name));
      const written = (name: string): number => entryAt(path.join(this.folder, name))?.mtimeMs ?? 0;
      for (const name of entries.sort((a, b) => written(b) - written(a)).slice(MOST_ENTRIES))
        fs.rmSync(path.join(this.folder, name), { force: true });
    } catch {
      // The disk may be full.
    }
  }

  private fileOf(key: string): string {
    return path.join(this.folder, `gmmdoc-${digestOf(key)}.cache`);
  }
}

function readPart(descriptor: number, start: number, end: number): Buffer {
  try {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
  } catch {
    return Buffer.alloc(0);
  }
}

/** A packager's build has a home that does not exist, and must not get one. */
function usualFolders(): string[] {
  const { XDG_CACHE_HOME: caches = '', HOME: home = process.env['USERPROFILE'] ?? '' } = process.env;
  const inHome = path.isAbsolute(home) && entryAt(home) ? [path.join(home, '.cache', 'gmmdoc')] : [];
  return [
    ...(path.isAbsolute(caches) ? [path.join(caches, 'gmmdoc')] : inHome),
    path.join(os.tmpdir(), `gmmdoc-cache-${process.getuid?.() ?? ''}`),
  ];
}

/** Whoever can write there can change the code that is generated. */
function isOwnFolder(folder: string): boolean {
  try {
    const user = process.getuid?.();
    // `sudo make` may keep the user's home, where root must leave nothing that the user cannot remove.
    let above = folder;
    while (!entryAt(above)) above = path.dirname(above);
    if (user === 0 && fs.statSync(above).uid !== 0) return false;
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
    const { uid, mode } = fs.statSync(folder);
    return user === undefined || (uid === user && entryAt(folder)?.uid === user && (mode & 0o002) === 0);
  } catch {
    return false;
  }
}
