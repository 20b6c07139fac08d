// `gmmdoc site`: gathers the built docs ("references") of several libraries or versions into one web site. Each
// "release", one version of one library, goes into DIR/NAME/VERSION/.
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { FileRecord, RECORD_NAME } from '../base/disk/file-record';
import { withFolderLock } from '../base/disk/folder-lock';
import { OwnedFolder } from '../base/disk/owned-folder';
import { withStagingFolder, writeScratchFile } from '../base/disk/scratch';
import { filesBelow } from '../base/file-search';
import { isFile, isFolder, listFolder, readBriefly, readBytes } from '../base/files';
import { readApi } from '../doxygen/model-file';
import { siteFiles } from '../mm-common/html/site-files';
import { MAIN_PAGE } from '../output/addresses';
import { releaseFiles, releaseOf, Releases, topFiles, type Release } from '../output/site';

export interface SiteOptions {
  /** The built docs to add. Each is a build's output folder, its `reference` folder, or the `NAME.api.json` there. */
  readonly references: readonly string[];
  /**
   * The site's folder. The releases that are already there stay, unless `references` has the same library and version.
   */
  readonly output: string;
  /** The heading of the site's front page. */
  readonly title?: string | undefined;
  /** Overwrite files that gmmdoc did not write. */
  readonly force?: boolean | undefined;
}

export interface SiteResult {
  readonly firstPage: string;
  /** All releases that the site now has. `isNew` is set for those that came from `references`. */
  readonly releases: readonly { name: string; version: string; folder: string; isNew: boolean }[];
}

/** Where a release's model and its other files are read from. */
interface Input {
  readonly release: Release;
  readonly modelFile: string;
  /** The path to read each of the release's files from, by its name in the release's folder. */
  readonly files: ReadonlyMap<string, string>;
  readonly isNew: boolean;
}

const MODEL_ENDING = '.api.json';

/** Adds references to a site, and writes all of its pages again. If it fails, the site stays as it was. */
export async function site(options: SiteOptions, diagnostics: Diagnostics): Promise<SiteResult> {
  const output = path.resolve(options.output);
  const added = new Map<string, Input>();
  for (const input of options.references.map(readReference)) {
    const { folder, library, version } = input.release;
    const twin = added.get(folder)?.modelFile ?? input.modelFile;
    if (path.resolve(twin) !== path.resolve(input.modelFile)) {
      const message = `${library.name} ${version} is also in ${twin}`;
      throw new Failure(
        'bad-site',
        { file: input.modelFile },
        message,
        'Set another "version" in gmmdoc.json.',
      );
    }
    added.set(folder, input);
  }
  const noRelease = new Failure(
    'bad-site',
    { file: output },
    'this folder has no site yet, and no reference is named',
  );
  if (added.size === 0 && !isFolder(output)) throw noRelease;

  return withFolderLock(
    output,
    () => {},
    async () => {
      const inputs = [...added.values(), ...storedReleases(output, added)];
      if (inputs.length === 0) throw noRelease;
      await withStagingFolder(path.join(output, 'site'), (staging) =>
        write(inputs, staging, { ...options, output }, diagnostics),
      );
      const releases = inputs.map(({ release: { library, version, folder }, isNew }) => ({
        name: library.name,
        version,
        folder: path.join(output, folder),
        isNew,
      }));
      return { firstPage: path.join(output, MAIN_PAGE), releases };
    },
  );
}

function write(
  inputs: readonly Input[],
  staging: string,
  { output, title, force }: SiteOptions,
  diagnostics: Diagnostics,
): void {
  const releases = new Releases(inputs.map(({ release }) => release));
  const replaces = force ? 'any' : undefined;
  const moves = inputs.map(({ release, modelFile, files }, count) => {
    const folder = path.join(staging, String(count));
    const unchanged = new Map(files);
    // Load each model only here, so that just one is in memory at a time.
    for (const [name, content] of releaseFiles(readApi(modelFile), release, releases, diagnostics)) {
      writeScratchFile(path.join(folder, name), content);
      unchanged.delete(name);
    }
    for (const [name, file] of unchanged) writeScratchFile(path.join(folder, name), readBriefly(file));
    return new OwnedFolder(path.join(output, release.folder), { replaces }).prepareMove(folder);
  });
  const top = path.join(staging, 'top');
  for (const [name, content] of topFiles(releases, title)) writeScratchFile(path.join(top, name), content);
  moves.push(new OwnedFolder(output, { replaces }).prepareMove(top));
  for (const move of moves) move();
}

function modelsIn(folder: string): string[] {
  const names = isFolder(folder) ? listFolder(folder) : [];
  return names.filter((name) => name.endsWith(MODEL_ENDING)).map((name) => path.join(folder, name));
}

function readReference(place: string): Input {
  const models = isFile(place) ? [place] : [...modelsIn(path.join(place, 'reference')), ...modelsIn(place)];
  const [modelFile] = models;
  if (!modelFile || models.length > 1) {
    const [message, hint] = modelFile
      ? [`there are ${models.length} models here`, `Name one, such as ${modelFile}.`]
      : [
          `there is no reference/NAME${MODEL_ENDING} here`,
          'Name the output folder of `gmmdoc build`, and build older docs again.',
        ];
    throw new Failure('bad-site', { file: place }, message, hint);
  }
  const api = readApi(modelFile);
  const [html, tagFile] = ['html', `${api.library.name}.tag`].map((name) =>
    path.join(path.dirname(modelFile), name),
  );
  // Fail if the HTML folder is missing: the pages are rendered again from the model, but their images are copied from
  // there.
  readBytes(path.join(html!, MAIN_PAGE));
  const files = new Map(siteFiles(html!, tagFile!).map(({ name, file }) => [name, file]));
  files.set(path.basename(tagFile!), tagFile!).set(api.library.name + MODEL_ENDING, modelFile);
  return { release: releaseOf(api, files.keys()), modelFile, files, isNew: true };
}

/** The releases that earlier runs put into the site, except those whose folders are in `replaced`. */
function storedReleases(output: string, replaced: ReadonlyMap<string, unknown>): Input[] {
  const subfolders = (below: string): string[] =>
    listFolder(path.join(output, below))
      .map((name) => path.posix.join(below, name))
      .filter((name) => !path.basename(name).startsWith('.') && isFolder(path.join(output, name)));
  return subfolders('')
    .flatMap(subfolders)
    .filter((name) => !replaced.has(name))
    .flatMap((name) => {
      const folder = path.join(output, name);
      const record = new FileRecord([path.join(folder, RECORD_NAME)]);
      const modelFile = modelsIn(folder).find((file) => record.lists(path.basename(file)));
      if (!modelFile) return [];
      const present = filesBelow(folder, { followLinks: false }).filter((each) => record.lists(each.name));
      // Leave out the files that the user has edited, since they no longer count as gmmdoc's. Keep the api.json even if
      // edited, because without it the release would drop out of the site.
      const ours = present.filter((each) => each.file === modelFile || record.owns(each.name, each.file));
      const files = new Map(ours.map((each) => [each.name, each.file]));
      const release = releaseOf(
        readApi(modelFile),
        present.map((each) => each.name),
      );
      return release.folder === name ? { release, modelFile, files, isNew: false } : [];
    });
}
