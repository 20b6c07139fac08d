import path from 'node:path';
import { Diagnostics, type Location } from '../base/diagnostics';
import { isFile, isFolder, writeFiles } from '../base/files';
import type { Source } from '../base/source';
import type { Abi } from '../binding/declarations';
import { checkFinalTypes } from '../binding/ownership';
import { parseBindingFile } from '../binding/parse';
import { reportUnwrapped } from '../binding/unwrapped';
import { generateCode } from '../codegen/file';
import { loadLibrary } from '../codegen/library';
import { detectAbi, gmmprocDirOf } from '../module/abi';
import { BindingModule, type ModuleOptions } from '../module/binding-module';
import { commentWriters, type CommentSources } from '../module/comment-writer';

export interface GenerateOptions extends ModuleOptions, CommentSources {
  readonly destDir: string;
  /** Folders of m4 files, which are searched before those of the dependencies and of glibmm. */
  readonly includeDirs?: readonly string[] | undefined;
  /** glibmm's `gmmprocdir`, whose m4 folder has the basic tables. By default pkg-config is asked. */
  readonly gmmprocDir?: string | undefined;
  /** Detected when not given. */
  readonly abi?: Abi | undefined;
  /** Hears of each macro call. */
  readonly trace?: ((line: string) => void) | undefined;
  onFile?(name: string, done: number, total: number): void;
}

export interface GeneratedFile {
  readonly name: string;
  /** The path of NAME.h. */
  readonly header: string;
  /** Whether any of its three files was written. */
  readonly changed: boolean;
  /** Where a line of the header came from: a .hg file, or a docs file. */
  originOf(headerLine: number): Location | undefined;
}

export interface GenerateResult {
  /** From `_DEFS`: the folder that the headers are included from. */
  readonly module: string | undefined;
  readonly abi: Abi;
  /** A file that has an error is not written, and not listed. */
  readonly files: readonly GeneratedFile[];
}

/** Writes NAME.h, NAME.cc and private/NAME_p.h for each chosen .hg file. */
export function generate(options: GenerateOptions, diagnostics: Diagnostics): GenerateResult {
  const { module, abi, write } = prepareGeneration(options, diagnostics);
  const files = module.chosen.flatMap((source, index) => {
    const file = write(source);
    options.onFile?.(path.basename(source.file, '.hg'), index + 1, module.chosen.length);
    return file ?? [];
  });
  return { module: module.files.firstWithDefs()?.defs?.module, abi, files };
}

export interface Generation {
  readonly module: BindingModule;
  readonly abi: Abi;
  /** Gives nothing for a file that has an error. No file's result depends on which were written before. */
  write(source: Source): GeneratedFile | undefined;
}

/** Reads what all of a module's files share. */
export function prepareGeneration(options: GenerateOptions, diagnostics: Diagnostics): Generation {
  const { sourceDir, destDir, trace } = options;
  const module = new BindingModule(sourceDir, options, diagnostics);
  const { abi, includeDirs } = macroSetting(options, module, diagnostics);
  const library = unlessFailing(diagnostics, () => loadLibrary({ abi, includeDirs, trace }, diagnostics));
  const commentsFor = commentWriters(options, module, abi, diagnostics);

  const write = (source: Source): GeneratedFile | undefined => {
    const hg = module.files.checked(source, diagnostics);
    if (!library) return undefined;
    const { name } = hg;
    const api = module.api(hg);
    const code = unlessFailing(diagnostics, () => {
      const ccgPath = path.join(sourceDir, `${name}.ccg`);
      const ccg = isFile(ccgPath) ? parseBindingFile(ccgPath, diagnostics) : undefined;
      // What follows a fault in the syntax is unread, so going on would only give false errors.
      if (!hg.isComplete || ccg?.isComplete === false) return undefined;
      reportUnwrapped(hg, module.files, api, diagnostics);
      checkFinalTypes(hg, api, diagnostics);
      return generateCode({ hg, ccg, abi, library, api, comments: commentsFor(api), trace }, diagnostics);
    });
    if (!code || hg.hasErrors) return undefined;
    const header = path.join(destDir, `${name}.h`);
    const written = writeFiles([
      { file: header, content: code.header.text },
      { file: path.join(destDir, `${name}.cc`), content: code.source },
      { file: path.join(destDir, 'private', `${name}_p.h`), content: code.privateHeader },
    ]);
    return { name, header, changed: written.length > 0, originOf: code.header.originOf };
  };
  return { module, abi, write: (source) => diagnostics.attempt(() => write(source)) };
}

/** What `work` gives, unless it reports or throws an error. */
function unlessFailing<T>(diagnostics: Diagnostics, work: () => T): T | undefined {
  const errorsBefore = diagnostics.errorReports;
  const result = diagnostics.attempt(work);
  return diagnostics.errorReports === errorsBefore ? result : undefined;
}

function macroSetting(
  options: GenerateOptions,
  { files }: BindingModule,
  diagnostics: Diagnostics,
): { abi: Abi; includeDirs: string[] } {
  const { sourceDir, includeDirs: ownDirs = [], dependencies = [], gmmprocDir } = options;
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
