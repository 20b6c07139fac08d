import path from 'node:path';
import { Diagnostics, type Diagnostic } from '../base/diagnostics';
import { withFolderLock } from '../base/disk/folder-lock';
import { removeTemporaries } from '../base/disk/write';
import type { Input } from '../cache/input-log';
import { exists, writeFile } from '../base/files';
import { timed } from '../base/timings';
import { findDoxygen } from '../doxygen/program';
import { parseWarnings } from '../doxygen/warnings';
import { ProjectDoxyfile } from '../project/project-doxyfile';
import { discoverProject, type Project, type ProjectOptions } from '../project/project';
import { STATE_FOLDER } from '../project/tree';
import { cFunctionsOf } from './c-functions';
import type { DoxygenJob } from './doxygen-job';
import { Generation } from './generation';
import { installReference } from './install';
import type { BuildPlan, BuildStage } from './plan';
import { planningInput, planSite } from './planning';
import { isCurrent, readRecord, writeRecord, type BuildRecord, type SiteRecord } from './record';
import { referencePaths, siteFingerprint } from './reference-folder';
import { buildSite } from './site';

export type { BuildStage };

export interface BuildOptions extends ProjectOptions {
  /** Run every stage even if it is up to date, and overwrite output files that gmmdoc did not write. */
  readonly force?: boolean | undefined;
  /** Aborting this signal stops Doxygen, and with it the build. */
  readonly signal?: AbortSignal | undefined;
  onProgress?(stage: BuildStage, done?: number, total?: number): void;
}

export interface BuildResult {
  readonly project: Project;
  readonly html: string;
  readonly tagFile: string;
  readonly book: string;
  readonly pages: number;
  /** False if the pages were up to date. */
  readonly ranDoxygen: boolean;
  /** The folder that the pages were installed in, including any `destdir` (staging) prefix. Absent if not installed. */
  readonly installedHtml?: string | undefined;
}

/** Builds a project's docs from its sources. Returns `undefined` if errors left the docs unchanged. */
export async function build(
  options: BuildOptions,
  diagnostics: Diagnostics,
): Promise<BuildResult | undefined> {
  options.onProgress?.('discover');
  const project = timed('discover', () => discoverProject(options, diagnostics));
  return project && buildProject(project, options, diagnostics);
}

/** The callbacks through which `--watch` follows a build. */
export interface BuildListener {
  /** Called with the inputs that each stage read, even if the stage then failed. */
  onRead?(inputsRead: readonly Input[]): void;
  /** Called with the Doxygen job that the current pages come from. `isNew` is false if the pages were up to date. */
  onSite?(plan: BuildPlan, job: DoxygenJob, isNew: boolean): void;
}

export async function buildProject(
  project: Project,
  options: BuildOptions,
  diagnostics: Diagnostics,
  listener: BuildListener = {},
): Promise<BuildResult | undefined> {
  try {
    const plan: BuildPlan = Object.freeze({
      project,
      doxygen: findDoxygen(),
      severities: Object.freeze({ ...diagnostics.severities }),
      force: options.force ?? false,
      signal: options.signal,
      onProgress: (...progress: Parameters<BuildPlan['onProgress']>) => options.onProgress?.(...progress),
    });
    const onWait = (): void => plan.onProgress('wait');
    return await withFolderLock(path.join(project.out, STATE_FOLDER), onWait, () => {
      for (const folder of ['', STATE_FOLDER]) removeTemporaries(path.join(project.out, folder));
      const ignoreFile = path.join(project.out, '.gitignore');
      // Add a .gitignore only to the default output folder. One that the user chose may hold files that belong in git.
      if (!options.out && !project.config.out && !exists(ignoreFile)) writeFile(ignoreFile, '*\n');
      return runStages(plan, diagnostics, listener);
    });
  } catch (error) {
    diagnostics.record(error);
    return undefined;
  }
}

async function runStages(
  plan: BuildPlan,
  diagnostics: Diagnostics,
  { onRead, onSite }: BuildListener,
): Promise<BuildResult | undefined> {
  const { project } = plan;
  const errorsBefore = diagnostics.errorReports;
  const hasFailed = (): boolean => diagnostics.errorReports > errorsBefore;
  const last: Partial<BuildRecord> = plan.force ? {} : readRecord(project);

  const generator = new Generation(plan);
  const generation = await timed('generate', () => generator.update(last.generation));
  onRead?.(generation.inputsRead);
  diagnostics.addAll(generation.diagnostics);
  if (hasFailed()) return undefined;

  const finish = async (site: SiteRecord, warnings: readonly Diagnostic[]): Promise<BuildResult> => {
    diagnostics.addAll([...warnings, ...site.diagnostics]);
    const result = { project, ...referencePaths(project), pages: site.pages, ranDoxygen: site !== last.site };
    if (!project.prefix || hasFailed()) return result;
    plan.onProgress('install');
    return {
      ...result,
      installedHtml: await installReference(project, project.prefix, diagnostics, plan.force),
    };
  };

  // If nothing has changed, skip planning the Doxygen job too. `--watch` (which sets `onSite`) always needs that job.
  if (!onSite && generation === last.generation && hasCurrentSite(last, plan) && !hasInputFilter(project)) {
    diagnostics.addAll(last.planning.diagnostics);
    return finish(last.site, last.warnings);
  }

  const { job, record: planning } = timed('Doxygen input', () => planSite(plan, generator));
  onRead?.(planning.inputsRead);
  diagnostics.addAll(planning.diagnostics);
  if (!job || hasFailed()) return undefined;

  const input = planning.output;
  const originOf = generator.originOf.bind(generator);
  const cFunctions = cFunctionsOf(project);
  const site =
    !hasInputFilter(project) &&
    isCurrent(last.site, input, () => siteFingerprint(project)) &&
    (generation === last.generation || last.site.cFunctions === cFunctions.fingerprint())
      ? last.site
      : {
          input,
          ...(await timed('site', () => buildSite(plan, job, originOf, cFunctions.read))),
          cFunctions: cFunctions.fingerprint(),
        };
  onRead?.(site.inputsRead);
  const warnings = traceWarnings(site.doxygenLog, job, generator);
  writeRecord(project, { generation, planning, site, warnings });
  onSite?.(plan, job, site !== last.site);
  return finish(site, warnings);
}

/**
 * Whether the project's Doxyfile has an input filter. A filter may read any file, so the pages never count as up to
 * date.
 */
function hasInputFilter(project: Project): boolean {
  const ignored = new Diagnostics();
  return (
    project.config.doxyfile !== undefined &&
    ignored.attempt(() => new ProjectDoxyfile(project, ignored).hasFilter) === true
  );
}

/** Whether the two stages after the generator, planning and making the pages, are both up to date. */
function hasCurrentSite(last: Partial<BuildRecord>, plan: BuildPlan): last is BuildRecord {
  const { planning, site } = last;
  return (
    isCurrent(planning, planningInput(plan), () => site?.input ?? '') &&
    isCurrent(site, planning.output, () => siteFingerprint(plan.project))
  );
}

/**
 * Turns Doxygen's log into diagnostics, each at the source line that caused it and not in Doxygen's copy of the header.
 */
function traceWarnings(log: string, { sources }: DoxygenJob, generator: Generation): Diagnostic[] {
  const traced = new Diagnostics();
  for (const { file, line, message } of parseWarnings(log)) {
    const source = sources.get(file ?? '');
    traced.report('doxygen-warning', source && generator.originOf(source.file, line ?? 1), message);
  }
  return traced.all;
}
