import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { entryAt } from '../base/disk/marks';
import { readRange } from '../base/disk/read';
import { writeFile } from '../base/disk/write';
import { bundleMarkIn, fingerprint } from '../base/fingerprint';
import { once } from '../base/remember';

const ENTRY_NAME = /^gmmdoc-[\da-f]{40}\.cache$/;
const MAX_CACHE_BYTES = 128 * 2 ** 20;
/** An entry starts with the length of its table of contents, padded to this many characters. */
const LENGTH_DIGITS = 10;

type Contents = Partial<Record<string, [start: number, end: number, digest: string]>>;

/**
 * Finds the cache's folder, and the hash of gmmdoc's code (`version`), which each entry must match. Only the bundled
 * build of gmmdoc has that hash, so otherwise `folder` is undefined and nothing is cached.
 */
export const openCache = once((): { readonly folder?: string | undefined; readonly version: string } => {
  const [chosen, version] = [process.env['GMMDOC_CACHE_DIR'], bundleMarkIn(__dirname)];
  const candidates = chosen === '' || !version ? [] : chosen ? [chosen] : defaultFolders();
  return { folder: candidates.find(isPrivateFolder), version };
});

/** One cache file. It holds named parts, so that a run reads only the parts that it needs. No method throws. */
export class CacheEntry {
  private readonly file: string | undefined;
  private contents: Contents = {};
  private partsStart = 0;

  /** Opens the entry for `key`, which may be any JSON value. The entry need not exist yet. */
  constructor(key: unknown) {
    const { folder } = openCache();
    if (folder === undefined) return;
    this.file = path.join(folder, `gmmdoc-${fingerprint([JSON.stringify(key)])}.cache`);
    try {
      if (!entryAt(this.file)) return;
      this.partsStart = LENGTH_DIGITS + Number(readRange(this.file, 0, LENGTH_DIGITS).toString());
      this.contents = JSON.parse(readRange(this.file, LENGTH_DIGITS, this.partsStart).toString()) as Contents;
    } catch {
      // A damaged entry counts as empty.
    }
  }

  /**
   * The bytes of one part. Undefined if the part is missing or damaged, is from another version of gmmdoc, or has since
   * been replaced by another run.
   */
  read(name: string): Buffer | undefined {
    try {
      const [start = 0, end = 0, digest] = this.contents[name] ?? [];
      const bytes = digest && readRange(this.file ?? '', this.partsStart + start, this.partsStart + end);
      return bytes && digestOf(name, bytes) === digest ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  readJson<T>(name: string): T | undefined {
    const bytes = this.read(name);
    return bytes && (JSON.parse(bytes.toString()) as T);
  }

  replacePart(name: string, part: unknown): void {
    const parts = Object.keys(this.contents).map((each) => [each, this.read(each)] as const);
    if (parts.every(([, bytes]) => bytes)) this.write({ ...Object.fromEntries(parts), [name]: part });
  }

  /** Replaces the whole entry. A part that is not a buffer is stored as JSON. */
  write(parts: Readonly<Record<string, unknown>>): void {
    if (this.file === undefined) return;
    const contents: Contents = {};
    let size = 0;
    const buffers = Object.entries(parts).map(([name, part]) => {
      const bytes = Buffer.isBuffer(part) ? part : Buffer.from(JSON.stringify(part));
      contents[name] = [size, (size += bytes.length), digestOf(name, bytes)];
      return bytes;
    });
    const table = Buffer.from(JSON.stringify(contents));
    try {
      writeFile(
        this.file,
        Buffer.concat([Buffer.from(`${table.length}`.padEnd(LENGTH_DIGITS)), table, ...buffers]),
      );
      [this.contents, this.partsStart] = [contents, LENGTH_DIGITS + table.length];
      // Evict only after a large write, since scanning the cache takes longer than writing a small entry.
      if (size > 2 ** 16) removeOldestEntries(path.dirname(this.file));
    } catch {
      // The disk may be full. Without the cache, gmmdoc is only slower.
    }
  }
}

function digestOf(partName: string, bytes: Buffer): string {
  return fingerprint([openCache().version, partName, bytes]);
}

function removeOldestEntries(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .flatMap((name) => (ENTRY_NAME.test(name) ? path.join(folder, name) : []));
  const entries = files.map((file) => ({ file, stats: fs.statSync(file) }));
  let bytes = 0;
  for (const { file, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs))
    if ((bytes += Math.max(stats.size, 2 ** 16)) > MAX_CACHE_BYTES) fs.rmSync(file, { force: true });
}

/**
 * The candidates for the cache folder, best first. HOME is used only if it exists: packagers set it to a missing folder
 * that must not be created.
 */
function defaultFolders(): string[] {
  const { XDG_CACHE_HOME: caches = '', HOME: home = process.env['USERPROFILE'] ?? '' } = process.env;
  const inHome = path.isAbsolute(home) && entryAt(home) ? [path.join(home, '.cache', 'gmmdoc')] : [];
  return [
    ...(path.isAbsolute(caches) ? [path.join(caches, 'gmmdoc')] : inHome),
    path.join(os.tmpdir(), `gmmdoc-cache-${process.getuid?.() ?? ''}`),
  ];
}

/**
 * Creates the folder, and returns whether it is safe to use: owned by this user and not world-writable. Anyone who can
 * write to the cache can change the generated code.
 */
function isPrivateFolder(folder: string): boolean {
  try {
    const user = process.getuid?.();
    // As root, refuse a folder that belongs to another user. `sudo make` may keep the user's HOME, and the user could
    // not remove root's files there.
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
