import { Diagnostics } from '../base/diagnostics';
import { InputLog } from '../cache/input-log';
import { checkHeaderSyntax, isCppHeader } from '../generator/binding/syntax';
import type { Project } from '../project/project';
import { planDoxygenJob, type DoxygenJob } from './doxygen-job';
import type { Generation } from './generation';
import type { BuildPlan } from './plan';
import { portableFingerprint, type StageRecord } from './record';

/**
 * The planning stage, between the generator and Doxygen: prepares Doxygen's input. The record's `output` is a hash of
 * all that the pages depend on.
 */
export function planSite(
  plan: BuildPlan,
  generator: Generation,
): { job: DoxygenJob | undefined; record: StageRecord } {
  const { project, doxygen, severities } = plan;
  const log = new InputLog();
  const diagnostics = new Diagnostics(severities);
  for (const { source } of project.headers)
    if (isCppHeader(source.file)) checkHeaderSyntax(source, diagnostics);
  const job = log.during(() =>
    diagnostics.attempt(() => planDoxygenJob(project, generator.headers(diagnostics), doxygen, diagnostics)),
  );
  const output = job ? siteInput(project, job, log) : '';
  // Report a fault in a generated header where it can be fixed: in the .hg file or the doc override.
  const traced = diagnostics.all.map((diagnostic) => {
    const { file, line } = diagnostic;
    const origin = file && line ? generator.originOf(file, line) : undefined;
    return origin && origin.file !== file ? { ...diagnostic, column: undefined, ...origin } : diagnostic;
  });
  return {
    job,
    record: { input: planningInput(plan), inputsRead: log.all, output, diagnostics: traced },
  };
}

/** A hash of the planning stage's inputs, except the generated headers. */
export function planningInput({ project, doxygen, severities }: BuildPlan): string {
  const headers = project.headers.map(({ includeName, source }) => [includeName, source.file, source.text]);
  const given = {
    ...project,
    ...NO_PLACES,
    config: settingsOf(project),
    headers,
    substitutions: [...project.substitutions],
  };
  return portableFingerprint(project, [given, doxygen.version, [...doxygen.options], severities]);
}

const NO_PLACES = { out: undefined, prefix: undefined, destdir: undefined };

function settingsOf({ config }: Project): object {
  return { ...config, ...NO_PLACES, severities: undefined };
}

/**
 * A hash of all that the pages depend on. That includes the files and environment variables that Doxygen reads by
 * itself: the planning stage reads them too, so their digests are in `log`.
 */
function siteInput(project: Project, job: DoxygenJob, log: InputLog): string {
  const { name, library, version, description, dependencies } = project;
  // Hash only contents. Paths and folder listings do not affect the pages.
  const digests = log.all.flatMap(([inputKind, , digest]) =>
    ['folder', 'matching', 'kind'].includes(inputKind) ? [] : digest,
  );
  const identity = [name, library, version, description];
  return portableFingerprint(project, [
    job.fingerprint,
    digests.sort(),
    identity,
    settingsOf(project),
    dependencies,
  ]);
}
