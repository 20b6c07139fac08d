import path from 'node:path';
import { Diagnostics, type Diagnostic, type SeverityOverrides } from '../../base/diagnostics';
import { InputLog, type Input } from '../../cache/input-log';
import { runWorker, startJob, type Job } from '../../cache/workers';
import type { Origins } from '../codegen/origins';
import { bindingNames } from '../module/binding-module';
import type { GeneratorOptions } from './generator';

/** A worker takes about as long to load a module as to generate this many of its files. */
const MIN_FILES_PER_PROCESS = 40;

export interface GenerationOptions extends GeneratorOptions {
  readonly recordsOrigins?: boolean;
  readonly logsInputs?: boolean;
}

/** A task's diagnostics and the inputs it read. An input that a process loads once is in the log of the first task to need it. */
export interface TaskLog {
  readonly diagnostics: readonly Diagnostic[];
  /** The files and other inputs that the task read. Empty unless `logsInputs` is set. */
  readonly inputs: readonly Input[];
}

/** The result of generating one .hg file. */
export interface FileResult extends TaskLog {
  readonly name: string;
  readonly isWritten: boolean;
  /** The source locations of the header's lines. Set only with `recordsOrigins`. */
  readonly origins?: Origins | undefined;
}

export interface ModuleResult {
  /** The diagnostics and inputs from loading what all files need, such as the m4 macros. */
  readonly setup: TaskLog;
  readonly files: readonly FileResult[];
}

/** Generates files in this process too, alongside any workers that were started, and resolves when all are done. */
export type FinishGeneration = () => Promise<ModuleResult>;

type Request = readonly [options: GenerationOptions, severities: SeverityOverrides, firstName?: string];

/**
 * The job that each process runs. A process takes its files in order, so a warning that is reported only once comes
 * with the same file as it would without workers.
 */
const GENERATION: Job<Request, { setup?: TaskLog; file?: FileResult }> = {
  program: 'generate-worker',
  async run([options, severities, firstName], indexes) {
    // A run that only restores files from the cache never loads the generator.
    const { Generator } = await import('./generator');
    const [first = 0] = indexes;
    const diagnostics = new Diagnostics(severities);
    const logged = <T>(work: () => T): [T | undefined, TaskLog] => {
      const log = options.logsInputs ? new InputLog() : undefined;
      const result = diagnostics.attempt(() => (log ? log.during(work) : work()));
      return [result, { diagnostics: diagnostics.take(), inputs: log?.all ?? [] }];
    };
    const checkedWith = options.checkedWith ?? (first > 0 ? firstName : undefined);
    const [generator, setup] = logged(() => new Generator({ ...options, checkedWith }, diagnostics));
    return indexes.map((index) => {
      const result = index === first ? { setup } : {};
      const hgFile = generator?.module.chosen[index];
      if (!generator || !hgFile) return result;
      const { name } = path.parse(hgFile);
      const [written, log] = logged(() => generator.write(hgFile));
      const origins = options.recordsOrigins ? written?.origins() : undefined;
      options.onFile?.(name, index + 1, generator.module.chosen.length);
      return { ...result, file: { name, isWritten: !!written, origins, ...log } };
    });
  },
};

/**
 * Like `generate`, with the same files and diagnostics, but uses worker processes if the module is large. `filesBefore`
 * is how many files of other modules this process will generate before it helps with this one.
 */
export function startParallelGeneration(
  options: GenerationOptions,
  severities: SeverityOverrides,
  filesBefore = 0,
): FinishGeneration {
  const names = (options.names ?? bindingNames(options.sourceDir)).toSorted();
  // Run once even with no .hg files, so that the error is reported.
  const files = names.length || 1;
  const processes = options.trace ? 1 : files / MIN_FILES_PER_PROCESS;
  const finish = startJob(GENERATION, [options, severities, names[0] ?? ''], {
    files,
    processes,
    headStart: 4 - filesBefore,
  });
  return async () => {
    const results = await finish();
    const inputs = new InputLog().adopt(results.flatMap(({ setup }) => setup?.inputs ?? [])).all;
    const diagnostics = results[0]?.setup?.diagnostics ?? [];
    return { setup: { diagnostics, inputs }, files: results.flatMap(({ file }) => file ?? []) };
  };
}

export function diagnosticsOf({ setup, files }: ModuleResult): Diagnostic[] {
  return [setup, ...files].flatMap(({ diagnostics }) => diagnostics);
}

export function inputsOf({ setup, files }: ModuleResult): Input[] {
  return [setup, ...files].flatMap(({ inputs }) => inputs);
}

export function main([taskFile]: readonly string[]): Promise<void> {
  return runWorker(GENERATION, taskFile);
}
