// Guides (Markdown and DocBook) in a build: they are read before Doxygen runs, and added to the API model afterwards.
import { Diagnostics } from '../base/diagnostics';
import { readBytes } from '../base/files';
import { once } from '../base/remember';
import { Source } from '../base/source';
import { overviewPagesOf } from '../capi/gir/doc-books';
import { describeGir } from '../capi/gir/installed';
import type { PageKind } from '../doxygen/page-setup';
import { addGuides } from '../guides/add-to-model';
import { cOverviewPage, type CLibraryDocs } from '../guides/c-overviews';
import { projectPath } from '../guides/document';
import { reportDeadNames } from '../guides/names/dead-names';
import { linkNames } from '../guides/names/link-names';
import { NameResolver } from '../guides/names/resolver';
import type { Guides } from '../guides/read';
import { installedGirsFor } from '../project/installed-gir';
import type { Project } from '../project/project';
import type { ProjectPass } from './model';

export interface PlannedGuides {
  /** Absent if the project has no Markdown and no DocBook. */
  readonly guides: Guides | undefined;
  /** The images and other files that the guides need in the HTML folder, by name. */
  readonly files: ReadonlyMap<string, Buffer>;
  /** Reads the installed docs of the C libraries, once. A build calls it while it waits for Doxygen. */
  readonly cDocs: () => readonly CLibraryDocs[];
}

const MARKDOWN = /\.(md|markdown)$/i;

/**
 * Reads the guides. Also edits `input`, Doxygen's input files: each Markdown file there is replaced by the text that
 * Doxygen should get for it.
 */
export function planGuides(
  project: Project,
  pages: PageKind,
  input: Map<string, Source>,
  diagnostics: Diagnostics,
): PlannedGuides {
  const { root, config, places } = project;
  const hasApi = project.modules.length + project.headers.length > 0;
  const areOptional = hasApi && !config.guides;
  if (pages === 'doxygen') {
    if (project.guides.length > 0 && !areOptional)
      diagnostics.report(
        'guide-left-out',
        places.guides,
        "Doxygen's plain pages show no guides",
        'Name Markdown files in "headers" instead.',
      );
    return { guides: undefined, files: new Map(), cDocs: () => [] };
  }
  const markdown = [...input].filter(([name]) => MARKDOWN.test(name));
  const doxygenPages = [...new Set(markdown.map(([, { file }]) => file))];
  const setup = { root, groups: project.guides, doxygenPages, areOptional, projectFiles: project.files };
  const guides =
    project.guides.length + doxygenPages.length > 0
      ? guideReader().readGuides(setup, diagnostics)
      : undefined;
  for (const [name, { file }] of markdown)
    input.set(name, new Source(file, guides?.doxygenPages.find((page) => page.file === file)?.input ?? ''));
  const files = new Map(Array.from(guides?.files ?? [], ([name, file]) => [name, readBytes(file)]));
  return { guides, files, cDocs: once(() => installedCDocs(project)) };
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded late: the parsers are large, and many projects have no guides.
const guideReader = once(() => require('../guides/read') as typeof import('../guides/read'));

function installedCDocs({ config, modules, girFiles }: Project): CLibraryDocs[] {
  const found =
    config.findGir === false ? [] : modules.flatMap(({ sourceDir }) => installedGirsFor(sourceDir));
  const girs = [...girFiles.map(describeGir), ...found.filter(({ isIncluded }) => !isIncluded)];
  return [...new Map(girs.map((gir) => [gir.id, gir])).values()].flatMap(({ id, prefixes }) => {
    // Ignore errors in the C library's Devhelp book, since the project cannot fix them.
    const overview = new Diagnostics().attempt(() => overviewPagesOf(id));
    return overview ? { ...overview, prefixes } : [];
  });
}

/**
 * The passes over the API model that add the guides, link the API names in the guides, and report comments that mention
 * a name which does not exist.
 */
export function guidePasses(project: Project, { guides, cDocs }: PlannedGuides): ProjectPass[] {
  const { root, modules, headers } = project;
  return [
    {
      name: 'guides',
      needsNewIndex: true,
      run({ api }, _symbols, diagnostics) {
        if (guides) addGuides(api, guides, diagnostics);
        api.symbols.push(...[cOverviewPage(api, cDocs()) ?? []].flat());
      },
    },
    {
      name: 'names in prose',
      run(index, _symbols, diagnostics) {
        const resolver = new NameResolver(index);
        const ours = new Set(
          guides?.doxygenPages.flatMap(({ page, needsDoxygen }) => (needsDoxygen ? [] : page.source?.file)),
        );
        for (const symbol of index.api.symbols)
          if (symbol.kind === 'page' && (symbol.role === 'guide' || ours.has(symbol.source?.file ?? '')))
            linkNames(symbol, resolver);
        const sources = [
          ...headers.map(({ source }) => source),
          ...modules.flatMap(({ hgFiles }) => hgFiles.map((file) => Source.read(file))),
        ];
        reportDeadNames(
          resolver,
          new Map(sources.map((source) => [projectPath(root, source.file), source])),
          diagnostics,
        );
      },
    },
  ];
}
