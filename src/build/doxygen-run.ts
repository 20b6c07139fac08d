import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { withScratchFolder, writeScratchFile } from '../base/disk/scratch';
import { isFile, isFolder, systemReason } from '../base/files';
import { Source } from '../base/source';
import { fixOutput, reportClashingPages, withoutBlankPages } from '../doxygen/output';
import { fixMarkedLinks, stripFromIncludes } from '../doxygen/output/edits';
import { makeXmlFolder } from '../doxygen/page-setup';
import { runDoxygen, type Doxygen } from '../doxygen/program';
import { TagCutter } from '../doxygen/tag-cut';
import { importableTagText, portableTagText } from '../doxygen/tag-text';
import { sharedTagFile } from '../doxygen/tagfile';
import { runInput } from './doxygen-attachments';
import { INPUT_FOLDER } from './doxygen-input';
import { TAG_FILE, type DoxygenJob } from './doxygen-job';

export interface DoxygenResult {
  /** Doxygen's warnings. Their file names are relative to the folder that it ran in. */
  readonly log: string;
  readonly tagText: string;
}

/** Matches a folder path that Doxygen cannot handle: it would leak absolute paths into the pages, or fail to write. */
const UNSAFE_FOR_DOXYGEN = path.sep === '/' ? /[^ -~]|\\/ : /[^ -~]/;
const PROBE_BYTES = 64 * 1024;

/**
 * Runs Doxygen, and leaves its output in `folder/xml` or `folder/html`. `folder` must be empty, with no symbolic link
 * in its path.
 */
export async function runDoxygenJob(
  job: DoxygenJob,
  doxygen: Doxygen,
  folder: string,
  signal: AbortSignal | undefined,
  diagnostics: Diagnostics,
): Promise<DoxygenResult> {
  const result = UNSAFE_FOR_DOXYGEN.test(folder)
    ? await withScratchFolder(async (elsewhere) => {
        const made = await runIn(elsewhere, job, doxygen, signal);
        for (const name of ['html', 'xml'].filter((each) => isFolder(path.join(elsewhere, each))))
          writingTo(folder, () =>
            fs.cpSync(path.join(elsewhere, name), path.join(folder, name), { recursive: true }),
          );
        return made;
      })
    : await runIn(folder, job, doxygen, signal);
  reportClashingPages(result.tagText, diagnostics);
  return result;
}

async function runIn(
  folder: string,
  job: DoxygenJob,
  doxygen: Doxygen,
  signal?: AbortSignal,
): Promise<DoxygenResult> {
  const imported = importedTexts(job);
  for (const [name, content] of [...job.files, ...imported])
    writeScratchFile(path.join(folder, name), content);
  makeXmlFolder(folder);
  const inputBytes = [...job.sources.keys()].reduce(
    (sum, name) => sum + (name.startsWith(INPUT_FOLDER) ? (job.files.get(name)?.length ?? 0) : 0),
    0,
  );
  const log = await runDoxygen(doxygen, { folder, inputBytes }, signal).finally(() =>
    requireDiskSpace(folder),
  );
  const tagFile = path.join(folder, TAG_FILE);
  const written = isFile(tagFile) ? Source.read(tagFile).text : '';
  if (!written.trimEnd().endsWith('</tagfile>'))
    throw new Failure(
      'cannot-write',
      { file: folder },
      'Doxygen did not write all of its output here',
      'Is the disk full?',
    );

  const asPrinted = `${folder.replaceAll(path.sep, '/')}/`;
  const edits = [
    ...fixMarkedLinks([...imported.values()]),
    ...(job.includesNameFolder ? [stripFromIncludes(INPUT_FOLDER)] : []),
  ];
  const tagText = portableTagText(written, [`${asPrinted}${INPUT_FOLDER}/`, asPrinted]);
  return {
    log: log.replaceAll(asPrinted, ''),
    tagText:
      job.pages.kind === 'gmmdoc'
        ? withoutBlankPages(tagText).tags
        : fixOutput(path.join(folder, 'html'), tagText, edits),
  };
}

function importedTexts({ imports, files, cutsImports }: DoxygenJob): Map<string, string> {
  // Parse each tag file first, so that a broken one is an error. Doxygen would silently read only part of it.
  const tagFiles = Array.from(imports.values(), ({ source }) => sharedTagFile(source));
  const cutter = cutsImports && imports.size > 0 ? new TagCutter(runInput(files), tagFiles) : undefined;
  return new Map(
    Array.from(imports, ([name, { source, ...options }]) => {
      const text = importableTagText(source, options);
      return [name, cutter?.cut(text) ?? text];
    }),
  );
}

/**
 * Makes a test write, and fails if the disk is full. Doxygen itself ignores failed writes and leaves truncated files.
 */
function requireDiskSpace(folder: string): void {
  writingTo(folder, () => fs.writeFileSync(path.join(folder, 'room'), Buffer.alloc(PROBE_BYTES, 1)));
}

function writingTo(folder: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    const hint = 'The docs of the last good run are unchanged.';
    throw new Failure(
      'cannot-write',
      { file: folder },
      `Doxygen cannot write here: ${systemReason(error)}`,
      hint,
    );
  }
}
