export { Diagnostics, Failure, formatDiagnostic } from './base/diagnostics';
export type { Code, Diagnostic, Location, Severity } from './base/diagnostics';
export { version } from './base/version';
export { linkTo, qualifiedName, readTagFile } from './doxygen/tagfile';
export type { TagCompound, TagFile, TagMember } from './doxygen/tagfile';
export { resolveDependencies } from './project/dependencies';
export type { Dependency } from './project/dependencies';
export { postprocess, type PostprocessResult } from './mm-common/commands/postprocess';
export { install, type InstallOptions, type InstallResult } from './mm-common/commands/install';
export { parseLinkMapping, type LinkMapping } from './mm-common/html/link-mapping';
export { devhelp, type DevhelpOptions } from './mm-common/commands/devhelp';
export { manual, type ManualOptions } from './mm-common/commands/manual';
export { docset, type DocsetOptions } from './mm-common/commands/docset';
export { check, type CheckOptions, type CheckResult } from './mm-common/commands/check';
export type { DeadLink } from './mm-common/html/link-check';
export { init, type InitOptions, type InitResult } from './scaffold';
export type { ProjectNames } from './scaffold/names';
export type { WrappedSources } from './scaffold/wrapped-sources';
export { placeMesonTools, type MesonToolsOptions } from './mm-common/dropin/meson/tools';
export {
  generate,
  type GenerateOptions,
  type GenerateResult,
  type GeneratedFile,
} from './generator/commands/generate';
export type { Abi } from './generator/binding/declarations';
export { wrapInit, type WrapInitOptions } from './generator/commands/wrap-init';
export { examples } from './examples';
export type { CheckedExample, ExamplesOptions, ExamplesResult, ExampleUse } from './examples';
export { build } from './build/build';
export type { BuildOptions, BuildResult, BuildStage } from './build/build';
export type { Config } from './project/config';
export { discoverProject } from './project/project';
export type { Project, ProjectOptions } from './project/project';
export { watch } from './build/watch';
export type { Watcher, WatchOptions } from './build/watch';
export { loadCApi, type CApiOptions } from './capi/load';
export type { CApi } from './capi/model';
export { writeDefs, type DefsOptions } from './generator/commands/defs';
export {
  comment,
  type CommentOptions,
  type FoundComment,
  type SentenceChange,
} from './generator/commands/comment';
export { doubts, type CommentDoubt, type DoubtsOptions } from './generator/commands/doubts';
export type { Comment, CommentPart } from './generator/comments/writer';
export {
  coverage,
  type CoverageOptions,
  type KindCoverage,
  type ModuleCoverage,
} from './generator/commands/coverage';
export type { GirInitOptions } from './scaffold/gir';
export { initFromGir } from './release/update/init';
export { update, type UpdateOptions, type UpdateResult } from './release/update';
export type { ManualItem } from './release/update/report';
export { readApi } from './doxygen/model-file';
export type * from './api/model';
export type * from './api/doc';
export type { Link, SourcePosition } from './api/link';
export type { Type, TypeName } from './api/type';
export { site, type SiteOptions, type SiteResult } from './build/gather-site';
export { diff } from './release/diff';
export type { ApiChange, ComparedLibrary, DiffOptions, DiffResult, VersionNote } from './release/diff/result';
