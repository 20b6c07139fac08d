import path from 'node:path';
import { Diagnostics, Failure } from '../../base/diagnostics';
import { readOutline } from '../../base/disk/outline';
import { listMatching } from '../../base/disk/read';
import { folderPrefix } from '../../base/file-search';
import { Source } from '../../base/source';
import { FileSet } from '../binding/file-set';
import type { ParsedFile } from '../binding/pieces';
import { loadCApi } from '../../capi/load';
import type { CApi } from '../../capi/model';
import { installedGirsFor } from '../../project/installed-gir';

export interface ModuleOptions {
  /** The folder of the .defs and docs files. By default that of the .hg files. */
  readonly defsDir?: string | undefined;
  readonly girFiles?: readonly string[] | undefined;
  /** Whether installed GIR files add to the docs. By default they do, unless gmmdoc.json says otherwise. */
  readonly findGir?: boolean | undefined;
  /**
   * The .hg files to process and report errors for, without extension; by default all. The others only supply C++
   * names.
   */
  readonly names?: readonly string[] | undefined;
  /**
   * Whether to check every entry of the .defs and docs files, even unused ones. By default true, unless `names` is
   * given.
   */
  readonly checksAll?: boolean | undefined;
}

export interface CheckOptions {
  /**
   * The name of a .hg file that another process, or an earlier run, generates. That run checks all entries of the
   * file's C API, so this run skips the check.
   */
  readonly checkedWith?: string | undefined;
}

/** The files in a folder that have this extension, in any case: a map from the name without extension to the path. */
export function filesByName(sourceDir: string, extension: '.hg' | '.ccg'): Map<string, string> {
  const prefix = folderPrefix(sourceDir);
  // Only matching names are logged as an input, so an editor's backup and swap files do not outdate the cache.
  const names = listMatching(
    sourceDir,
    extension === '.hg' ? /^(?!\.)[^]*\.[hH][gG]$/ : /^(?!\.)[^]*\.[cC]{2}[gG]$/,
  );
  // If two names differ only in the extension's case, the lower-case one sorts last and so wins.
  return new Map(names.map((name) => [name.slice(0, -extension.length), prefix + name]));
}

/** The names of a folder's .hg files, without the extension. */
export function bindingNames(sourceDir: string): string[] {
  return [...filesByName(sourceDir, '.hg').keys()];
}

/** A folder of .hg files, and the C API that they wrap. */
export class BindingModule {
  /** Every readable .hg file of the folder. */
  readonly files: FileSet;
  /** The paths of the files that `options.names` selects; by default all. */
  readonly chosen: string[] = [];
  private readonly checkedElsewhere: string | undefined;
  private readonly apis = new Map<string | undefined, CApi | Failure>();

  constructor(
    readonly sourceDir: string,
    private readonly options: ModuleOptions & CheckOptions,
    private readonly diagnostics: Diagnostics,
  ) {
    const paths = filesByName(sourceDir, '.hg');
    const present = [...paths.keys()];
    const wanted = new Set(options.names ?? present);
    if (wanted.size + present.length === 0)
      throw new Failure('cannot-read', { file: sourceDir }, 'this folder has no .hg file');
    const discarded = new Diagnostics();
    const outlines: Source[] = [];
    for (const name of [...new Set([...present, ...wanted])].sort()) {
      const reporter = wanted.has(name) ? diagnostics : discarded;
      const outline = reporter.attempt(() =>
        readOutline(paths.get(name) ?? path.join(sourceDir, `${name}.hg`)),
      );
      if (outline) outlines.push(outline);
      if (outline && wanted.has(name)) this.chosen.push(outline.file);
    }
    this.files = new FileSet(outlines);
    this.checkedElsewhere = paths.get(options.checkedWith ?? '');
  }

  /** Parses the chosen files, and reports their errors. */
  checkedFiles(): ParsedFile[] {
    return this.chosen.map((file) => this.files.open(Source.read(file), this.diagnostics));
  }

  /**
   * Loads the C API that a file's `_DEFS` names; by default, that of the first file with one. May throw a `Failure`.
   */
  api(file = this.files.firstWithDefs()): CApi {
    const stem = file?.defs?.stem;
    const api = this.apis.get(stem) ?? this.load(file);
    this.apis.set(stem, api);
    if (api instanceof Failure) throw api;
    return api;
  }

  private isCheckedElsewhere(file: ParsedFile | undefined): boolean {
    const { checkedElsewhere: other, files } = this;
    return other !== undefined && files.defsOf(other)?.stem === file?.defs?.stem;
  }

  private load(file: ParsedFile | undefined): CApi | Failure {
    const { defsDir = this.sourceDir, girFiles, findGir, names, checksAll = !names } = this.options;
    try {
      const installedGirs = findGir === false ? [] : installedGirsFor(this.sourceDir);
      return loadCApi(
        {
          defsDir,
          stem: file?.defs?.stem,
          girFiles,
          installedGirs,
          wantedAt: file?.defs?.at,
          validate: checksAll && !this.isCheckedElsewhere(file),
        },
        this.diagnostics,
      );
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }
}
