// Decides which of a project's files a comment means by `@include main.cc` or `@image html shot.png`.
import path from 'node:path';
import { Failure, type Location } from '../base/diagnostics';
import { filesBelow } from '../base/file-search';
import { isFile, isFolder, readBytes } from '../base/files';
import { remembering } from '../base/remember';
import type { Project } from './project';
import { isWithin } from './tree';

const USUAL_FOLDER = {
  EXAMPLE_PATH: /(?:^|\/)(?:examples?|demos?|samples?|snippets?)\//i,
  IMAGE_PATH: /(?:^|\/)(?:docs?|documentation|images?|figures?)\//i,
};
const TEST_FOLDER = /(?:^|\/)(?:tests?|testsuite)\//i;
/** The folder of one size of an icon, such as `24` or `24x24`. */
const ICON_SIZE = /(?<=\/)(\d+)(?:x\1)?(?=\/)/;

export type SearchOption = keyof typeof USUAL_FOLDER;

export class AttachedFiles {
  /** `searchPath` returns the folders and files that the project's Doxyfile lists in EXAMPLE_PATH or IMAGE_PATH. */
  constructor(
    private readonly project: Project,
    private readonly searchPath: (option: SearchOption) => readonly string[],
  ) {}

  /**
   * Lists all files in the folders that EXAMPLE_PATH or IMAGE_PATH names. If such a folder contains gmmdoc's output
   * folder, only the project's source files in it are listed, so that generated files are left out.
   */
  readonly inSearchPath = remembering((option: SearchOption): string[] =>
    this.searchPath(option).flatMap((place) => {
      if (!isFolder(place)) return isFile(place) ? [place] : [];
      if (isWithin(this.project.out, place)) return this.sources.filter((file) => isWithin(file, place));
      return filesBelow(place, { followLinks: true }).map(({ file }) => file);
    }),
  );

  private get sources(): string[] {
    return this.project.files.map((file) => path.join(this.project.root, file));
  }

  /**
   * Finds the file `name`, which the comment at `at` refers to. Fails if several files with different contents match
   * equally well.
   */
  find(name: string, option: SearchOption, at: Location): string | undefined {
    const { root, files } = this.project;
    if (path.isAbsolute(name)) return isFile(name) ? name : undefined;
    const exactly = (folders: readonly string[]): string[] =>
      folders.map((folder) => path.resolve(folder, name)).filter(isFile);
    const ending = `/${path.posix.normalize(name)}`;
    const baseName = path.basename(ending);
    // The base name is compared first, which spares most of the project's files the slower second test.
    const hasEnding = (file: string): boolean =>
      file.endsWith(baseName) && `/${file.replaceAll(path.sep, '/')}`.endsWith(ending);
    const inProject = files.filter(hasEnding);
    const where = (test: (file: string) => boolean): string[] =>
      inProject.filter(test).map((file) => path.join(root, file));
    const [listed, beside] = [this.searchPath(option), exactly([path.dirname(at.file)])];
    const usual = where((file) => USUAL_FOLDER[option].test(file) && !TEST_FOLDER.test(file));
    const fromRoot = name.includes('/') ? exactly([root]) : [];
    const preferences = [
      exactly(listed).slice(0, 1),
      this.inSearchPath(option).filter(hasEnding),
      // For an image, prefer the file beside the comment's own file. For an example do not, since a main.cc there is
      // the library's own code.
      ...(option === 'IMAGE_PATH' ? [beside, fromRoot, usual] : [fromRoot, usual, beside]),
      where((file) => !TEST_FOLDER.test(file)),
      where(() => true),
    ];
    const [best, ...rivals] = largestIcons(preferences.find((found) => found.length > 0) ?? []);
    const different =
      best === undefined ? [] : rivals.filter((rival) => !readBytes(rival).equals(readBytes(best)));
    if (best === undefined || different.length === 0) return best;
    const names = [best, ...different].map((file) => path.relative(root, file));
    const hint = `Write more of its path, or set ${option} in the Doxyfile that gmmdoc.json names.`;
    throw new Failure('ambiguous-file', at, `${name} may be ${names.join(' or ')}`, hint);
  }
}

/** Where one icon exists in several sizes, keeps only the largest. */
function largestIcons(files: readonly string[]): string[] {
  const sizeOf = (file: string): number => Number(ICON_SIZE.exec(file)?.[1] ?? 0);
  const isLarger = (other: string, file: string): boolean =>
    other.replace(ICON_SIZE, '') === file.replace(ICON_SIZE, '') && sizeOf(other) > sizeOf(file);
  return [...new Set(files)].filter((file) => !files.some((other) => isLarger(other, file)));
}
