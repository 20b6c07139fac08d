import path from 'node:path';
import { Diagnostics, type Diagnostic } from '../base/diagnostics';
import { writeFile } from '../base/files';
import { findDoxygen, type Doxygen } from '../doxygen/program';
import { parseWarnings } from '../doxygen/warnings';
import { Generation } from './generation';
import { installReference } from './install';
import { readRecord, replay, writeRecord } from './record';
import { buildSite, referencePaths, siteFingerprint, type SiteStage } from './site';
import { planDoxygenJob, type DoxygenJob } from './doxygen-job';
import { withFolderLock } from '../base/disk/folder-lock';
import { discoverProject, type Project, type ProjectOptions } from '../project/project';
import { STATE_FOLDER } from '../project/tree';

export type BuildStage = 'discover' | 'wait' | 'generate' | SiteStage | 'install';

export interface BuildOptions extends ProjectOptions {
  /** Runs every stage, also where nothing seems to have changed. */
  readonly force?: boolean | undefined;
  /** Stops Doxygen, and with it the build. */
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
  /** Where the pages were installed, with `destdir` in front. */
  readonly installedHtml?: string | undefined;
}

/** Takes a project from its sources to its docs. Gives `undefined` if errors left the docs as they were. */
export async function build(
  options: BuildOptions,
  diagnostics: Diagnostics,
): Promise<BuildResult | undefined> {
  options.onProgress?.('discover');
  const project = discoverProject(options, diagnostics);
  return project && buildProject(project, options, diagnostics);
}

export async function buildProject(
  project: Project,
  options: BuildOptions,
  diagnostics: Diagnostics,
): Promise<BuildResult | undefined> {
  try {
    const doxygen = findDoxygen();
    const onWait = (): void => options.onProgress?.('wait');
    return await withFolderLock(path.join(project.out, STATE_FOLDER), onWait, () =>
      runStages(project, doxygen, options, diagnostics),
    );
  } catch (error) {
    diagnostics.record(error);
    return undefined;
  }
}

async function runStages(
  project: Project,
  doxygen: Doxygen,
  options: BuildOptions,
  diagnostics: Diagnostics,
): Promise<BuildResult | undefined> {
  const { onProgress, signal, force } = options;
  const errorsBefore = diagnostics.errorReports;
  const last = force ? {} : readRecord(project);
  // Only a folder that gmmdoc chose is sure to be its own.
  if (!options.out && !project.config.out) writeFile(path.join(project.out, '.gitignore'), '*\n');

  const generator = new Generation(project, (done, total) => onProgress?.('generate', done, total));
  const generation = generator.update(last.generation);
  replay(generation.diagnostics, diagnostics);
  if (diagnostics.errorReports > errorsBefore) return undefined;

  const job = planDoxygenJob(project, generator.headers(diagnostics), doxygen, diagnostics);
  const current =
    last.site?.input === job.fingerprint && last.site.output === siteFingerprint(project)
      ? last.site
      : undefined;
  const site =
    current ?? (await buildSite(project, job, doxygen, { onStage: (stage) => onProgress?.(stage), signal }));
  const warnings =
    (current && generation === last.generation && last.warnings) ||
    traceWarnings(site.doxygenLog, job, generator);
  writeRecord(project, { generation, site, warnings });
  replay([...warnings, ...site.diagnostics], diagnostics);

  const result = { project, ...referencePaths(project), pages: site.pages, ranDoxygen: !current };
  if (!project.prefix || diagnostics.errorReports > errorsBefore) return result;
  onProgress?.('install');
  return { ...result, installedHtml: await installReference(project, project.prefix, diagnostics) };
}

/** Moves each of Doxygen's warnings from its copy of a header to the line that caused it. */
function traceWarnings(log: string, { sources }: DoxygenJob, generator: Generation): Diagnostic[] {
  const traced = new Diagnostics();
  for (const { file, line, message } of parseWarnings(log)) {
    const source = sources.get(file ?? '');
    traced.report('doxygen-warning', source && generator.originOf(source.file, line ?? 1), message);
  }
  return traced.all;
}
