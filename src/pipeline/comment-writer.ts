import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import type { Abi, BindingFile } from '../binding/declarations';
import { NameTable } from '../binding/names';
import type { BindingModule } from '../binding/names-wrapped';
import type { CApi } from '../capi/model';
import { moduleWriter } from '../comments/module-writer';
import type { CommentWriter } from '../comments/writer';
import { handWrittenScopes, implementationOf, taggedScopes } from './comment-names';

export interface CommentSetting {
  readonly api: CApi;
  readonly abi: Abi;
  /** All of the module's .hg files, whichever are being generated. */
  readonly files: readonly BindingFile[];
  readonly siblings: readonly BindingModule[];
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
