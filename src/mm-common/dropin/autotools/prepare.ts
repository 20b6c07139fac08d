import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { discard } from '../../../base/disk/scratch';
import { writeFailure } from '../../../base/disk/write';
import { isFile, writeFiles, type Output } from '../../../base/files';
import { Source } from '../../../base/source';
import { copyOf, placedIn, vendoredFiles, type Placement } from '../vendored-files';
import { docToolFiles, perlLaunchers } from './doc-tools';
import { toolFolders } from './tool-folders';

const INCLUDES = ['compile-binding.am', 'dist-changelog.am', 'doc-reference.am', 'generate-binding.am'];
const inShare = (name: string): string => `share/automake/${name}`;

export interface PrepareOptions {
  /** The top of the source tree, or its configure.ac. */
  readonly target: string;
  /** Copy the files, in place of making symbolic links. */
  readonly copy?: boolean | undefined;
  /** Overwrite existing files. */
  readonly force?: boolean | undefined;
}

/**
 * The replacement for `mm-common-prepare`: puts the Automake includes and tools into a source tree. Returns the files
 * that changed.
 */
export function prepareAutotools(
  { target, copy, force }: PrepareOptions,
  diagnostics: Diagnostics,
): string[] {
  const { auxDir, docToolDir } = toolFolders(target);
  const ownDir = path.join(auxDir, 'gmmdoc-tools');
  const includes = placedIn(auxDir, INCLUDES.map(inShare));
  const shipped = [
    ...includes,
    ...placedIn(ownDir, [inShare('tools.am')]),
    ...vendoredFiles(ownDir),
    ...(docToolDir === undefined ? [] : docToolFiles(docToolDir)),
  ];
  const written: Output[] = [
    // Make git ignore all of gmmdoc-tools/, since the project's own .gitignore covers only the files that mm-common
    // adds.
    { file: path.join(ownDir, '.gitignore'), content: '*\n' },
    ...(docToolDir === undefined ? [] : perlLaunchers(docToolDir, ownDir)),
  ];
  const isWanted = ({ file }: { file: string }): boolean => force || !isFile(file);

  for (const { file } of includes.filter((include) => !isWanted(include))) {
    if (Source.read(file).text.startsWith('## From gmmdoc')) continue;
    const message = "this is not gmmdoc's, so the build may still call the old tools";
    diagnostics.report('kept-include', { file }, message, 'Add --force to replace it.');
  }
  const wanted = shipped.filter(isWanted);
  const copies = copy ? wanted.map(({ source, file }) => copyOf(source, file)) : [];
  return [...writeFiles([...copies, ...written.filter(isWanted)]), ...(copy ? [] : wanted.map(link))];
}

function link({ source, file }: Placement): string {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    // Never remove a folder. If one is in the way, creating the link fails.
    if (!fs.lstatSync(file, { throwIfNoEntry: false })?.isDirectory()) discard(file);
    fs.symlinkSync(source, file);
    return file;
  } catch (error) {
    throw writeFailure(file, error);
  }
}
