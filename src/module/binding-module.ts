import path from 'node:path';
import { Diagnostics, Failure } from '../base/diagnostics';
import { listFolder } from '../base/files';
import { Source } from '../base/source';
import { FileSet } from '../binding/file-set';
import type { ParsedFile } from '../binding/pieces';
import { loadCApi } from '../capi/load';
import type { CApi } from '../capi/model';

export interface ModuleOptions {
  /** Where the .defs and docs files are, if not beside the .hg files. */
  readonly defsDir?: string | undefined;
  readonly girFiles?: readonly string[] | undefined;
  /** The files whose faults are reported; by default all. The others are read only for their names. */
  readonly names?: readonly string[] | undefined;
}

/** The names of a folder's .hg files, without the extension. */
export function bindingNames(sourceDir: string): string[] {
  return listFolder(sourceDir).flatMap((name) =>
    name.endsWith('.hg') && !name.startsWith('.') ? name.slice(0, -'.hg'.length) : [],
  );
}

/** A folder of .hg files, and the C API that they wrap. */
export class BindingModule {
  /** Every readable .hg file of the folder. */
  readonly files: FileSet;
  /** Those that were asked for. */
  readonly chosen: Source[] = [];
  private readonly apis = new Map<string | undefined, CApi | Failure>();

  constructor(
    readonly sourceDir: string,
    private readonly options: ModuleOptions,
    private readonly diagnostics: Diagnostics,
  ) {
    const present = bindingNames(sourceDir);
    const wanted = new Set(options.names ?? present);
    if (wanted.size + present.length === 0)
      throw new Failure('cannot-read', { file: sourceDir }, 'this folder has no .hg file');
    const unheard = new Diagnostics();
    const sources: Source[] = [];
    for (const name of [...new Set([...present, ...wanted])].sort()) {
      const listener = wanted.has(name) ? diagnostics : unheard;
      const source = listener.attempt(() => Source.read(path.join(sourceDir, `${name}.hg`)));
      if (source) sources.push(source);
      if (source && wanted.has(name)) this.chosen.push(source);
    }
    this.files = new FileSet(sources, diagnostics.severities);
  }

  /** The chosen files, with their faults reported. */
  checkedFiles(): ParsedFile[] {
    return this.chosen.map((source) => this.files.checked(source, this.diagnostics));
  }

  /** The C API that a file's `_DEFS` names; by default, the first file that has one. Throws a `Failure`. */
  api(file = this.files.firstWithDefs()): CApi {
    const stem = file?.defs?.stem;
    const api = this.apis.get(stem) ?? this.load(file);
    this.apis.set(stem, api);
    if (api instanceof Failure) throw api;
    return api;
  }

  private load(file: ParsedFile | undefined): CApi | Failure {
    const { defsDir = this.sourceDir, girFiles, names } = this.options;
    try {
      return loadCApi(
        { defsDir, stem: file?.defs?.stem, girFiles, wantedAt: file?.defs?.at, validate: !names },
        this.diagnostics,
      );
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }
}
