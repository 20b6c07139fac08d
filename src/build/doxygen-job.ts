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
import { DEFAULT_SETTINGS, FIXED_SETTINGS, MODEL_ONLY_SETTINGS, newinAliases } from '../doxygen/settings';
import { labelsIn, namespacePage, type ImportOptions } from '../doxygen/tag-text';
import { literalForHtml } from '../doxygen/titles';
import { setUpPages, type PageSetup } from '../doxygen/page-setup';
import { formatProjectDoxyfile } from '../project/doxyfile-format';
import type { Header } from '../project/headers';
import { linkedDocs } from '../project/linked-docs';
import { ProjectDoxyfile } from '../project/project-doxyfile';
import type { Project } from '../project/project';
import { attach } from './doxygen-attachments';
import { gatherInput, INPUT_FOLDER, MARKDOWN_MAIN_PAGE, namespaceStubs } from './doxygen-input';
import { planGuides, type PlannedGuides } from './guides';
import { libraryOf, optionsOf } from './library';

/**
 * Everything for one run of Doxygen. The files are written to a scratch folder, where every text is UTF-8, and every
 * path is short, relative and the same on any machine.
 */
export interface DoxygenJob {
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** The original of each input file and tag file, by its path in the scratch folder. */
  readonly sources: ReadonlyMap<string, Source>;
  /** Other libraries' tag files, by their paths in the scratch folder. */
  readonly imports: ReadonlyMap<string, ImportedTags>;
  /** Whether to speed Doxygen up by stripping the tag files in `imports` of the members that no input file mentions. */
  readonly cutsImports: boolean;
  /** Whether Doxygen will show each `#include` with the prefix `input/`, which must then be removed from its output. */
  readonly includesNameFolder: boolean;
  readonly pages: PageSetup;
  readonly library: Library;
  readonly guides: PlannedGuides;
  readonly options: DoxyfileOptions;
  /** The namespaces that hold nothing but forward declarations of classes. They are removed from Doxygen's input. */
  readonly emptyNamespaces: readonly string[];
  readonly fingerprint: string;
}

interface ImportedTags extends ImportOptions {
  readonly source: Source;
  readonly url: string;
}

/** The name of the tag file that Doxygen writes in the scratch folder. */
export const TAG_FILE = 'reference.tag';

export function planDoxygenJob(
  project: Project,
  headers: readonly Header[],
  doxygen: Doxygen,
  diagnostics: Diagnostics,
): DoxygenJob {
  const { root, config, places } = project;
  const isBinding = project.modules.length > 0;
  const projectDoxyfile = new ProjectDoxyfile(project, diagnostics);
  const sources = gatherInput(project, headers, projectDoxyfile, diagnostics);
  const projectSettings = formatProjectDoxyfile(
    projectDoxyfile,
    doxygen,
    headers.map(({ source }) => source.file),
    diagnostics,
  );
  const guides = planGuides(
    project,
    setUpPages(projectSettings, doxygen, config.pages).kind,
    sources,
    diagnostics,
  );
  const texts = [...sources.values()].map(({ text }) => text);
  const imports = importedTags(project, labelsIn(texts));

  const { inferred, configured } = macrosOf(project, texts);
  // A binding has one header for each class, so by default it gets no pages for files: they would repeat the class
  // pages.
  const showsFiles = projectDoxyfile.flag('SHOW_FILES') ?? !isBinding;
  const prepared = prepareInput(new Map([...sources].map(([name, { text }]) => [name, text])), {
    defined: [
      ...inferred,
      ...configured,
      ...projectDoxyfile.valuesOf('PREDEFINED'),
      ...projectDoxyfile.valuesOf('ENABLED_SECTIONS'),
    ],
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
    ...attach(projectDoxyfile, sources, files, diagnostics),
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
    projectSettings,
    formatSettings({ ALIASES: aliases, PREDEFINED: configured }, '+='),
    formatSettings(known(fixed)),
  ];
  const colorStyle = projectDoxyfile.valuesOf('HTML_COLORSTYLE')[0] ?? '';
  const pages = { ...setUpPages(doxyfile.join(''), doxygen, config.pages), colorStyle };
  const options = optionsOf(projectDoxyfile);
  const { library, files: lookFiles } = libraryOf(project, options);
  const emptyNamespaces = isBinding ? prepared.emptyNamespaces : [];
  const addressOf = (namespace: string): string | undefined =>
    [...imports.values()].flatMap(({ source, url }) => namespacePage(source.text, namespace, url) ?? [])[0];
  if (pages.kind === 'gmmdoc') for (const [name, content] of lookFiles) files.set(`html/${name}`, content);
  else for (const [name, page] of namespaceStubs(emptyNamespaces, addressOf)) files.set(name, page);
  for (const [name, content] of guides.files) files.set(`html/${name}`, content);
  // Doxygen can skip some work if its output only feeds gmmdoc's API model. The shortcuts are unsafe if the project has
  // its own Doxyfile, which may add input, or if Doxygen writes the HTML pages, which list inherited members.
  const isForModelOnly = pages.kind === 'gmmdoc' && !config.doxyfile;
  const shortcuts = isForModelOnly ? formatSettings(known(MODEL_ONLY_SETTINGS)) : '';
  files.set('Doxyfile', doxyfile.join('') + pages.settings + shortcuts);
  for (const [name, { source }] of imports) sources.set(name, source);
  // Hash the .hg files too: "Source" links hold line numbers in them, which can change while the headers stay the same.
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
  return {
    files,
    sources,
    imports,
    cutsImports: isForModelOnly,
    includesNameFolder,
    pages,
    library,
    guides,
    options,
    emptyNamespaces,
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
