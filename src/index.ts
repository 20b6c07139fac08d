export { Diagnostics, Failure, formatDiagnostic } from './base/diagnostics';
export type { Code, Diagnostic, Location, Severity } from './base/diagnostics';
export { version } from './base/version';
export { linkTo, qualifiedName, readTagFile } from './doxygen/tagfile';
export type { TagCompound, TagFile, TagMember } from './doxygen/tagfile';
export { resolveDependencies } from './pipeline/dependencies';
export type { Dependency } from './pipeline/dependencies';
