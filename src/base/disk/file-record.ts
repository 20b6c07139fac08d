import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { entryAt, saysGenerated } from './marks';
import { writeFile } from './write';

/** The file name of a `FileRecord` that is stored in the same folder as the files that it lists. */
export const RECORD_NAME = 'gmmdoc-files.json';

/**
 * The placeholder for the digest of a file that is still being written. With no digest to compare, such a file counts
 * as written by gmmdoc if its first line says that it is generated.
 */
export const UNFINISHED = 'unfinished';

const FORMAT = 1;

/**
 * The list of the files that gmmdoc wrote into a folder, with their SHA-1 digests. While a file is being replaced, both
 * its old and new digests are listed, so that after a killed run neither version is mistaken for a user's file.
 */
export class FileRecord {
  /** Whether any copy of the record could be read. */
  readonly exists: boolean;
  private readonly digests = new Map<string, Set<string>>();

  /** `copies` are the paths where the record is stored. The entries of all copies are merged. */
  constructor(private readonly copies: readonly string[]) {
    const lists = copies.map(readCopy).filter((list) => list !== undefined);
    this.exists = lists.length > 0;
    for (const [name, digests] of lists.flat()) for (const digest of digests) this.add(name, digest);
  }

  get names(): string[] {
    return [...this.digests.keys()].sort();
  }

  lists(name: string): boolean {
    return this.digests.has(name);
  }

  /** Whether `file`, whose digest is `digest`, holds what gmmdoc wrote as `name`. */
  owns(name: string, file: string, digest = digestOfFile(file)): boolean {
    const listed = this.digests.get(name);
    if (!listed || digest === undefined) return false;
    return listed.has(digest) || (listed.has(UNFINISHED) && saysGenerated(file));
  }

  /** Adds a digest for a file name. Ignores a name that leads out of the folder. */
  add(name: string, digest: string | undefined): void {
    if (digest === undefined || path.isAbsolute(name) || name.split(/[\\/]/).includes('..')) return;
    this.digests.set(name, (this.digests.get(name) ?? new Set<string>()).add(digest));
  }

  /** Replaces all of the record's entries with these. */
  reset(digests: Iterable<readonly [name: string, digest: string | undefined]>): void {
    this.digests.clear();
    for (const [name, digest] of digests) this.add(name, digest);
  }

  get text(): string {
    const files = this.names.map((name) => [name, [...(this.digests.get(name) ?? [])].sort().join(' ')]);
    return `${JSON.stringify({ format: FORMAT, files: Object.fromEntries(files) as unknown }, null, 1)}\n`;
  }

  save(mode?: number): void {
    const { text } = this;
    for (const file of this.copies) writeFile(file, text, mode);
  }
}

function readCopy(file: string): [name: string, digests: string[]][] | undefined {
  try {
    const stored = JSON.parse(fs.readFileSync(file, 'utf8')) as {
      format: unknown;
      files: Record<string, string>;
    };
    if (stored.format !== FORMAT) return undefined;
    return Object.entries(stored.files).map(([name, digests]) => [name, digests.split(' ')]);
  } catch {
    return undefined;
  }
}

export function digestOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('hex');
}

/**
 * A file's digest, or undefined if it is not a readable file. A symbolic link has none, since gmmdoc writes no links.
 */
export function digestOfFile(file: string): string | undefined {
  try {
    return entryAt(file)?.isFile() ? digestOf(fs.readFileSync(file)) : undefined;
  } catch {
    return undefined;
  }
}
