import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import type { Abi, BindingFile } from '../binding/declarations';
import { NameTable } from '../binding/names';
import type { NamedModule } from '../binding/names-wrapped';
import type { CApi } from '../capi/model';
import { moduleWriter } from '../comments/module-writer';
import type { CommentWriter } from '../comments/writer';
import { BindingModule } from './binding-module';
import { handWrittenScopes, implementationOf, taggedScopes } from './comment-names';
import type { Dependency } from './dependencies';

export interface CommentSetting {
  readonly api: CApi;
  readonly abi: Abi;
  /** All of the module's .hg files, whichever are being generated. */
  readonly files: readonly BindingFile[];
  readonly siblings: readonly NamedModule[];
  /** The dependencies' tag files. They are read when a name is first missed. */
  readonly tagFiles: readonly string[];
  readonly sourceDir: string;
}

/** Writes the doc comments of one module. */
export function createCommentWriter(setting: CommentSetting, diagnostics: Diagnostics): CommentWriter {
  const { api, abi, files, siblings, tagFiles } = setting;
  const modules = [{ files, api: () => api }, ...siblings] as const;
  const names = new NameTable({
    abi,
    modules,
    implementationOf,
    scopes: () => [
      ...handWrittenScopes(files, setting.sourceDir, diagnostics),
      ...siblings.flatMap((sibling) =>
        handWrittenScopes(sibling.files, path.dirname(sibling.files[0]?.path ?? ''), diagnostics),
      ),
      ...tagFiles.flatMap((tagFile) => diagnostics.attempt(() => taggedScopes(tagFile)) ?? []),
    ],
  });
  return moduleWriter({ api, names, diagnostics }, files, abi);
}

export interface CommentSources {
  readonly sourceDir: string;
  /** The source folders of modules whose names the comments may refer to. */
  readonly siblingDirs?: readonly string[] | undefined;
  readonly dependencies?: readonly Dependency[] | undefined;
}

/** Gives the writer for each C API that a module's files name. */
export function commentWriters(
  options: CommentSources,
  { files }: BindingModule,
  abi: Abi,
  diagnostics: Diagnostics,
): (api: CApi) => CommentWriter {
  const { sourceDir, siblingDirs = [], dependencies = [] } = options;
  const siblings = siblingDirs.map((dir) => {
    const sibling = new BindingModule(dir, { names: [] }, new Diagnostics());
    return { files: sibling.files, api: () => sibling.api() };
  });
  const tagFiles = dependencies.flatMap(({ tagFile }) => tagFile ?? []);
  const writers = new Map<CApi, CommentWriter>();
  return (api) => {
    const writer =
      writers.get(api) ??
      createCommentWriter({ api, abi, files, siblings, tagFiles, sourceDir }, diagnostics);
    writers.set(api, writer);
    return writer;
  };
}
