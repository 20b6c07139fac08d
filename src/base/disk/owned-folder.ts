import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../file-search';
import { digestOf, digestOfFile, FileRecord, RECORD_NAME, UNFINISHED } from './file-record';
import { entryAt, refuseForeign } from './marks';
import { removeTemporaries, temporariesIn, writeFailure, writeFile } from './write';

export interface Ownership {
  /** Where the record of gmmdoc's files in the folder is stored. By default there is one copy, in the folder itself. */
  readonly records?: readonly string[] | undefined;
  /**
   * Which files new output may overwrite, besides gmmdoc's unchanged ones: `listed` allows recorded files that have
   * been edited since, and `any` allows all files. A folder is never replaced.
   */
  readonly replaces?: 'listed' | 'any' | undefined;
  /** The permissions of the record file. */
  readonly mode?: number | undefined;
  /**
   * Lists the files that an earlier tool generated, which gmmdoc may then treat as its own. Called only if the folder
   * has no record.
   */
  adopt?(folder: string): Iterable<string>;
}

const EMPTY = digestOf('');

/**
 * A folder that holds generated files, and perhaps a user's too. A record lists the files that gmmdoc wrote, with their
 * digests, and a file is gmmdoc's only while it matches its entry. Names are relative to the folder, with `/`.
 *
 * Use `prepareMove` for files that were made in a scratch folder. To write files in place, call `claim` before and
 * `settle` after.
 */
export class OwnedFolder {
  private readonly record: FileRecord;
  private readonly records: readonly string[];

  constructor(
    readonly folder: string,
    private readonly ownership: Ownership = {},
  ) {
    this.records = ownership.records ?? [this.at(RECORD_NAME)];
    this.record = new FileRecord(this.records);
    if (this.record.exists) return;
    for (const name of ownership.adopt?.(folder) ?? []) this.record.add(name, digestOfFile(this.at(name)));
  }

  /** The names that the record lists. */
  get names(): string[] {
    return this.record.names;
  }

  /** A fingerprint of the listed files' contents, and of whatever a killed run left behind. */
  fingerprint(): string {
    const files = [...this.records, ...this.names.map((name) => this.at(name))];
    return digestOf(JSON.stringify([files.map(digestOfFile), temporariesIn(this.folder)]));
  }

  /**
   * Prepares for files that are about to be written in place. Fails, changing nothing, if a user's file would be
   * overwritten.
   */
  claim(names: readonly string[]): void {
    const wanted = new Map(names.map((name) => [name, UNFINISHED]));
    this.refuseWhatBlocks(wanted, this.digestsNow(wanted));
    this.begin(wanted);
  }

  /**
   * Records the digests of the files written since `claim`. If `kept` is given, also removes the files that gmmdoc
   * wrote and that `kept` does not list.
   */
  settle(kept?: readonly string[]): void {
    const now = this.digestsNow(new Map());
    const ours = [...now].filter(([name, digest]) => this.record.owns(name, this.at(name), digest));
    const staying = kept && new Set(kept);
    this.finish(new Map(ours.filter(([name]) => staying?.has(name) ?? true)), now);
  }

  /**
   * Checks that the files in the scratch folder `source` can be moved in without overwriting a user's file, and fails
   * if not. Returns the function that moves them in and removes gmmdoc's stale files.
   */
  prepareMove(source: string): () => void {
    const incoming = filesBelow(source, { followLinks: false }).filter(({ name }) => name !== RECORD_NAME);
    const wanted = new Map(incoming.map(({ name, file }) => [name, digestOfFile(file)]));
    const now = this.digestsNow(wanted);
    this.refuseWhatBlocks(wanted, now);
    return () => {
      this.begin(wanted);
      if (this.holdsOnlyOurs(now) && this.swapFor(source, wanted)) return this.finish(wanted, new Map());
      for (const name of ['', ...foldersOf([...wanted.keys()])])
        this.guarded(name, (folder) => fs.mkdirSync(folder, { recursive: true }));
      for (const { name, file } of incoming) {
        const isSame =
          now.get(name) === wanted.get(name) && entryAt(file)?.mode === entryAt(this.at(name))?.mode;
        if (!isSame) this.guarded(name, (target) => move(file, target));
      }
      this.finish(wanted, now);
    };
  }

  moveIn(source: string): void {
    this.prepareMove(source)();
  }

  /** Removes gmmdoc's files and their record. */
  clear(): void {
    this.settle([]);
    for (const file of this.records) this.guarded('', () => fs.rmSync(file, { force: true }));
  }

  /**
   * The current digests of the recorded files and of the `wanted` ones. Files below a symlinked folder are left out,
   * since they are never gmmdoc's.
   */
  private digestsNow(wanted: Digests): Digests {
    const names = [...new Set([...this.names, ...wanted.keys()])];
    const blocked = this.notFolders(names).map((folder) => `${folder}/`);
    const reachable = names.filter((name) => !blocked.some((folder) => name.startsWith(folder)));
    return new Map(reachable.map((name) => [name, digestOfFile(this.at(name))]));
  }

  private refuseWhatBlocks(wanted: Digests, now: Digests): void {
    const { replaces } = this.ownership;
    const isReplaceable = (name: string): boolean => {
      const [file, digest] = [this.at(name), now.get(name)];
      if (digest !== undefined && [EMPTY, wanted.get(name)].includes(digest)) return true;
      const entry = entryAt(file);
      if (!entry || entry.isDirectory()) return !entry;
      if (replaces === 'any' || (replaces === 'listed' && this.record.lists(name))) return true;
      return this.record.owns(name, file, digest);
    };
    const names = [...wanted.keys()];
    const inTheWay = [...this.notFolders(names), ...names.filter((name) => now.has(name))];
    refuseForeign(inTheWay.filter((name) => !isReplaceable(name)).map((name) => this.at(name)));
  }

  /** Adds the new files' digests to the record, beside the old ones, before any file changes. */
  private begin(wanted: Digests): void {
    for (const name of this.notFolders([...wanted.keys()]))
      this.guarded(name, (file) => fs.rmSync(file, { force: true }));
    for (const [name, digest] of wanted) this.record.add(name, digest);
    this.record.save(this.ownership.mode);
  }

  /** Removes gmmdoc's files except those in `kept`, and the subfolders that this leaves empty. */
  private finish(kept: Digests, now: Digests): void {
    const stale = this.names.filter((name) => !kept.has(name));
    for (const name of stale)
      if (now.get(name) && this.record.owns(name, this.at(name))) this.guarded(name, fs.rmSync);
    const isReal = (folder: string): boolean =>
      foldersOf([`${folder}/`]).every((name) => entryAt(this.at(name))?.isDirectory());
    for (const folder of ['', ...foldersOf(this.names).filter(isReal)]) removeTemporaries(this.at(folder));
    for (const folder of foldersOf(stale).reverse())
      if (isReal(folder) && fs.readdirSync(this.at(folder)).length === 0) this.guarded(folder, fs.rmdirSync);
    this.record.reset(kept);
    this.record.save(this.ownership.mode);
  }

  private holdsOnlyOurs(now: Digests): boolean {
    if (!entryAt(this.folder)?.isDirectory()) return false;
    const subfolders = new Set(foldersOf(this.names));
    const isOurs = (below: string): boolean =>
      fs.readdirSync(this.at(below), { withFileTypes: true }).every((entry) => {
        const name = below + entry.name;
        if (entry.isDirectory()) return subfolders.has(name) && isOurs(`${name}/`);
        return this.records.includes(this.at(name)) || this.record.owns(name, this.at(name), now.get(name));
      });
    return this.guarded('', () => isOurs(''));
  }

  /**
   * Replaces the whole folder with `source`, so that no reader sees a mix of old and new files. Returns false if the
   * file system does not allow that.
   */
  private swapFor(source: string, wanted: Digests): boolean {
    if (this.records.includes(this.at(RECORD_NAME))) {
      const record = new FileRecord([path.join(source, RECORD_NAME)]);
      record.reset(wanted);
      record.save(this.ownership.mode);
    }
    const replaced = `${source}.replaced`;
    try {
      fs.chmodSync(source, fs.statSync(this.folder).mode);
      fs.renameSync(this.folder, replaced);
    } catch {
      // The folder is a mount point, or lies on another file system than `source`.
      return false;
    }
    this.guarded('', () => fs.renameSync(source, this.folder));
    this.guarded('', () => fs.rmSync(replaced, { recursive: true }));
    return true;
  }

  /**
   * Finds the parent folders of the files `names` that exist as something else: as a file, or as a symbolic link. A
   * link does not count as a folder, since writing through it would put the files elsewhere.
   */
  private notFolders(names: readonly string[]): string[] {
    return foldersOf(names).filter((name) => entryAt(this.at(name))?.isDirectory() === false);
  }

  private at(name: string): string {
    return path.join(this.folder, name);
  }

  private guarded<T>(name: string, work: (file: string) => T): T {
    try {
      return work(this.at(name));
    } catch (error) {
      throw writeFailure(this.at(name), error);
    }
  }
}

/** Digests by file name. Undefined for a missing file. */
type Digests = ReadonlyMap<string, string | undefined>;

/** All subfolders that the given files lie in, each after its parent. */
function foldersOf(names: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const name of names)
    for (let end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1))
      folders.add(name.slice(0, end));
  return [...folders];
}

function move(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    writeFile(to, fs.readFileSync(from), fs.statSync(from).mode & 0o7777);
  }
}
