import { Diagnostics } from '../base/diagnostics';
import { InputLog } from '../cache/input-log';
import { checkHeaderSyntax, isCppHeader } from '../generator/binding/syntax';
import type { Project } from '../project/project';
import { planDoxygenJob, type DoxygenJob } from './doxygen-job';
import type { Generation } from './generation';
import type { BuildPlan } from './plan';
import { portableFingerprint, type StageRecord } from './record';

/** The stage between the generator and Doxygen. Its record's `output` is the `input` of the site's. */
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
  // A fault in a generated header's comment is to be fixed in the .hg file or the override.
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

/** All that planning is given, besides the generated headers. */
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

/** Doxygen reads some files and variables itself. Planning reads them too, so their digests are in `log`. */
function siteInput(project: Project, job: DoxygenJob, log: InputLog): string {
  const { name, library, version, description, dependencies } = project;
  // Where a file lies does not show in the pages, nor does what else lies beside it.
  const answers = log.all.flatMap(([question, , digest]) =>
    ['folder', 'matching', 'kind'].includes(question) ? [] : digest,
  );
  const identity = [name, library, version, description];
  return portableFingerprint(project, [
    job.fingerprint,
    answers.sort(),
    identity,
    settingsOf(project),
    dependencies,
  ]);
}
