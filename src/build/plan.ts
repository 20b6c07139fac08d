import type { SeverityOverrides } from '../base/diagnostics';
import type { Doxygen } from '../doxygen/program';
import type { Project } from '../project/project';

export type BuildStage =
  'discover' | 'wait' | 'generate' | 'doxygen' | 'postprocess' | 'book' | 'check' | 'install';

/** A build's options, flags, variables and gmmdoc.json, worked out once. No stage changes it. */
export interface BuildPlan {
  readonly project: Project;
  readonly doxygen: Doxygen;
  readonly severities: SeverityOverrides;
  readonly force: boolean;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: (stage: BuildStage, done?: number, total?: number) => void;
}
