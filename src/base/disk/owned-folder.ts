import fs from 'node:fs';
import path from 'node:path';
import { filesBelow } from '../file-search';
import { entryAt, isReplaceable, refuseForeign } from './marks';
import { recognise, staysInside, type Recognised } from './recognise';
import { writeFailure, writeFile } from './write';

export interface Ownership {
  /** A file outside the folder that lists what runs wrote there. Without it, the files must speak for themselves. */
  readonly record?: string | undefined;
  /** Replaces a foreign file that is in the way. A folder is never replaced. */
  readonly force?: boolean | undefined;
  /** Tells the generated files of a folder that has no record. By default it is taken for a folder of pages. */
  recognise?(folder: string): Recognised;
}

/**
 * A folder that gets a set of generated files, and may hold other people's too. Names are below it, with `/`.
 * Call `claim`, write the files, and call `keepOnly`; or let `moveIn` do all three.
 */
export class OwnedFolder {
  private readonly known: Set<string>;
  private readonly shown: ReadonlySet<string>;

  constructor(
    readonly folder: string,
    private readonly ownership: Ownership = {},
  ) {
    const recorded = readWritten(ownership.record);
    const found = !recorded ? this.guarded('', () => (ownership.recognise ?? recognise)(folder)) : undefined;
    this.known = new Set(recorded ?? found?.generated);
    this.shown = found?.shown ?? new Set();
  }

  /** Fails if a foreign file is in the way. One that equals its `content` is not. */
  check(names: readonly string[], content?: (name: string) => string | Buffer): void {
    const isFree = (name: string): boolean =>
      entryAt(this.at(name))?.isDirectory()
        ? false
        : this.ownership.force ||
          this.known.has(name) ||
          this.shown.has(name) ||
          isReplaceable(this.at(name), content && ((): string | Buffer => content(name)));
    const blocked = this.ownership.force ? [] : this.notFolders(names);
    refuseForeign([...blocked, ...names.filter((name) => !isFree(name))].map((name) => this.at(name)));
  }

  /** Makes way for these files, or fails as `check` does, with nothing changed. */
  claim(names: readonly string[], content?: (name: string) => string | Buffer): void {
    this.check(names, content);
    for (const name of this.notFolders(names)) this.guarded(name, (file) => fs.rmSync(file, { force: true }));
    // Noted first, so that a run which is killed leaves nothing that the next takes for foreign.
    for (const name of names) this.known.add(name);
    this.save();
  }

  /** Removes what earlier runs wrote and this one did not, and the subfolders that this leaves empty. */
  keepOnly(names: readonly string[]): void {
    const kept = new Set(names);
    const stale = [...this.known].filter((name) => !kept.has(name));
    const isReal = (name: string): boolean => entryAt(this.at(name))?.isDirectory() === true;
    for (const name of stale) {
      if (foldersOf([name]).every(isReal) && entryAt(this.at(name))?.isFile()) this.guarded(name, fs.rmSync);
      this.known.delete(name);
    }
    for (const name of foldersOf(stale).reverse()) {
      if (foldersOf([`${name}/_`]).every(isReal) && fs.readdirSync(this.at(name)).length === 0)
        this.guarded(name, fs.rmdirSync);
    }
    this.save();
  }

  /** Makes the files below `source`, a scratch folder, this folder's generated files. Gives their names. */
  moveIn(source: string): string[] {
    const names = filesBelow(source, { followLinks: false }).map(({ name }) => name);
    this.claim(names, (name) => fs.readFileSync(path.join(source, name)));
    for (const name of ['', ...foldersOf(names)])
      this.guarded(name, (file) => fs.mkdirSync(file, { recursive: true }));
    for (const name of names) this.guarded(name, (file) => move(path.join(source, name), file));
    this.keepOnly(names);
    return names;
  }

  /** What lies where a subfolder must go. A link counts, since it would lead the files elsewhere. */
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

  private save(): void {
    if (this.ownership.record) writeFile(this.ownership.record, JSON.stringify([...this.known].sort()));
  }
}

/** The subfolders that names lie in, each after its parent. */
function foldersOf(names: readonly string[]): string[] {
  const folders = new Set<string>();
  for (const name of names)
    for (let end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1))
      folders.add(name.slice(0, end));
  return [...folders];
}

/** The names in a record, if it is there and whole. */
export function readWritten(file: string | undefined): string[] | undefined {
  try {
    const names = file === undefined ? undefined : (JSON.parse(fs.readFileSync(file, 'utf8')) as string[]);
    return names?.filter(staysInside);
  } catch {
    return undefined;
  }
}

function move(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    writeFile(to, fs.readFileSync(from));
  }
}
