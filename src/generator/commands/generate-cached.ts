import { Diagnostics, type SeverityOverrides } from '../../base/diagnostics';
import { withFolderLock } from '../../base/disk/folder-lock';
import { withScratchFolder } from '../../base/disk/scratch';
import { isFolder } from '../../base/files';
import { timed } from '../../base/timings';
import { CacheEntry, openCache } from '../../cache/store';
import { bindingNames } from '../module/binding-module';
import { CachedModule } from './cached-module';
import {
  diagnosticsOf,
  startParallelGeneration,
  type FinishGeneration,
  type GenerationOptions,
  type ModuleResult,
} from './generate-parallel';

/**
 * Cache misses within this time count as one build going through a module. Slower ones are taken for a person's edits.
 */
const RECENT_MISS_MS = 30_000;

/** Like `startParallelGeneration`, but restores the files that are up to date in the cache, and stores the others. */
export function startCachedGeneration(
  options: GenerationOptions,
  severities: SeverityOverrides,
  filesBefore = 0,
): FinishGeneration {
  if (!cacheFolderFor(options)) return startParallelGeneration(options, severities, filesBefore);
  const names = [...new Set(options.names ?? bindingNames(options.sourceDir))].sort();
  const cache = new CachedModule(options, severities);
  const restored = timed('cache', () => cache.restore(names));
  const missing = names.filter((name) => !restored?.files.some((file) => file.name === name));
  if (restored && missing.length === 0) return async () => restored;

  const start = (some: readonly string[]): FinishGeneration => {
    const checkedWith = some[0] === names[0] ? undefined : names[0];
    const checksAll = options.checksAll ?? !options.names;
    return startParallelGeneration(
      { ...options, names: some, checksAll, checkedWith, logsInputs: true },
      severities,
      filesBefore,
    );
  };
  const finish = start(missing);
  return async () => {
    const { setup, files } = await finish();
    const all = [...files, ...(restored?.files ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
    let result: ModuleResult = { setup, files: all };
    if (setup.diagnostics.some(({ severity }) => severity === 'error')) return result;
    if (restored && !cache.listsAllSharedInputs(result)) result = await start(names)();
    timed('cache', () => new Diagnostics().attempt(() => cache.store(result)));
    return result;
  };
}

/** Generates files, using the cache. This is the entry point of `gmmdoc generate` and of the gmmproc launcher. */
export async function generateWithCache(options: GenerationOptions, diagnostics: Diagnostics): Promise<void> {
  const generate = options.names?.length === 1 ? generateOneFile : startCachedGeneration;
  diagnostics.addAll(diagnosticsOf(await generate(options, diagnostics.severities)()));
}

/**
 * Meson and Automake start the generator once for each file, and most of such a run is spent loading the module. So
 * after a few cache misses in a row, one run generates the whole module into the cache for the runs that follow.
 */
function generateOneFile(options: GenerationOptions, severities: SeverityOverrides): FinishGeneration {
  const generateAlone = startParallelGeneration(options, severities);
  const folder = cacheFolderFor(options);
  const [name = ''] = options.names ?? [];
  const names = folder ? bindingNames(options.sourceDir) : [];
  if (!folder || !names.includes(name)) return generateAlone;
  const wholeModule = { ...options, names, checksAll: false };
  const restore = (): ModuleResult | undefined =>
    timed('cache', () => new CachedModule(wholeModule, severities).restore([name]));
  const misses = (): CacheEntry => new CacheEntry(['misses', process.cwd(), options.sourceDir]);
  const generateAhead = async (): Promise<ModuleResult | undefined> => {
    await withScratchFolder((destDir) => startCachedGeneration({ ...wholeModule, destDir }, severities)());
    misses().write({});
    return restore();
  };
  return async () => {
    const restored = restore();
    // Generating a whole module is wasted if no run follows, so a larger module needs more misses (up to 3) first.
    if (restored || recordMiss(misses(), name) < Math.min(3, Math.floor(names.length / 10)))
      return restored ?? generateAlone();
    // The other runs of a parallel build wait for the lock, and then find their files in the cache.
    const ahead = withFolderLock(
      folder,
      () => {},
      async () => restore() ?? generateAhead(),
    );
    return (await ahead.catch((error: unknown) => new Diagnostics().record(error))) ?? generateAlone();
  };
}

/** Records a cache miss for `name`. Returns how many of the module's other files have recently missed the cache. */
function recordMiss(entry: CacheEntry, name: string): number {
  const misses = entry.readJson<[name: string, time: number][]>('misses') ?? [];
  const others = misses.filter(([missed, time]) => missed !== name && Date.now() - time < RECENT_MISS_MS);
  entry.write({ misses: [...others, [name, Date.now()]] });
  return others.length;
}

function cacheFolderFor({ sourceDir, trace }: GenerationOptions): string | undefined {
  return !trace && isFolder(sourceDir) ? openCache().folder : undefined;
}
