import path from 'node:path';
import type { Library } from '../api/model';
import type { Diagnostics } from '../base/diagnostics';
import { fingerprint } from '../base/fingerprint';
import { shippedPath } from '../base/shipped';
import { Source } from '../base/source';
import { formatSettings, type DoxygenSettings } from '../doxygen/doxyfile';
import { hasNestedNames, prepareInput } from '../doxygen/input';
import type { DoxyfileOptions } from '../doxygen/look';
import { inferPredefined } from '../doxygen/macros';
import type { Doxygen } from '../doxygen/program';
import { DEFAULT_SETTINGS, FIXED_SETTINGS, newinAliases } from '../doxygen/settings';
import { labelsIn, namespacePage, type ImportOptions } from '../doxygen/tag-text';
import { literalForHtml } from '../doxygen/titles';
import { setUpPages, type PageSetup } from '../doxygen/page-setup';
import { formatProjectDoxyfile } from '../project/doxyfile-format';
import type { Header } from '../project/headers';
import { linkedDocs } from '../project/linked-docs';
import { ProjectDoxyfile } from '../project/project-doxyfile';
import type { Project } from '../project/project';
import { attach } from './doxygen-attachments';
import { gatherInput, INPUT_FOLDER, MARKDOWN_MAIN_PAGE, signposts } from './doxygen-input';
import { planGuides, type PlannedGuides } from './guides';
import { libraryOf, optionsOf } from './library';

/**
 * All that Doxygen reads, to be laid out in a folder of its own. There every text is UTF-8,
 * and every path is short, relative and the same on any machine.
 */
export interface DoxygenJob {
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** Where each input and tag file came from, by its name in the job. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Other libraries' tag files, by their names in the job. */
  readonly imports: ReadonlyMap<string, ImportedTags>;
  /** Whether the pages need only those members of the imports that the job's files lead to. */
  readonly cutsImports: boolean;
  /** Whether Doxygen will put the input folder into each `#include` that it shows. */
  readonly includesNameFolder: boolean;
  readonly pages: PageSetup;
  readonly library: Library;
  readonly guides: PlannedGuides;
  readonly options: DoxyfileOptions;
  /** The namespaces in which a binding only forward-declares classes. Doxygen does not see them. */
  readonly hollowNamespaces: readonly string[];
  readonly fingerprint: string;
}

interface ImportedTags extends ImportOptions {
  readonly source: Source;
  readonly url: string;
}

/** What Doxygen writes, in the job's folder. */
export const TAG_FILE = 'reference.tag';

export function planDoxygenJob(
  project: Project,
  headers: readonly Header[],
  doxygen: Doxygen,
  diagnostics: Diagnostics,
): DoxygenJob {
  const { root, config, places } = project;
  const isBinding = project.modules.length > 0;
  const own = new ProjectDoxyfile(project, diagnostics);
  const sources = gatherInput(project, headers, own, diagnostics);
  const ownDoxyfile = formatProjectDoxyfile(
    own,
    doxygen,
    headers.map(({ source }) => source.file),
    diagnostics,
  );
  const guides = planGuides(
    project,
    setUpPages(ownDoxyfile, doxygen, config.pages).kind,
    sources,
    diagnostics,
  );
  const texts = [...sources.values()].map(({ text }) => text);
  const imports = importedTags(project, labelsIn(texts));

  const { inferred, configured } = macrosOf(project, texts);
  // A binding has a header for each class, so pages for files would only double them.
  const showsFiles = own.flag('SHOW_FILES') ?? !isBinding;
  const prepared = prepareInput(new Map([...sources].map(([name, { text }]) => [name, text])), {
    defined: [...inferred, ...configured, ...own.valuesOf('PREDEFINED'), ...own.valuesOf('ENABLED_SECTIONS')],
    showsFiles,
  });
  const files = new Map<string, string | Buffer>(prepared.texts);
  if (prepared.extraPage) files.set('global-names.dox', prepared.extraPage);
  const input = [...files.keys()];

  const stylesheets = [shippedPath('css', 'doxygen-extra.css'), ...(config.stylesheets ?? [])].map((file) => {
    const name = `styles/${path.basename(file)}`;
    files.set(name, Source.read(path.resolve(root, file), places.stylesheets).text);
    return name;
  });
  const includesNameFolder = hasNestedNames(headers.map(({ includeName }) => includeName));
  const known = (settings: DoxygenSettings): DoxygenSettings =>
    Object.fromEntries(Object.entries(settings).filter(([option]) => doxygen.options.has(option)));
  const defaults = {
    ...DEFAULT_SETTINGS,
    ...attach(own, sources, files, diagnostics),
    PROJECT_NAME: literalForHtml(config.title ?? project.library),
    PROJECT_NUMBER: literalForHtml(project.version ?? ''),
    PROJECT_BRIEF: literalForHtml(project.description ?? ''),
    ALIASES: newinAliases(project.library, texts),
    PREDEFINED: inferred,
    SHOW_FILES: showsFiles,
    HTML_EXTRA_STYLESHEET: stylesheets,
  };
  const fixed = {
    ...FIXED_SETTINGS,
    INPUT: input,
    USE_MDFILE_AS_MAINPAGE: config.mainPage ? MARKDOWN_MAIN_PAGE : '',
    STRIP_FROM_PATH: [INPUT_FOLDER, '.'],
    STRIP_FROM_INC_PATH: [includesNameFolder ? '.' : INPUT_FOLDER],
    TAGFILES: [...imports].map(([name, { url }]) => `${name}=${url}`),
    GENERATE_TAGFILE: TAG_FILE,
  };
  const aliases = Object.entries(config.aliases ?? {}).map(
    ([name, text]) => `${name}=${text.replaceAll('\n', '^^')}`,
  );
  const doxyfile = [
    formatSettings(known(defaults)),
    ownDoxyfile,
    formatSettings({ ALIASES: aliases, PREDEFINED: configured }, '+='),
    formatSettings(known(fixed)),
  ];
  const colorStyle = own.valuesOf('HTML_COLORSTYLE')[0] ?? '';
  const pages = { ...setUpPages(doxyfile.join(''), doxygen, config.pages), colorStyle };
  const options = optionsOf(own);
  const { library, files: lookFiles } = libraryOf(project, options);
  const hollowNamespaces = isBinding ? prepared.hollowNamespaces : [];
  const addressOf = (namespace: string): string | undefined =>
    [...imports.values()].flatMap(({ source, url }) => namespacePage(source.text, namespace, url) ?? [])[0];
  if (pages.kind === 'gmmdoc') for (const [name, content] of lookFiles) files.set(`html/${name}`, content);
  else for (const [name, page] of signposts(hollowNamespaces, addressOf)) files.set(name, page);
  for (const [name, content] of guides.files) files.set(`html/${name}`, content);
  files.set('Doxyfile', doxyfile.join('') + pages.settings);
  for (const [name, { source }] of imports) sources.set(name, source);
  // The model has positions in the .hg files, which can move while the headers stay the same.
  const hgTexts = project.modules.flatMap(({ hgFiles, unlisted }) =>
    hgFiles.filter((file) => !unlisted.includes(path.parse(file).name)).map((file) => Source.read(file).text),
  );
  const parts = [
    doxygen.version,
    JSON.stringify([library, guides.guides?.pages, guides.guides?.doxygenPages.map(({ page }) => page)]),
    colorStyle,
    ...[...files].flat(),
    ...hgTexts,
  ];
  // A project's Doxyfile can bring in more input, and Doxygen's own pages and graphs list inherited members.
  const cutsImports = pages.kind === 'gmmdoc' && !config.doxyfile;
  return {
    files,
    sources,
    imports,
    cutsImports,
    includesNameFolder,
    pages,
    library,
    guides,
    options,
    hollowNamespaces,
    fingerprint: fingerprint(parts),
  };
}

function importedTags(project: Project, ownLabels: ReadonlySet<string>): Map<string, ImportedTags> {
  return new Map(
    linkedDocs(project).map(({ tagFile, url, addExtension, wantedAt }, index) => [
      `tags/${index}/${path.basename(tagFile).replaceAll('=', '-')}`,
      { source: Source.read(tagFile, wantedAt), url, addExtension, ownLabels },
    ]),
  );
}

function macrosOf(
  { config: { predefined = [] } }: Project,
  texts: readonly string[],
): Record<'inferred' | 'configured', string[]> {
  const macroName = (macro: string): string => /\w+/.exec(macro)?.[0] ?? '';
  const named = new Set(predefined.map(macroName));
  return {
    inferred: inferPredefined(texts).filter((macro) => !named.has(macroName(macro))),
    configured: predefined.filter((macro) => !macro.startsWith('!')),
  };
}
