import os from 'node:os';
import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { outlineOf } from '../../base/disk/outline';
import { writeScratchFile } from '../../base/disk/scratch';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { readState, writeState } from '../../build/record';
import { digestOf } from '../../base/disk/file-record';
import type { Project } from '../../project/project';
import { STATE_FOLDER } from '../../project/tree';
import { errorsIn, runCompiler, type Compiler, type CompilerError, type CompilerRun } from './compiler';
import { includesOf, type Includes } from './includes';

/** With fewer examples than this, precompiling the library's header takes longer than it saves. */
const MIN_JOBS_FOR_PRECOMPILING = 4;
const SHOWN_ERRORS = 3;

/** A source text to compile. Its `#include "..."` lines are relative to `folder`. */
export interface Job {
  readonly text: string;
  readonly folder: string;
}

type Results = Record<string, readonly CompilerError[] | undefined>;

/** Compiles texts against one project's headers, on all cores. It caches each result until those headers change. */
export class CompilerSession {
  private readonly includes: Includes;
  private readonly cacheFile: string;
  private cached: Results = {};
  private readonly results: Results = {};
  private headersDigest = '';
  private precompiled: string | undefined;

  /**
   * `scratch` is an empty temporary folder for the precompiled header, which is too large to cache (hundreds of
   * megabytes).
   */
  constructor(
    private readonly project: Project,
    private readonly compiler: Compiler,
    private readonly scratch: string,
    diagnostics: Diagnostics,
  ) {
    const generatedFolder = path.join(scratch, 'include');
    this.includes = includesOf(project, generatedFolder, diagnostics);
    for (const [name, text] of this.includes.generatedHeaders)
      writeScratchFile(path.join(generatedFolder, name), text);
    this.cacheFile = path.join(project.out, STATE_FOLDER, 'examples.json');
  }

  get prelude(): readonly string[] {
    return this.includes.prelude;
  }

  private run(args: readonly string[], input: string): Promise<CompilerRun> {
    const flags = [...this.includes.flags, '-w', '-fdiagnostics-color=never'];
    return runCompiler(this.compiler, [...flags, ...args], input, this.project.root);
  }

  /**
   * Checks that the headers preprocess, and loads the cached results. The cache key uses the preprocessed headers,
   * which have no comments, so editing a comment does not invalidate other examples' results.
   */
  async open(): Promise<void> {
    const { project, compiler, includes, scratch } = this;
    const outcome = await this.run(['-E', '-P', '-dD', '-x', 'c++', '-'], this.prelude.join('\n'));
    this.throwIfHeadersFailed(outcome);
    const generated = project.modules.flatMap(({ name, names }) =>
      names.map((each) => path.join(project.out, 'generated', name, `${each}.h`)),
    );
    const own = [
      ...project.headers.map(({ source }) => source),
      ...generated.filter(isFile).map((file) => Source.read(file)),
    ];
    const parts = [
      compiler.command,
      compiler.version,
      includes.flags,
      outcome.stdout,
      ...own.map(({ text }) => outlineOf(text)),
    ];
    this.headersDigest = digestOf(
      parts
        .join('\0')
        .replaceAll(scratch, '')
        .replace(/\s*\n\s*/g, '\n'),
    );
    this.cached = (readState(project, this.cacheFile) as Results | undefined) ?? {};
  }

  private throwIfHeadersFailed(outcome: CompilerRun): void {
    if (outcome.isSuccess) return;
    const errors = outcome.stderr.split('\n').filter((row) => /\berror\b/.test(row));
    const message = `the library's headers do not compile:\n${errors
      .slice(0, SHOWN_ERRORS)
      .map((row) => `  ${row}`)
      .join('\n')}`;
    const hint =
      'Install the development packages that they need, or give the flags in "exampleFlags" of gmmdoc.json, or in CXXFLAGS.';
    throw new Failure('broken-headers', undefined, message, hint);
  }

  /** Compiles the jobs that have no cached result, and returns each job's errors, in the order of `jobs`. */
  async compile(jobs: readonly Job[]): Promise<(readonly CompilerError[])[]> {
    const keys = jobs.map((job) => this.keyOf(job));
    for (const key of keys) if (Array.isArray(this.cached[key])) this.results[key] = this.cached[key];
    const pending = new Map(
      jobs.map((job, index) => [keys[index] ?? '', job] as const).filter(([key]) => !this.results[key]),
    );
    if (pending.size >= MIN_JOBS_FOR_PRECOMPILING) this.precompiled ??= await this.precompile();
    const queue = pending.entries();
    const work = async (): Promise<void> => {
      for (const [key, job] of queue) this.results[key] = await this.errorsOf(job);
    };
    // Wait for every worker even if one fails, so that the scratch folder is not deleted while a compiler uses it.
    const settled = await Promise.allSettled(Array.from({ length: os.availableParallelism() }, work));
    for (const each of settled) if (each.status === 'rejected') throw each.reason;
    return keys.map((key) => this.results[key] ?? []);
  }

  private keyOf({ text, folder }: Job): string {
    const beside = [...text.matchAll(/^\s*#\s*include\s*"(.+)"/gm)].map(([, name = '']) =>
      path.join(folder, name),
    );
    return digestOf(
      [this.headersDigest, text, ...beside.filter(isFile).map((file) => Source.read(file).text)].join('\0'),
    );
  }

  private async precompile(): Promise<string> {
    const header = path.join(this.scratch, 'prelude.h');
    writeScratchFile(header, `${this.prelude.join('\n')}\n`);
    this.throwIfHeadersFailed(await this.run(['-x', 'c++-header', header, '-o', `${header}.gch`], ''));
    return header;
  }

  private async errorsOf({ text, folder }: Job): Promise<CompilerError[]> {
    const forced = this.precompiled ? ['-include', this.precompiled] : [];
    const outcome = await this.run([...forced, '-iquote', folder, '-fsyntax-only', '-x', 'c++', '-'], text);
    const errors = errorsIn(outcome);
    // An error outside the example's lines may be in the library's headers, so compile those alone.
    if (!this.precompiled && errors.some(({ line }) => line === undefined))
      this.throwIfHeadersFailed(await this.run(['-fsyntax-only', '-x', 'c++', '-'], this.prelude.join('\n')));
    return errors;
  }

  /** Caches this run's results, except errors about a missing header, which may be installed before the next run. */
  save(): void {
    const lasting = Object.entries(this.results).filter(
      ([, errors]) => !errors?.some(({ message }) => /No such file|file not found/.test(message)),
    );
    writeState(this.project, this.cacheFile, Object.fromEntries(lasting));
  }
}
