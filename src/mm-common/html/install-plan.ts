import path from 'node:path';
import { Failure } from '../../base/diagnostics';
import { isFile, isFolder, readBytes } from '../../base/files';
import { isPageName } from './markup';
import { usedFiles } from './used-files';
import { expandPatterns, filesBelow, type Match } from '../../base/file-search';

export interface InstallOperands {
  readonly sources: readonly string[];
  readonly target: string;
  /** `folder`, the default: the sources go into the target. `copy`: the one source becomes the target. */
  readonly targetKind?: 'folder' | 'copy' | undefined;
  /** Treat the sources as glob patterns. */
  readonly glob?: boolean | undefined;
  /** Also installs the files that the matched pages use, even if no pattern matches them. */
  readonly withUsedFiles?: boolean | undefined;
  /** If `targetKind` is `copy` and the source is a folder: the files to copy, by their paths in it. By default, all. */
  readonly only?: readonly string[] | undefined;
}

export interface InstallPlan {
  /** The destination folder. Each file's `name` is relative to it. */
  readonly folder: string;
  readonly files: readonly Match[];
}

/** The folders that Doxygen makes for its search box and for CREATE_SUBDIRS. */
export const DOXYGEN_SUBFOLDER = /(?:^|\/)(search|d[\da-f]\/d[\da-f]{2})$/;

/** Version control folders are never installed, since their settings can hold a password. */
const VERSION_CONTROL = /(?:^|\/)\.(?:git|hg|svn|bzr)(?:\/|$)/;

/** Works out which file goes where. If several sources have the same name the first wins, as in Make's VPATH search. */
export async function planInstall(operands: InstallOperands): Promise<InstallPlan> {
  const plan = await listFiles(operands);
  // Try to read each source that is not a file, so that the error is reported before anything is written.
  for (const match of plan.files) if (!match.isFile && !isFile(match.file)) readBytes(match.file);
  return plan;
}

async function listFiles(operands: InstallOperands): Promise<InstallPlan> {
  const { sources, target, targetKind, glob, withUsedFiles } = operands;
  if (targetKind === 'copy') {
    const [source] = sources;
    if (source === undefined || sources.length > 1 || glob) {
      throw new Failure('bad-install', undefined, `only one source, and no pattern, can become ${target}`);
    }
    const only = operands.only && new Set(operands.only);
    if (isFolder(source))
      return { folder: target, files: filesToCopy(source, '').filter(({ name }) => only?.has(name) ?? true) };
    return { folder: path.dirname(target), files: [{ file: source, name: path.basename(target) }] };
  }
  const named: Match[] = glob
    ? await expandPatterns(sources)
    : sources.map((file) => ({ file, name: path.basename(file) }));
  const folders = new Set(named.map(({ file }) => path.dirname(file)));
  const byName = new Map<string, Match>();
  for (const { file, name, isFile } of named) {
    // `html/.` means the folder's contents, as it does for cp.
    const prefix = name === '.' || name === '..' ? '' : `${name}/`;
    const single = { file, isFile, name: name.includes('/') ? name : subfolderOf(file, folders) + name };
    const files =
      !isFile && isFolder(file) ? filesToCopy(file, prefix) : glob && isGraphLeftover(file) ? [] : [single];
    for (const match of files) if (!byName.has(match.name)) byName.set(match.name, match);
  }
  const files = [...byName.values()];
  return { folder: target, files: glob && withUsedFiles ? files.concat(leftBehind(files)) : files };
}

/** The files beside the pages that the pages use, but that are not among `files`. */
function leftBehind(files: readonly Match[]): Match[] {
  const names = new Set(files.map(({ name }) => name));
  const pages = files.filter(({ name }) => isPageName(name) && !name.includes('/'));
  const folders = new Set(pages.map(({ file }) => path.dirname(file)));
  const beside = [...folders].flatMap((folder) => filesToCopy(folder, ''));
  // Never add a top-level page: if no pattern matches it, the user left it out on purpose.
  const others = beside.filter(
    ({ name }) => (name.includes('/') || !isPageName(name)) && names.size < names.add(name).size,
  );
  return usedFiles(files, others);
}

/** The files below a site's folder, each named with `prefix` in front. */
export function filesToCopy(folder: string, prefix: string): Match[] {
  return filesBelow(folder, { followLinks: true })
    .filter(({ file, name }) => !VERSION_CONTROL.test(name) && !isGraphLeftover(file))
    .map((match) => ({ ...match, name: prefix + match.name }));
}

/**
 * The subfolder that a file must be installed in. The shell expands `html/*.html html/search/*` into a flat list, so
 * Doxygen's subfolders are recognized by name.
 */
function subfolderOf(file: string, sourceFolders: ReadonlySet<string>): string {
  const folder = path.dirname(file);
  const subfolder = DOXYGEN_SUBFOLDER.exec(folder.replaceAll(path.sep, '/'))?.[1];
  if (subfolder === undefined) return '';
  const top = subfolder.split('/').reduce((inner) => path.dirname(inner), folder);
  return sourceFolders.has(top) ? `${subfolder}/` : '';
}

/**
 * Whether a file is a graph's image map or checksum, which Doxygen keeps for its next run. These are not installed,
 * since they vary with the build folder.
 */
function isGraphLeftover(file: string): boolean {
  const content = file.endsWith('.map') ? /^<map / : file.endsWith('.md5') ? /^[\da-f]{32}$/ : undefined;
  return content !== undefined && isFile(file) && content.test(readBytes(file).toString('latin1', 0, 64));
}

/**
 * Returns a function that finds the top folder of the site that a file belongs to, relative to the target ('.' for the
 * target itself).
 */
export function siteTopFinder(files: readonly Match[]): (name: string) => string {
  const foldersOf = (wanted: (name: string) => boolean): Set<string> =>
    new Set(files.filter(({ name }) => wanted(name)).map(({ name }) => path.posix.dirname(name)));
  const withStyleSheet = foldersOf((name) => name === 'doxygen.css' || name.endsWith('/doxygen.css'));
  const withPages = foldersOf(isPageName);
  return (name) => {
    const around = [path.posix.dirname(name)];
    for (let folder = around[0] ?? '.'; folder !== '.';) around.push((folder = path.posix.dirname(folder)));
    return around.find((f) => withStyleSheet.has(f)) ?? around.findLast((f) => withPages.has(f)) ?? '.';
  };
}
