import type { Diagnostics } from '../../base/diagnostics';
import type { Abi, Declaration } from '../binding/declarations';
import type { CApi } from '../../capi/model';
import { handWrittenMembers, type MemberInFile } from '../binding/hand-written-members';
import { commentOfHandWritten, commentsOf } from '../comments/declaration-comments';
import type { WrittenComment } from '../comments/writer';
import { detectAbi } from '../module/abi';
import { BindingModule, type ModuleOptions } from '../module/binding-module';
import { commentWriters, type CommentSources } from '../module/comment-writer';
import type { Project } from '../../project/project';

/** The options and folders that a module's comments depend on. */
export interface ModuleSources extends ModuleOptions, CommentSources {
  readonly includeDirs?: readonly string[] | undefined;
  /** glibmm's ABI series. Detected if not given. */
  readonly abi?: Abi | undefined;
}

export function sourcesOf(project: Project, { sourceDir, names }: Project['modules'][number]): ModuleSources {
  const { modules, includeDirs, dependencies, girFiles, config } = project;
  return {
    sourceDir,
    names,
    includeDirs,
    abi: config.abi,
    siblingDirs: modules.map((module) => module.sourceDir).filter((other) => other !== sourceDir),
    dependencies,
    girFiles,
    findGir: config.findGir,
  };
}

export function abiOf(
  { abi, sourceDir, includeDirs = [], dependencies = [] }: ModuleSources,
  { files }: BindingModule,
): Abi {
  return (
    abi ?? detectAbi({ sourceDir, files, includeDirs, dependencies: dependencies.map(({ name }) => name) })
  );
}

export interface ProjectComment {
  readonly module: Project['modules'][number];
  readonly stem: string | undefined;
  readonly api: CApi;
  readonly declaration: Declaration | MemberInFile;
  /** A short name for the declaration that the comment documents. */
  readonly above: string;
  readonly comment: WrittenComment;
}

/** The comments that `build` would write for a project's macros and hand-written members. No C++ is generated. */
export function commentsOfProject(project: Project, diagnostics: Diagnostics): ProjectComment[] {
  return project.modules.flatMap((module) => {
    const sources = sourcesOf(project, module);
    const loaded = new BindingModule(module.sourceDir, sources, diagnostics);
    const abi = abiOf(sources, loaded);
    const writerFor = commentWriters(sources, loaded, abi, diagnostics);
    return loaded.checkedFiles().flatMap((file) =>
      [...file.declarations, ...handWrittenMembers(file)].flatMap((declaration) => {
        const written = diagnostics.attempt(() => {
          const api = loaded.api(file);
          const writer = writerFor(api);
          const comments =
            'kind' in declaration
              ? commentsOf(declaration, writer, api, abi)
              : [commentOfHandWritten(declaration, writer)];
          return comments.map((each) => ({ module, stem: file.defs?.stem, api, declaration, ...each }));
        });
        return written ?? [];
      }),
    );
  });
}
