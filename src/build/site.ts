import fs from 'node:fs';
import path from 'node:path';
import { Diagnostics, Failure } from '../base/diagnostics';
import { isFile, isFolder, listFolder, systemReason, writeFile, writeFiles } from '../base/files';
import { Source } from '../base/source';
import type { Doxygen } from '../doxygen/program';
import { parseTagFile } from '../doxygen/tagfile';
import type { SiteRecord } from './record';
import { check } from '../commands/check';
import { devhelp } from '../commands/devhelp';
import type { DoxygenJob } from './doxygen-job';
import { runDoxygenJob } from './doxygen-run';
import { fingerprintFiles, fingerprintSizes } from '../base/fingerprint';
import { finishPages } from '../html/finish-pages';
import { AnchorMender } from '../html/mend-anchors';
import { postprocess } from '../commands/postprocess';
import type { Project } from '../project/project';
import { STATE_FOLDER } from '../project/tree';

export type SiteStage = 'doxygen' | 'postprocess' | 'book' | 'check';

export interface SiteHooks {
  onStage(stage: SiteStage): void;
  readonly signal?: AbortSignal | undefined;
}

/** Where a build's results lie. */
export function referencePaths({ out, name }: Project): { html: string; tagFile: string; book: string } {
  const folder = path.join(out, 'reference');
  return {
    html: path.join(folder, 'html'),
    tagFile: path.join(folder, `${name}.tag`),
    book: path.join(folder, `${name}.devhelp2`),
  };
}

function bookTitle({ config, library }: Project): string {
  return config.title ?? `${library} Reference Manual`;
}

export function siteFingerprint(project: Project): string {
  const { html, tagFile, book } = referencePaths(project);
  return fingerprintSizes(html) + fingerprintFiles([tagFile, book]);
}

/** Makes the pages, the tag file and the book out of sight, and only then puts them in place. */
export async function buildSite(
  project: Project,
  job: DoxygenJob,
  doxygen: Doxygen,
  hooks: SiteHooks,
): Promise<SiteRecord> {
  const diagnostics = new Diagnostics();
  const target = referencePaths(project);
  refuseForeignFolder(target.html);
  const scratch = path.join(fs.realpathSync(project.out), STATE_FOLDER, 'work');
  // A killed run may have left its folder, and its Doxygen may still be writing there.
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  const work = path.join(scratch, String(process.pid));
  const html = path.join(work, 'html');

  try {
    hooks.onStage('doxygen');
    const { log, tagText } = await runDoxygenJob(job, doxygen, work, hooks.signal);

    hooks.onStage('postprocess');
    const pages = finishPages(html, parseTagFile(new Source(target.tagFile, tagText)));
    await postprocess([html], diagnostics);

    hooks.onStage('check');
    const { dead } = await check([html], new Diagnostics());
    const mender = new AnchorMender(html, dead);
    mender.mendSite();
    const faultyPages = dead
      .filter((link) => !mender.mends(link))
      .map(({ file }) => path.relative(html, file));

    hooks.onStage('book');
    const tagFile = path.join(work, path.basename(target.tagFile));
    const tags = mender.mendTagText(tagText);
    writeFile(tagFile, tags);
    const book = await devhelp(
      { tagFile, html, name: project.name, title: bookTitle(project), linkPrefix: 'html/' },
      diagnostics,
    );

    const error = diagnostics.all.find(({ severity }) => severity === 'error');
    if (error) throw new Failure(error.code, { file: error.file ?? html }, error.message);
    writeFiles([
      { file: target.tagFile, content: tags },
      { file: target.book, content: book },
    ]);
    replaceFolder(target.html, html, path.join(work, 'old'));
    // A link may lead out of the folder, so only now is it sure to be dead.
    await check(
      [...new Set(faultyPages)].map((page) => path.join(target.html, page)),
      diagnostics,
    );
    return {
      input: job.fingerprint,
      output: siteFingerprint(project),
      diagnostics: diagnostics.all,
      pages,
      doxygenLog: log,
    };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function refuseForeignFolder(html: string): void {
  if (!isFolder(html) || listFolder(html).length === 0) return;
  if (['doxygen.css', 'doxygen-extra.css'].some((mark) => isFile(path.join(html, mark)))) return;
  const message = 'this folder would be replaced, and what it holds is not from Doxygen';
  throw new Failure('cannot-write', { file: html }, message, 'Move it away, or choose another --out.');
}

function replaceFolder(target: string, replacement: string, bin: string): void {
  try {
    if (fs.lstatSync(target, { throwIfNoEntry: false })) fs.renameSync(target, bin);
    fs.renameSync(replacement, target);
  } catch (error) {
    if (fs.existsSync(bin)) fs.renameSync(bin, target);
    throw new Failure('cannot-write', { file: target }, `cannot replace this folder: ${systemReason(error)}`);
  }
}
