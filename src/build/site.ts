import path from 'node:path';
import { formatApi } from '../api/json';
import { Diagnostics, Failure } from '../base/diagnostics';
import { discard, discardInBackground, withScratchFolder, writeScratchFile } from '../base/disk/scratch';
import { Source } from '../base/source';
import { timed } from '../base/timings';
import { drawDiagrams } from '../doxygen/diagrams';
import { modelFileBeside } from '../doxygen/model-file';
import { XML_FOLDER } from '../doxygen/page-setup';
import { readPrograms } from '../examples/uses';
import { readBook } from '../mm-common/books';
import { check } from '../mm-common/commands/check';
import type { Book } from '../output/books/book';
import { formatDevhelp } from '../output/books/devhelp';
import { bookOf } from '../output/books/from-model';
import { placeCFunctions, type ModuleFunctions } from '../passes/c-functions';
import { STATE_FOLDER } from '../project/tree';
import { TAG_FILE, type DoxygenJob } from './doxygen-job';
import { runDoxygenJob, type DoxygenResult } from './doxygen-run';
import { headerCodeOfJob } from './header-code';
import { linkedTagFiles, modelInputOf, type OriginOf } from './job-model';
import { importDuring, makeModel, readDependencies } from './model';
import { writePages, type WrittenPages } from './pages';
import { finishDoxygenPages } from './plain-pages';
import type { BuildPlan } from './plan';
import { stageLog, type SiteRecord } from './record';
import { putInPlace, referencePaths, siteFingerprint } from './reference-folder';

/** The state of one run of `buildSite`. `work` is its scratch folder. */
interface SiteWork {
  readonly plan: BuildPlan;
  readonly job: DoxygenJob;
  readonly originOf: OriginOf;
  readonly cFunctions: () => readonly ModuleFunctions[];
  readonly work: string;
  readonly html: string;
  /** The path of the new tag file, in a scratch folder whose files are all later moved beside the output's html/. */
  readonly tagFile: string;
  readonly diagnostics: Diagnostics;
}

/**
 * The last stage of a build: makes the pages, the tag file, api.json and the Devhelp book in a scratch folder, and
 * moves them into the output folder only if all succeed.
 */
export async function buildSite(
  plan: BuildPlan,
  job: DoxygenJob,
  originOf: OriginOf,
  cFunctions: () => readonly ModuleFunctions[],
): Promise<Omit<SiteRecord, 'input' | 'cFunctions'>> {
  const { project } = plan;
  const scratch = path.join(project.out, STATE_FOLDER, 'work');
  const log = stageLog(project);
  // Remove any scratch folder that a killed run has left.
  discard(scratch);
  try {
    const made = await log.during(() =>
      withScratchFolder((work) => {
        const tagFile = path.join(work, 'indexes', path.basename(referencePaths(project).tagFile));
        return makeSite({
          plan,
          job,
          originOf,
          cFunctions,
          work,
          html: path.join(work, 'html'),
          tagFile,
          diagnostics: new Diagnostics(),
        });
      }, scratch),
    );
    return { ...made, inputsRead: log.all, output: siteFingerprint(project) };
  } finally {
    discard(scratch);
  }
}

async function makeSite(site: SiteWork): Promise<Pick<SiteRecord, 'diagnostics' | 'pages' | 'doxygenLog'>> {
  const { plan, job, work, html, tagFile, diagnostics } = site;
  const { project, onProgress } = plan;
  const target = referencePaths(project);
  onProgress('doxygen');
  const running = runDoxygenJob(job, plan.doxygen, work, plan.signal, diagnostics);
  const { pages, pagesToCheck, book } = await (job.pages.kind === 'gmmdoc' ? modelPages : plainPages)(
    site,
    running,
  );

  onProgress('book');
  const title = project.config.title ?? `${project.library} Reference Manual`;
  const bookText = timed('book', () =>
    formatDevhelp(book, { name: project.name, title, linkPrefix: 'html/' }),
  );
  writeScratchFile(path.join(path.dirname(tagFile), path.basename(target.book)), bookText);

  const error = diagnostics.all.find(({ severity }) => severity === 'error');
  if (error) throw new Failure(error.code, { file: error.file ?? html }, error.message);
  timed('put in place', () => putInPlace(plan, html, path.dirname(tagFile)));
  // Check links only after the move, since a relative link may lead out of the HTML folder.
  onProgress('check');
  await timed('check', () =>
    check(
      pagesToCheck.map((page) => path.join(target.html, page)),
      diagnostics,
    ),
  );
  return { diagnostics: diagnostics.all, pages, doxygenLog: (await running).log };
}

async function modelPages(
  site: SiteWork,
  running: Promise<DoxygenResult>,
): Promise<WrittenPages & { book: Book }> {
  const { plan, job, work, html, tagFile, diagnostics } = site;
  // Do the work that needs no XML now, while Doxygen runs on another core.
  const dependencies =
    diagnostics.attempt(() => timed('dependencies', () => readDependencies(linkedTagFiles(job)))) ??
    readDependencies([]);
  const cFunctions = site.cFunctions();
  timed('C overviews', job.guides.cDocs);
  const code = timed('header code', () => headerCodeOfJob(job, plan.project));
  const programs = diagnostics.attempt(() => timed('uses', () => readPrograms(plan.project))) ?? [];
  const xml = path.join(work, XML_FOLDER);
  const input = { ...modelInputOf(job, plan.project, site.originOf, programs), xml, dependencies };
  const started = await timed('Doxygen', () =>
    importDuring(running, input, path.join(work, TAG_FILE), diagnostics),
  );
  const run = await running;

  plan.onProgress('postprocess');
  const { index, tagText } = makeModel({ ...input, tagText: run.tagText }, diagnostics, started);
  discardInBackground(xml, /\.xml$/);
  index.api.code = code;
  timed('C functions', () => placeCFunctions(index, cFunctions));
  const pictures = timed('diagrams', () =>
    drawDiagrams(
      index,
      { ...job.options, doxygen: plan.doxygen, work: path.join(work, 'diagrams') },
      diagnostics,
    ),
  );
  for (const [name, picture] of pictures) writeScratchFile(path.join(html, name), picture);
  writeScratchFile(tagFile, tagText);
  timed('api.json', () => writeScratchFile(modelFileBeside(tagFile), formatApi(index)));
  return { ...writePages(index, { html, xml }, diagnostics), book: timed('book', () => bookOf(index.api)) };
}

async function plainPages(
  site: SiteWork,
  running: Promise<DoxygenResult>,
): Promise<WrittenPages & { book: Book }> {
  const { plan, job, html, tagFile, diagnostics } = site;
  const run = await timed('Doxygen', () => running);
  plan.onProgress('postprocess');
  const finished = await finishDoxygenPages(
    html,
    new Source(tagFile, run.tagText),
    job.pages.colorStyle,
    diagnostics,
  );
  writeScratchFile(tagFile, finished.tagText);
  return { ...finished, book: await readBook(tagFile, html, diagnostics) };
}
