import { Diagnostics } from '../../base/diagnostics';
import { once, remembering } from '../../base/remember';
import { Analysis } from '../binding/analysis';
import type { Abi } from '../binding/declarations';
import type { FileSet } from '../binding/file-set';
import { NameTable } from '../binding/names/table';
import type { NamedModule } from '../binding/names/wrapped';
import type { CApi } from '../../capi/model';
import { withCNames } from '../comments/compose/c-names';
import type { CommentWriter } from '../comments/writer';
import { moduleWriter } from '../comments/module-writer';
import { BindingModule } from './binding-module';
import { handWrittenScopes, implementationOf, implementationOutlineOf, taggedScopes } from './comment-names';
import { exampleTranslator } from './example-translator';
import type { Dependency } from '../../project/dependencies';

export interface CommentSetting {
  readonly api: CApi;
  readonly abi: Abi;
  /** All of the module's .hg files, whichever are being generated. */
  readonly files: FileSet;
  readonly siblings: readonly NamedModule[];
  /** The dependencies' Doxygen tag files. They are read only once a name is not found in the modules' macros. */
  readonly tagFiles: readonly string[];
}

/** Creates the writer of one module's doc comments. */
export function createCommentWriter(setting: CommentSetting, diagnostics: Diagnostics): CommentWriter {
  const { api, abi, files, siblings, tagFiles } = setting;
  const modules = [{ files, api: () => api }, ...siblings] as const;
  const names = new NameTable({
    abi,
    modules,
    implementationOf: implementationOutlineOf,
    scopes: () => [
      ...modules.flatMap((module) => handWrittenScopes(module.files, diagnostics)),
      ...tagFiles.flatMap((tagFile) => diagnostics.attempt(() => taggedScopes(tagFile)) ?? []),
    ],
  });
  const examples = once(() => exampleTranslator({ abi, names, modules, tagFiles }, diagnostics));
  const shared = { api, names, analysis: new Analysis(api, files, implementationOf), examples, diagnostics };
  return withCNames(moduleWriter(shared, files, abi), shared);
}

export interface CommentSources {
  readonly sourceDir: string;
  /** The source folders of modules whose names the comments may refer to. */
  readonly siblingDirs?: readonly string[] | undefined;
  readonly dependencies?: readonly Dependency[] | undefined;
}

/** Returns a function that gives the comment writer for a C API. A module's files may name several in their `_DEFS`. */
export function commentWriters(
  options: CommentSources,
  { files }: BindingModule,
  abi: Abi,
  diagnostics: Diagnostics,
): (api: CApi) => CommentWriter {
  const { siblingDirs = [], dependencies = [] } = options;
  const siblings = siblingDirs.map((dir) => {
    const sibling = new BindingModule(dir, { names: [] }, new Diagnostics());
    return { files: sibling.files, api: () => sibling.api() };
  });
  const tagFiles = dependencies.flatMap(({ tagFile }) => tagFile ?? []);
  return remembering((api) => createCommentWriter({ api, abi, files, siblings, tagFiles }, diagnostics));
}
