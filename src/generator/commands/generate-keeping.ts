import { Diagnostics, type SeverityOverrides } from '../../base/diagnostics';
import { Cache } from '../../cache/cache';
import { withFolderLock } from '../../base/disk/folder-lock';
import { stillHold } from '../../cache/reads';
import { withScratchFolder } from '../../base/disk/scratch';
import { stampsIfHolding } from '../../cache/stamps';
import { isFolder, writeFiles } from '../../base/files';
import { bundleMarkIn } from '../../base/fingerprint';
import { bindingNames } from '../module/binding-module';
import { pkgConfigState } from '../../project/pkg-config-state';
import {
  reportsOf,
  startShares,
  type Outcomes,
  type SharedOptions,
  type StartedGeneration,
} from './generate-shares';
import { requireReplaceable } from './generator';
import { KeptFiles, type Recalled } from './kept-files';

/** A smaller module has too little to gain. */
const LEAST_FILES = 8;
/** All of a module takes about as long as four or five runs for one file each. */
const RUNS_BEFORE_ALL = 3;

/** `startShares`, but what it makes is kept, and used again while all that it read is the same. */
export function startKeeping(options: SharedOptions, severities: SeverityOverrides): StartedGeneration {
  const keeper = Keeper.open(options, severities);
  if (!keeper) return startShares(options, severities);
  // A build has other work first, which then leaves time for this.
  const started = keeper.start(options, setImmediate);
  return { finish: () => started.finish().finally(() => setImmediate(() => keeper.cache.close())) };
}

/** For a command line. A build starts it for each file in turn, so the fourth such run makes the later ones' files. */
export async function generateKeeping(options: SharedOptions, diagnostics: Diagnostics): Promise<void> {
  const keeper = Keeper.open(options, diagnostics.severities);
  if (keeper?.isBehind(options)) await keeper.makeAhead(options);
  const started = keeper?.start(options) ?? startShares(options, diagnostics.severities);
  diagnostics.addAll(reportsOf(await started.finish()));
}

/** The cache's entry for one module and one set of options. */
class Keeper {
  private kept: KeptFiles;

  private constructor(
    readonly cache: Cache,
    private readonly key: string,
    private readonly all: readonly string[],
    private readonly severities: SeverityOverrides,
  ) {
    this.kept = this.load();
  }

  static open(options: SharedOptions, severities: SeverityOverrides): Keeper | undefined {
    const all = isFolder(options.sourceDir) ? bindingNames(options.sourceDir) : [];
    // Run from anywhere but the bundle, gmmdoc cannot be sure of its version.
    const program = bundleMarkIn(__dirname);
    const cache = program && all.length >= LEAST_FILES && !options.trace ? Cache.open() : undefined;
    if (!cache) return undefined;
    // The first of the names tells of the entries that no file uses.
    const names = options.checksAll ? options.names : options.names && [];
    const settings = { ...options, destDir: undefined, force: undefined, names };
    return new Keeper(cache, JSON.stringify([program, process.cwd(), settings, severities]), all, severities);
  }

  /** `schedule` says when to write the cache. */
  start(options: SharedOptions, schedule = (work: () => void): unknown => work()): StartedGeneration {
    const names = [...new Set(options.names ?? this.all)].sort();
    const recalled = names.flatMap((name) => this.kept.recall(name, options.destDir) ?? []);
    if (recalled.length > 0) requireReplaceable(options, names);
    const recalledNames = new Set(recalled.map(({ outcome }) => outcome.name));
    const missing = names.filter((name) => !recalledNames.has(name));
    if (recalled.length > 0 && missing.length === 0)
      return { finish: async () => withRecalled({ common: this.kept.index.common, files: [] }, recalled) };

    const make = (some: readonly string[]): StartedGeneration => {
      const checkedWith = some[0] === names[0] ? undefined : names[0];
      const checksAll = options.checksAll ?? !options.names;
      return startShares(
        { ...options, names: some, checksAll, checkedWith, tellsReadings: true },
        this.severities,
      );
    };
    const started = make(missing);
    return {
      finish: async () => {
        let made = await started.finish();
        // An error in what the files share is left for each run to find.
        if (made.common.reports.some(({ severity }) => severity === 'error'))
          return withRecalled(made, recalled);
        if (!this.kept.agreesWith(made)) {
          this.kept = KeptFiles.none;
          if (recalled.splice(0).length > 0) made = await make(names).finish();
        }
        schedule(() => this.keep(made, options));
        return withRecalled(made, recalled);
      },
    };
  }

  /** Whether this is one more of a row of runs that each miss other files. */
  isBehind({ names, destDir }: SharedOptions): boolean {
    const others = this.kept.index.misses.filter((missed) => missed !== names?.[0]);
    return others.length >= RUNS_BEFORE_ALL && !!names?.some((name) => !this.kept.recall(name, destDir));
  }

  /** The other runs of a parallel build wait, and then find their files. */
  async makeAhead(options: SharedOptions): Promise<void> {
    const work = async (): Promise<void> => {
      this.kept = this.load();
      if (!this.isBehind(options)) return;
      await withScratchFolder((destDir) => this.start({ ...options, names: this.all, destDir }).finish());
    };
    await withFolderLock(this.cache.folder, () => {}, work).catch((error: unknown) =>
      new Diagnostics().record(error),
    );
  }

  private keep(made: Outcomes, options: SharedOptions): void {
    const { names = this.all } = options;
    const missed =
      names.length < this.all.length ? [...new Set([...this.kept.index.misses, ...names.slice(0, 1)])] : [];
    new Diagnostics().attempt(() => {
      const other = KeptFiles.from(this.cache.entry(this.key));
      this.kept = this.kept.with(made, options, missed);
      // Meanwhile another run of a parallel build may have got further.
      if (other.index.files.length <= this.kept.index.files.length || !stillHold(other.sharedReadings))
        this.cache.write(this.key, this.kept.toBytes());
    });
  }

  private load(): KeptFiles {
    const kept = KeptFiles.from(this.cache.entry(this.key));
    const stampsKey = `stamps ${this.key}`;
    const earlier = new Set(this.cache.entry(stampsKey)().toString().split('\n'));
    const stamps = stampsIfHolding(kept.sharedReadings, earlier, pkgConfigState);
    if (stamps?.some((stamp) => !earlier.has(stamp)))
      this.cache.write(stampsKey, Buffer.from(stamps.join('\n')));
    return stamps ? kept : KeptFiles.none;
  }
}

/** Writes the recalled files, and puts them among the others. */
function withRecalled({ common, files }: Outcomes, recalled: readonly Recalled[]): Outcomes {
  writeFiles(recalled.flatMap(({ outputs }) => outputs));
  const all = [...files, ...recalled.map(({ outcome }) => outcome)];
  return { common, files: all.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
