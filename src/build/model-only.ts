import path from 'node:path';
import type { Api } from '../api/model';
import type { Diagnostics } from '../base/diagnostics';
import { withScratchFolder } from '../base/disk/scratch';
import { formatSettings } from '../doxygen/doxyfile';
import { XML_FOLDER, XML_ONLY } from '../doxygen/page-setup';
import { findDoxygen } from '../doxygen/program';
import { discoverProject } from '../project/project';
import type { DoxygenJob } from './doxygen-job';
import { runDoxygenJob } from './doxygen-run';
import { Generation } from './generation';
import { headerCodeOfJob } from './header-code';
import { linkedTagFiles, modelInputOf } from './job-model';
import { makeModel, readDependencies } from './model';
import type { BuildPlan } from './plan';
import { planSite } from './planning';

/**
 * Builds only a project's API model, with no guides and no pages. Writes only in `out`. Returns `undefined` after
 * errors.
 */
export async function buildModel(
  dir: string,
  out: string,
  diagnostics: Diagnostics,
): Promise<Api | undefined> {
  const discovered = discoverProject({ dir, out }, diagnostics);
  if (!discovered) return undefined;
  const project = { ...discovered, guides: [] };
  // Ignore the settings that raise warnings to errors. Such warnings are about the docs' quality, and should not stop a
  // run that needs only the model.
  const severities = Object.fromEntries(
    Object.entries(diagnostics.severities).filter(([, level]) => level !== 'error'),
  );
  diagnostics.severities = severities;
  const plan: BuildPlan = {
    project,
    doxygen: findDoxygen(),
    severities,
    force: false,
    signal: undefined,
    onProgress: () => {},
  };
  const generator = new Generation(plan);
  const generation = await generator.update(undefined);
  diagnostics.addAll(generation.diagnostics);
  if (diagnostics.hasErrors) return undefined;
  const { job: planned, record } = planSite(plan, generator);
  diagnostics.addAll(record.diagnostics);
  if (!planned || diagnostics.hasErrors) return undefined;

  const job = planned.pages.kind === 'gmmdoc' ? planned : withXmlOutput(planned);
  return withScratchFolder(async (work) => {
    const { tagText } = await runDoxygenJob(job, plan.doxygen, work, undefined, diagnostics);
    const input = modelInputOf(job, project, generator.originOf.bind(generator));
    const dependencies = readDependencies(linkedTagFiles(job));
    const { index } = makeModel(
      { ...input, xml: path.join(work, XML_FOLDER), tagText, dependencies },
      diagnostics,
    );
    return { ...index.api, code: headerCodeOfJob(job, project) };
  }, out);
}

/** Makes a job write the XML that the model is read from, for a project that is set to use Doxygen's own HTML pages. */
function withXmlOutput(job: DoxygenJob): DoxygenJob {
  const files = new Map(job.files).set(
    'Doxyfile',
    `${String(job.files.get('Doxyfile'))}${formatSettings(XML_ONLY)}`,
  );
  return { ...job, files, pages: { ...job.pages, kind: 'gmmdoc' } };
}
