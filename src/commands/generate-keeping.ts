import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { Cache } from '../base/disk/cache';
import { withFolderLock } from '../base/disk/folder-lock';
import { headOf } from '../base/disk/marks';
import { ReadLog, stillHold } from '../base/disk/reads';
import { withScratchFolder } from '../base/disk/scratch';
import { stampsIfHolding } from '../base/disk/stamps';
import { isFolder, writeFiles } from '../base/files';
import { BUNDLE } from '../base/shipped';
import { bindingNames } from '../module/binding-module';
import { SharedGeneration } from './generate-shares';
import { requireReplaceable, type GeneratorOptions } from './generator';
import { KeptFiles } from './kept-files';

/** A smaller module has too little to gain. */
const LEAST_FILES = 8;
/** All of a module takes about as long as four or five runs for one file each. */
const RUNS_BEFORE_ALL = 3;

/**
 * `SharedGeneration` for a command line. What it makes is kept, and used again while all that it read is the same.
 * A build starts it for each file in turn, so the fourth such run makes the files that the later ones will ask for.
 */
export async function generateKeeping(options: GeneratorOptions, diagnostics: Diagnostics): Promise<void> {
  const all = isFolder(options.sourceDir) ? bindingNames(options.sourceDir) : [];
  // Its first line holds a hash of the code. Run from anywhere else, gmmdoc cannot tell its version that quickly.
  const program = headOf(path.join(__dirname, BUNDLE)).split('\n')[0];
  const cache = program && all.length >= LEAST_FILES && !options.trace ? Cache.open() : undefined;
  if (!cache) return void (await new SharedGeneration(options, diagnostics).finish());

  const settings = { ...options, destDir: undefined, force: undefined, names: options.names && [] };
  const key = JSON.stringify([program, process.cwd(), settings, diagnostics.severities]);
  const keeper = new Keeper(cache, key, diagnostics);
  const names = [...new Set(options.names ?? all)].sort();
  if (keeper.gives(names, options)) return;
  if (options.names && keeper.runs === RUNS_BEFORE_ALL) {
    await keeper.makeAhead({ ...options, names: all });
    if (keeper.gives(names, options)) return;
  }
  await keeper.make(options, diagnostics);
}

/** The cache's entry for one module and one set of options. */
class Keeper {
  private kept: KeptFiles;

  constructor(
    private readonly cache: Cache,
    private readonly key: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.kept = this.load();
  }

  get runs(): number {
    return this.kept.index.runs;
  }

  /** Writes and reports what a run for `names` would, if all of them are kept. */
  gives(names: readonly string[], options: GeneratorOptions): boolean {
    const found = names.length > 0 && this.kept.recall(names, options.destDir);
    if (!found) return false;
    requireReplaceable(options, names);
    this.diagnostics.addAll(found.reports);
    writeFiles(found.outputs);
    return true;
  }

  async make(options: GeneratorOptions, diagnostics: Diagnostics): Promise<void> {
    const log = new ReadLog();
    log.adopt(this.kept.index.readings);
    const outcomes = await log.during(() => new SharedGeneration(options, diagnostics, log).finish());
    // A file with an error is left to a run of its own, and an error in what they share spoils them all.
    const isSound = outcomes.common.every(({ severity }) => severity !== 'error');
    const sound = isSound ? outcomes : { common: this.kept.index.common, files: [] };
    new Diagnostics().attempt(() => {
      const before = this.cache.entry(this.key);
      this.kept = this.kept.with(sound, options.destDir, log.all);
      // Meanwhile another run of a parallel build may have got further.
      const other = KeptFiles.from(before).index;
      if (other.runs <= this.runs || !stillHold(other.readings))
        this.cache.write(this.key, this.kept.toBytes());
    });
  }

  /** The other runs of a parallel build wait, and then find their files. */
  async makeAhead(options: GeneratorOptions): Promise<void> {
    const unheard = new Diagnostics(this.diagnostics.severities);
    const work = async (): Promise<void> => {
      this.kept = this.load();
      if (this.runs > RUNS_BEFORE_ALL) return;
      await withScratchFolder((destDir) => this.make({ ...options, destDir }, unheard));
    };
    await withFolderLock(this.cache.folder, () => {}, work).catch((error: unknown) => unheard.record(error));
  }

  private load(): KeptFiles {
    const kept = KeptFiles.from(this.cache.entry(this.key));
    const stampsKey = `stamps ${this.key}`;
    const earlier = new Set(this.cache.entry(stampsKey)().toString().split('\n'));
    const stamps = stampsIfHolding(kept.index.readings, earlier);
    if (stamps?.some((stamp) => !earlier.has(stamp)))
      this.cache.write(stampsKey, Buffer.from(stamps.join('\n')));
    return stamps ? kept : KeptFiles.none;
  }
}
