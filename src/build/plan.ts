import type { SeverityOverrides } from '../base/diagnostics';
import type { Doxygen } from '../doxygen/program';
import type { Project } from '../project/project';

export type BuildStage =
  'discover' | 'wait' | 'generate' | 'doxygen' | 'postprocess' | 'book' | 'check' | 'install';

/** The settings of one build, from its command line, environment and gmmdoc.json. No stage changes them. */
export interface BuildPlan {
  readonly project: Project;
  readonly doxygen: Doxygen;
  readonly severities: SeverityOverrides;
  readonly force: boolean;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: (stage: BuildStage, done?: number, total?: number) => void;
}
