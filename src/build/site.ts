import path from 'node:path';
import { Diagnostics, Failure } from '../base/diagnostics';
import { discard, withScratchFolder } from '../base/disk/scratch';
import { writeFile } from '../base/files';
import { Source } from '../base/source';
import { check } from '../mm-common/commands/check';
import { devhelp } from '../mm-common/commands/devhelp';
import { markingBareNames } from '../doxygen/tag-text';
import { PageReader } from '../mm-common/html/pages/page-reader';
import type { Project } from '../project/project';
import { STATE_FOLDER } from '../project/tree';
import type { DoxygenJob } from './doxygen-job';
import { runDoxygenJob } from './doxygen-run';
import { finishSite, readLinkedTags } from './finish-site';
import type { BuildPlan } from './plan';
import { stageLog, type SiteRecord } from './record';
import { putInPlace, referencePaths, siteFingerprint } from './reference-folder';

function bookTitle({ config, library }: Project): string {
  return config.title ?? `${library} Reference Manual`;
}

/** Makes the pages, the tag file and the book out of sight, and only then puts them in place. */
export async function buildSite(plan: BuildPlan, job: DoxygenJob): Promise<Omit<SiteRecord, 'input'>> {
  const { project } = plan;
  const scratch = path.join(project.out, STATE_FOLDER, 'work');
  const log = stageLog(project);
  // A killed run may have left its folder.
  discard(scratch);
  try {
    const made = await log.during(() => withScratchFolder((work) => makeSite(plan, job, work), scratch));
    return { ...made, readings: log.all, output: siteFingerprint(project) };
  } finally {
    discard(scratch);
  }
}

async function makeSite(
  plan: BuildPlan,
  job: DoxygenJob,
  work: string,
): Promise<Pick<SiteRecord, 'diagnostics' | 'pages' | 'doxygenLog'>> {
  const { project, onProgress } = plan;
  const diagnostics = new Diagnostics();
  const target = referencePaths(project);
  const html = path.join(work, 'html');

  onProgress('doxygen');
  const running = runDoxygenJob(job, plan.doxygen, work, plan.signal, diagnostics);
  // Doxygen leaves the other cores idle.
  const linked = readLinkedTags(job.pages, (name) => importedTagFile(job, name));
  const reader = new PageReader(html);
  if (job.pages.kind === 'gmmdoc') await reader.readDuring(running);
  const { log, tagText: rawTags } = await running;

  onProgress('postprocess');
  const raw = {
    html,
    reader,
    tagFile: new Source(target.tagFile, rawTags),
    setup: job.pages,
    linked,
  };
  const { pages, tagText, faultyPages } = await finishSite(raw, diagnostics, () => onProgress('check'));

  onProgress('book');
  const indexes = path.join(work, 'indexes');
  const tagFile = path.join(indexes, path.basename(target.tagFile));
  writeFile(tagFile, tagText);
  const book = await devhelp(
    { tagFile, html, name: project.name, title: bookTitle(project), linkPrefix: 'html/' },
    diagnostics,
  );
  writeFile(path.join(indexes, path.basename(target.book)), book);

  const error = diagnostics.all.find(({ severity }) => severity === 'error');
  if (error) throw new Failure(error.code, { file: error.file ?? html }, error.message);
  putInPlace(plan, html, indexes);
  // A link may lead out of the folder, so only now is it sure to be dead.
  await check(
    faultyPages.map((page) => path.join(target.html, page)),
    diagnostics,
  );
  return { diagnostics: diagnostics.all, pages, doxygenLog: log };
}

function importedTagFile({ imports }: DoxygenJob, name: string): Source | undefined {
  const { source, addExtension } = imports.get(name) ?? {};
  return source && addExtension === false ? new Source(source.file, markingBareNames(source.text)) : source;
}
