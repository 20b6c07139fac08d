import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { writeFile } from '../base/files';
import { Source } from '../base/source';
import { runDoxygen, type Doxygen } from '../doxygen/program';
import { importableTagText, portableTagText } from '../doxygen/tag-text';
import { INPUT_FOLDER, TAG_FILE, TAG_FOLDER, type DoxygenJob } from './doxygen-job';

export interface DoxygenResult {
  /** Its warnings, which call files by their names in the job. */
  readonly log: string;
  readonly tagText: string;
}

/** Under such a path Doxygen puts whole paths into the pages, or cannot write at all. */
const BEYOND_DOXYGEN = path.sep === '/' ? /[^ -~]|\\/ : /[^ -~]/;

/** Runs a job, and leaves the pages in `folder/html`. `folder` is an empty folder's real path. */
export async function runDoxygenJob(
  job: DoxygenJob,
  doxygen: Doxygen,
  folder: string,
  signal?: AbortSignal,
): Promise<DoxygenResult> {
  if (!BEYOND_DOXYGEN.test(folder)) return runIn(folder, job, doxygen, signal);
  const elsewhere = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'gmmdoc-')));
  try {
    const result = await runIn(elsewhere, job, doxygen, signal);
    fs.cpSync(path.join(elsewhere, 'html'), path.join(folder, 'html'), { recursive: true });
    return result;
  } finally {
    fs.rmSync(elsewhere, { recursive: true, force: true });
  }
}

async function runIn(
  folder: string,
  job: DoxygenJob,
  doxygen: Doxygen,
  signal?: AbortSignal,
): Promise<DoxygenResult> {
  for (const [name, content] of job.files) {
    const tags = name.startsWith(`${TAG_FOLDER}/`) ? job.sources.get(name) : undefined;
    writeFile(path.join(folder, name), tags ? importableTagText(tags) : content);
  }
  const log = await runDoxygen(doxygen, folder, signal);
  const asPrinted = `${folder.replaceAll(path.sep, '/')}/`;
  return {
    log: log.replaceAll(asPrinted, ''),
    tagText: portableTagText(Source.read(path.join(folder, TAG_FILE)).text, [
      `${asPrinted}${INPUT_FOLDER}/`,
      asPrinted,
    ]),
  };
}
