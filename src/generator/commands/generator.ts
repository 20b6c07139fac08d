import path from 'node:path';
import type { Diagnostics, Location } from '../../base/diagnostics';
import { variable } from '../../base/disk/environment';
import { isFile, isFolder, writeFiles } from '../../base/files';
import { Source } from '../../base/source';
import { timed } from '../../base/timings';
import type { Abi } from '../binding/declarations';
import { checkFinalTypes } from '../binding/ownership';
import { parseBindingSource } from '../binding/parse';
import { reportUnwrapped } from '../binding/unwrapped';
import { generateCode } from '../codegen/file';
import { loadLibrary } from '../codegen/library';
import type { Origins } from '../codegen/origins';
import type { CApi } from '../../capi/model';
import type { CommentWriter } from '../comments/writer';
import { detectAbi, gmmprocDirOf } from '../module/abi';
import { BindingModule, filesByName, type ModuleOptions, type CheckOptions } from '../module/binding-module';
import { commentWriters, type CommentSources } from '../module/comment-writer';
import { installedTagFiles, type Dependency } from '../../project/dependencies';
import { outputNames, requireReplaceable } from './outputs';

export interface GenerateOptions extends ModuleOptions, CommentSources {
  readonly destDir: string;
  /** Folders of m4 files, which are searched before those of the dependencies and of glibmm. */
  readonly includeDirs?: readonly string[] | undefined;
  /** glibmm's `gmmprocdir`, whose m4 folder has the basic conversion tables. By default it comes from pkg-config. */
  readonly gmmprocDir?: string | undefined;
  /** glibmm's ABI series. Detected if not given. */
  readonly abi?: Abi | undefined;
  /** Called with a line for each macro call. */
  readonly trace?: ((line: string) => void) | undefined;
  /** Replaces an existing file even if it is not marked as generated. */
  readonly force?: boolean | undefined;
  onFile?(name: string, done: number, total: number): void;
}

export interface GeneratedFile {
  readonly name: string;
  /** The path of NAME.h. */
  readonly header: string;
  /** Whether the header, the .cc file or the private header changed on disk. */
  readonly changed: boolean;
  /** The source location of a line of the header, in a .hg file or a docs file. */
  originOf(headerLine: number): Location | undefined;
}

export interface WrittenFile extends Omit<GeneratedFile, 'originOf'> {
  origins(): Origins;
}

export interface GeneratorOptions extends GenerateOptions, CheckOptions {
  /** If `dependencies` is not given, infers them from the installed m4 folders in `includeDirs`. */
  readonly infersDependencies?: boolean | undefined;
  /** The encoding of the .hg and .ccg files that are not UTF-8. By default Windows-1252. */
  readonly legacyEncoding?: string | undefined;
}

/**
 * The generator behind every command and launcher. A file's output does not depend on which files were generated
 * before it.
 */
export class Generator {
  readonly module: BindingModule;
  readonly abi: Abi;
  private readonly library: ReturnType<typeof loadLibrary> | undefined;
  private readonly commentsFor: (api: CApi) => CommentWriter;
  private readonly ccgFiles: ReadonlyMap<string, string>;

  /** Loads what all of a module's files share. Throws if an output would replace a file that is not generated. */
  constructor(
    private readonly options: GeneratorOptions,
    private readonly diagnostics: Diagnostics,
  ) {
    const { sourceDir, trace, infersDependencies } = options;
    this.module = timed('.hg files', () => new BindingModule(sourceDir, options, diagnostics));
    this.ccgFiles = filesByName(sourceDir, '.ccg');
    requireReplaceable(
      options,
      this.module.chosen.map((file) => path.parse(file).name),
    );
    const { abi, includeDirs } = macroSetting(options, this.module, diagnostics);
    this.abi = abi;
    this.library = unlessFailing(diagnostics, () =>
      timed('m4 files', () => loadLibrary({ abi, includeDirs, trace }, diagnostics)),
    );
    const dependencies = options.dependencies ?? (infersDependencies ? dependenciesOwning(includeDirs) : []);
    this.commentsFor = commentWriters({ ...options, dependencies }, this.module, abi, diagnostics);
  }

  /** Generates the code of a .hg file from its current text. Undefined if the file has an error. */
  make(file: string): ReturnType<typeof generateCode> | undefined {
    const { module, abi, library, diagnostics } = this;
    const read = (source: string): Source => Source.read(source, undefined, this.options.legacyEncoding);
    const hg = diagnostics.attempt(() => module.files.open(read(file), diagnostics));
    if (!hg || !library) return undefined;
    const code = unlessFailing(diagnostics, () => {
      const api = timed('C API', () => module.api(hg));
      const ccgPath = this.ccgFiles.get(hg.name);
      const ccg = ccgPath && isFile(ccgPath) ? parseBindingSource(read(ccgPath), diagnostics) : undefined;
      // The text after a syntax error was not parsed, so going on would only give false errors.
      if (!hg.isComplete || ccg?.isComplete === false) return undefined;
      reportUnwrapped(hg, module.files, api, diagnostics);
      checkFinalTypes(hg, api, diagnostics);
      const comments = this.commentsFor(api);
      return generateCode({ hg, ccg, abi, library, api, comments, trace: this.options.trace }, diagnostics);
    });
    return hg.hasErrors ? undefined : code;
  }

  write(hgFile: string): WrittenFile | undefined {
    const code = timed('C++ and comments', () => this.make(hgFile));
    if (!code) return undefined;
    const { name } = path.parse(hgFile);
    const inDestDir = (file: string): string => path.join(this.options.destDir, file);
    const [header, implementation, privateHeader] = outputNames(name);
    const written = this.diagnostics.attempt(() =>
      writeFiles([
        { file: inDestDir(header), content: code.header.text },
        { file: inDestDir(implementation), content: code.source },
        { file: inDestDir(privateHeader), content: code.privateHeader },
      ]),
    );
    return (
      written && {
        name,
        header: inDestDir(header),
        changed: written.length > 0,
        origins: code.header.origins,
      }
    );
  }
}

/** Runs `work` and returns its result, or `undefined` if it reports or throws an error. */
function unlessFailing<T>(diagnostics: Diagnostics, work: () => T): T | undefined {
  const errorsBefore = diagnostics.errorReports;
  const result = diagnostics.attempt(work);
  return diagnostics.errorReports === errorsBefore ? result : undefined;
}

/**
 * The libraries that installed these folders, as LIBDIR/MODULE/proc/m4. Their tag files supply C++ names for the
 * comments.
 */
function dependenciesOwning(includeDirs: readonly string[]): Dependency[] {
  const modules = includeDirs.flatMap(
    (folder) => /([^\\/]+)[\\/]proc[\\/]+m4[\\/]?$/.exec(folder)?.[1] ?? [],
  );
  return installedTagFiles(modules).map((tagFile) => ({
    name: path.parse(tagFile).name,
    tagFile,
    m4Dirs: [],
  }));
}

/** A module's ABI series, and the folders to search for its m4 files, in order. */
export function macroSetting(
  options: GenerateOptions,
  { files }: BindingModule,
  diagnostics: Diagnostics,
): { abi: Abi; includeDirs: string[] } {
  const { sourceDir, includeDirs: ownDirs = [], dependencies = [] } = options;
  const gmmprocDir = options.gmmprocDir ?? variable('GMMPROC_DIR');
  for (const dir of ownDirs.filter((each) => !isFolder(each))) {
    diagnostics.report('missing-macro-folder', { file: dir }, 'this folder of macro files does not exist');
  }
  const tablesIn = (dir: string | undefined): string[] =>
    dir && isFolder(path.join(dir, 'm4')) ? [path.join(dir, 'm4')] : [];
  const includeDirs = [...ownDirs, ...dependencies.flatMap(({ m4Dirs }) => m4Dirs), ...tablesIn(gmmprocDir)];
  const abi =
    options.abi ??
    detectAbi({ sourceDir, files, includeDirs, dependencies: dependencies.map(({ name }) => name) });
  const hasTables = includeDirs.some((dir) => isFile(path.join(dir, 'base.m4')));
  return { abi, includeDirs: hasTables ? includeDirs : [...includeDirs, ...tablesIn(gmmprocDirOf(abi))] };
}
