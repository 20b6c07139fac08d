import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { readBytes } from '../base/files';
import { shippedPath } from '../base/shipped';
import { Source } from '../base/source';
import { findAttachments } from '../doxygen/attachments';
import { formatSettings, type DoxygenSettings } from '../doxygen/doxyfile';
import { inferPredefined } from '../doxygen/macros';
import { hasMainPage, MAIN_PAGE_INPUT } from '../doxygen/main-page';
import type { Doxygen } from '../doxygen/program';
import { DEFAULT_SETTINGS, FIXED_SETTINGS, newinAliases } from '../doxygen/settings';
import { fingerprint, fingerprintFiles } from '../base/fingerprint';
import { linkedDocs } from '../project/linked-docs';
import { readOwnDoxyfile } from '../project/own-doxyfile';
import type { Project } from '../project/project';
import type { Header } from '../project/headers';

/**
 * All that Doxygen reads, to be laid out in a folder of its own. There every text is UTF-8,
 * and every path is short, relative and the same on any machine.
 */
export interface DoxygenJob {
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** Where each text input came from, by its name in `files`. */
  readonly sources: ReadonlyMap<string, Source>;
  readonly fingerprint: string;
}

export const INPUT_FOLDER = 'input';
export const TAG_FOLDER = 'tags';
/** What Doxygen writes, in the job's folder. */
export const TAG_FILE = 'reference.tag';

export function planDoxygenJob(
  project: Project,
  headers: readonly Header[],
  doxygen: Doxygen,
  diagnostics: Diagnostics,
): DoxygenJob {
  const { root, config, places } = project;
  const sources = new Map<string, Source>();
  const files = new Map<string, string | Buffer>();
  const add = (name: string, source: Source): string => {
    sources.set(name, source);
    files.set(name, source.text);
    return name;
  };

  const input = headers.map(({ includeName, source }) => add(`${INPUT_FOLDER}/${includeName}`, source));
  const markdownPage = config.mainPage && Source.read(path.resolve(root, config.mainPage), places.mainPage);
  if (markdownPage) input.push(add('main-page.md', markdownPage));
  const texts = [...sources.values()].map(({ text }) => text);
  if (!markdownPage && !texts.some(hasMainPage))
    input.push(add('main-page.dox', new Source(root, MAIN_PAGE_INPUT)));

  const stylesheets = [shippedPath('css', 'doxygen-extra.css'), ...(config.stylesheets ?? [])].map((file) =>
    add(`styles/${path.basename(file)}`, Source.read(path.resolve(root, file), places.stylesheets)),
  );
  const tagFiles = linkedDocs(project).map(({ tagFile, url, wantedAt }, index) => {
    const name = `${TAG_FOLDER}/${index}/${path.basename(tagFile).replaceAll('=', '-')}`;
    return `${add(name, Source.read(tagFile, wantedAt))}=${url}`;
  });
  const attachments = attach(project, texts, files);

  const own = readOwnDoxyfile(project, doxygen, diagnostics);
  const known = (settings: DoxygenSettings): DoxygenSettings =>
    Object.fromEntries(Object.entries(settings).filter(([option]) => doxygen.options.has(option)));
  const defaults = {
    ...DEFAULT_SETTINGS,
    ...describe(project, texts),
    ...attachments,
    HTML_EXTRA_STYLESHEET: stylesheets,
  };
  const fixed = {
    ...FIXED_SETTINGS,
    INPUT: input,
    USE_MDFILE_AS_MAINPAGE: markdownPage ? 'main-page.md' : '',
    STRIP_FROM_PATH: [INPUT_FOLDER, '.'],
    STRIP_FROM_INC_PATH: [INPUT_FOLDER],
    TAGFILES: tagFiles,
    GENERATE_TAGFILE: TAG_FILE,
  };
  const configured = {
    ALIASES: Object.entries(config.aliases ?? {}).map(
      ([name, text]) => `${name}=${text.replaceAll('\n', '^^')}`,
    ),
    PREDEFINED: (config.predefined ?? []).filter((macro) => !macro.startsWith('!')),
  };
  const doxyfile = [
    formatSettings(known(defaults)),
    own.text,
    formatSettings(configured, '+='),
    formatSettings(known(fixed)),
  ];
  files.set('Doxyfile', doxyfile.join(''));
  const parts = [doxygen.version, project.name, fingerprintFiles(own.places), ...[...files].flat()];
  return { files, sources, fingerprint: fingerprint(parts) };
}

function describe(
  { config, library, version, description, modules }: Project,
  texts: readonly string[],
): DoxygenSettings {
  const macroName = (macro: string): string => /\w+/.exec(macro)?.[0] ?? '';
  const configured = new Set(config.predefined?.map(macroName));
  return {
    PROJECT_NAME: config.title ?? library,
    PROJECT_NUMBER: version ?? '',
    PROJECT_BRIEF: description ?? '',
    ALIASES: newinAliases(library, texts),
    PREDEFINED: inferPredefined(texts).filter((macro) => !configured.has(macroName(macro))),
    // A binding has a header for each class. Elsewhere, global functions and macros have no other page.
    SHOW_FILES: modules.length === 0,
  };
}

/** Adds the images and examples that comments name, from wherever in the project they lie. */
function attach(
  { root, files: projectFiles }: Project,
  texts: readonly string[],
  files: Map<string, string | Buffer>,
): DoxygenSettings {
  const { images, rawImages, examples } = findAttachments(texts);
  const addAll = (
    folder: string,
    names: readonly string[],
    read: (file: string) => string | Buffer,
  ): string[] => {
    const found = names.flatMap((name) => {
      const ending = `/${path.posix.normalize(name)}`;
      // Of an icon in several sizes, the last is the largest.
      const file = projectFiles.findLast((candidate) => `/${candidate}`.endsWith(ending));
      if (file) files.set(folder + ending, read(path.join(root, file)));
      return file ? [path.posix.dirname(folder + ending)] : [];
    });
    return [...new Set(found)];
  };
  addAll('html', rawImages, readBytes);
  return {
    IMAGE_PATH: addAll('images', images, readBytes),
    EXAMPLE_PATH: addAll('examples', examples, (file) => Source.read(file).text),
  };
}
