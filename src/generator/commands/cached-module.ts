import path from 'node:path';
import type { SeverityOverrides } from '../../base/diagnostics';
import { readBytes, writeFiles } from '../../base/files';
import { InputLog, areUnchanged, type Input } from '../../cache/input-log';
import { unchangedInputsOf, withStamps } from '../../cache/stamps';
import { CacheEntry } from '../../cache/store';
import type { FileResult, GenerationOptions, ModuleResult, TaskLog } from './generate-parallel';
import { outputNames, requireReplaceable } from './outputs';

/**
 * The cached output of a module's files. Each .hg and .ccg is an input of its own output only: other files see just a
 * copy without comments, which is tracked as a separate input. All other inputs are shared, and a change to one of them
 * outdates every file.
 */
export class CachedModule {
  private readonly entry: CacheEntry;
  private readonly startTime = Date.now();
  /** The inputs that all files depend on. Set by `restore`, if none of them has changed. */
  private sharedInputs: readonly Input[] | undefined;

  constructor(
    private readonly options: GenerationOptions,
    severities: SeverityOverrides,
  ) {
    this.entry = new CacheEntry([
      process.cwd(),
      { ...options, destDir: undefined, force: undefined },
      severities,
    ]);
  }

  /**
   * Copies the named files that are up to date from the cache to the destination folder. Undefined if there are none.
   */
  restore(names: readonly string[]): ModuleResult | undefined {
    const found = names.flatMap((name) => {
      const file = this.entry.readJson<FileResult>(`${name}.hg`);
      if (!file || !areUnchanged(file.inputs.filter((input) => this.isSourceOf(name, input)))) return [];
      const outputs = outputNames(name).flatMap((output) => {
        const content = this.entry.read(output);
        return content ? { file: path.join(this.options.destDir, output), content } : [];
      });
      return outputs.length === outputNames(name).length ? { file, outputs } : [];
    });
    const setup = this.entry.readJson<TaskLog>('setup');
    if (!setup || found.length === 0 || !(this.sharedInputs = unchangedInputsOf(this.entry)))
      return undefined;
    requireReplaceable(this.options, names);
    writeFiles(found.flatMap(({ outputs }) => outputs));
    return { setup, files: found.map(({ file }) => file) };
  }

  /**
   * Whether `result`, a mix of restored and new files, still lists every shared input. An input is logged only for the
   * first file that reads it. If that file no longer does, a restored file may still depend on it, but no log says so.
   */
  listsAllSharedInputs(result: ModuleResult): boolean {
    const listed = new Set(this.sharedInputsOf(result).map(String));
    return this.sharedInputs?.every((input) => listed.has(String(input))) ?? false;
  }

  /** Copies the generated files of `result` from the destination folder into the cache. */
  store(result: ModuleResult): void {
    const inputs = withStamps(this.sharedInputsOf(result), this.startTime);
    const parts: Record<string, unknown> = { setup: result.setup, inputs };
    for (const file of result.files.filter(({ isWritten }) => isWritten)) {
      parts[`${file.name}.hg`] = file;
      for (const output of outputNames(file.name))
        parts[output] = readBytes(path.join(this.options.destDir, output));
    }
    this.entry.write(parts);
  }

  private sharedInputsOf({ setup, files }: ModuleResult): Input[] {
    const ofFiles = files.flatMap(({ name, inputs }) =>
      inputs.filter((input) => !this.isSourceOf(name, input)),
    );
    return new InputLog().adopt(setup.inputs).adopt(ofFiles).all;
  }

  private isSourceOf(name: string, [question, file]: Input): boolean {
    return (
      question === 'file' && file.replace(/\.(?:hg|ccg)$/i, '') === path.resolve(this.options.sourceDir, name)
    );
  }
}
