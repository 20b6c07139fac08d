import path from 'node:path';
import { pageOf } from '../api/link';
import type { Api, ApiSymbol } from '../api/model';
import { SymbolIndex } from '../api/symbol-index';
import { Diagnostics } from '../base/diagnostics';
import { withScratchFolder } from '../base/disk/scratch';
import { isFile } from '../base/files';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { sourcesOf } from '../generator/commands/comments-of-project';
import { Generator } from '../generator/commands/generator';
import { formatSettings } from '../doxygen/doxyfile';
import { XML_FOLDER } from '../doxygen/page-setup';
import { importableTagText } from '../doxygen/tag-text';
import { sharedTagFile } from '../doxygen/tagfile';
import { modelFileBeside, readApi } from '../doxygen/model-file';
import { pageFiles } from '../output/html';
import { filesByName } from '../generator/module/binding-module';
import { INPUT_FOLDER } from './doxygen-input';
import type { DoxygenJob } from './doxygen-job';
import { runDoxygenJob } from './doxygen-run';
import { OWN_TAGS, tagsFor } from './draft-tags';
import { linkedTagFiles, modelInputOf } from './job-model';
import { makeModel, readDependencies, type Dependencies } from './model';
import type { BuildPlan } from './plan';
import { referencePaths } from './reference-folder';

/** With more changed files than this, a full build is quicker than a draft. */
const MOST_FILES = 8;
const FILES_TO_WARM_UP = 3;
/** The library name for the last build's symbols, which a draft treats as one more dependency. */
const LAST_BUILD = 'the last build';

type Module = BuildPlan['project']['modules'][number];

/**
 * Makes "drafts" for the `--watch` preview: quick versions of the class pages of a few changed files, shown until the
 * full build ends. Doxygen reads only the changed headers, and learns the rest from the last build's tag file. The
 * symbols that it finds then replace their old versions in the last build's API model.
 */
export class Drafts {
  private readonly tagTexts: ReadonlyMap<string, string>;
  private readonly last: Api | undefined;
  private readonly dependencies: Dependencies;
  private readonly ignoredDiagnostics: Diagnostics;

  constructor(
    private readonly plan: BuildPlan,
    private readonly job: DoxygenJob,
  ) {
    const imports = Array.from(
      job.imports,
      ([name, { source, ...options }]) => [name, importableTagText(source, options)] as const,
    );
    this.tagTexts = new Map([
      [OWN_TAGS, importableTagText(Source.read(referencePaths(plan.project).tagFile))],
      ...imports,
    ]);
    const { tagFile } = referencePaths(plan.project);
    this.last = job.pages.kind === 'gmmdoc' ? readApi(modelFileBeside(tagFile)) : undefined;
    const others = readDependencies(this.last ? linkedTagFiles(job) : []);
    const symbols = this.last?.symbols.map((symbol) => ({ ...symbol, library: LAST_BUILD })) ?? [];
    this.dependencies = {
      imports: [
        { library: LAST_BUILD, path: OWN_TAGS, tags: sharedTagFile(Source.read(tagFile)) },
        ...others.imports,
      ],
      libraries: [{ name: LAST_BUILD, url: '', symbols }, ...others.libraries],
    };
    this.ignoredDiagnostics = new Diagnostics(plan.severities);
    // Warm up the generator now, before the user waits for a draft: a module's first file takes ten times as long as
    // the next.
    for (const { sourceDir, names } of job.pages.kind === 'gmmdoc' ? plan.project.modules : []) {
      const files = filesByName(sourceDir, '.hg');
      for (const name of names.slice(0, FILES_TO_WARM_UP)) this.headerOf(files.get(name) ?? '');
    }
  }

  /** Whether the file is one of the last build's headers or .hg files. */
  covers(file: string): boolean {
    return this.job.pages.kind === 'gmmdoc' && this.inputOf(file) !== undefined && isFile(file);
  }

  /** Drafts the pages of these files, by page name. Empty if a file has an error, which the full build then reports. */
  async make(files: readonly string[]): Promise<Map<string, Buffer>> {
    if (files.length === 0 || files.length > MOST_FILES) return new Map();
    const { ignoredDiagnostics } = this;
    const headers = new Map<string, string>();
    for (const file of files) {
      const [name, text] = [this.inputOf(file), this.headerOf(file)];
      if (name === undefined || text === undefined) return new Map();
      headers.set(name, text);
    }
    const tags = tagsFor(
      [...headers.values()],
      this.tagTexts,
      this.dependencies.imports.map((each) => each.tags),
    );
    return withScratchFolder(async (work) => {
      const { tagText } = await runDoxygenJob(
        this.jobFor(headers, tags),
        this.plan.doxygen,
        work,
        undefined,
        ignoredDiagnostics,
      );
      const input = {
        ...modelInputOf(this.job, this.plan.project, (file) => ({ file })),
        passes: [],
        sourceOf: () => undefined,
      };
      const dependencies = this.dependenciesOf([...headers.values()]);
      const { index } = makeModel(
        { ...input, textOf: () => undefined, xml: path.join(work, XML_FOLDER), tagText, dependencies },
        ignoredDiagnostics,
      );
      return this.classPages(index.api.symbols);
    });
  }

  /**
   * Returns the dependencies without the functions that `headers` do not mention. That makes the draft faster, since
   * most symbols are functions.
   */
  private dependenciesOf(headers: readonly string[]): Dependencies {
    const words = new Set(headers.flatMap((text) => text.match(/\w+/g) ?? []));
    const isNeeded = ({ kind, name }: ApiSymbol): boolean => kind !== 'function' || words.has(name);
    const libraries = this.dependencies.libraries.map((each) => ({
      ...each,
      symbols: each.symbols.filter(isNeeded),
    }));
    return { ...this.dependencies, libraries };
  }

  private classPages(symbols: readonly ApiSymbol[]): Map<string, Buffer> {
    const { last } = this;
    if (!last) return new Map();
    const pages = new Set(
      symbols.flatMap(({ kind, address }) => (kind === 'class' && address ? address : [])),
    );
    const isDrafted = (symbol: ApiSymbol): boolean => pages.has(pageOf(symbol));
    const before = new Map(last.symbols.filter(isDrafted).map((symbol) => [symbol.key, symbol]));
    const drafted = symbols
      .filter(isDrafted)
      .map((symbol) => ({ ...fieldsFromLastBuild(before.get(symbol.key)), ...symbol }) as ApiSymbol);
    const dependencies = this.dependencies.libraries.map((each) =>
      each.name === LAST_BUILD ? { ...each, symbols: [] } : each,
    );
    const index = new SymbolIndex({
      ...last,
      symbols: [...last.symbols.filter((symbol) => !isDrafted(symbol)), ...drafted],
      dependencies,
    });
    const files = [...pageFiles(index, this.ignoredDiagnostics, (name) => pages.has(name))];
    return new Map(files.flatMap(([name, text]) => (pages.has(name) ? [[name, Buffer.from(text)]] : [])));
  }

  private jobFor(headers: ReadonlyMap<string, string>, tags: ReadonlyMap<string, string>): DoxygenJob {
    const shared = [...this.job.files].filter(([name]) => !this.job.sources.has(name));
    const doxyfile =
      String(this.job.files.get('Doxyfile')) +
      formatSettings({ INPUT: [...headers.keys()], USE_MDFILE_AS_MAINPAGE: '', HAVE_DOT: false }) +
      formatSettings({ TAGFILES: `${OWN_TAGS}=.` }, '+=');
    return {
      ...this.job,
      files: new Map([...shared, ...headers, ...tags, ['Doxyfile', doxyfile]]),
      imports: new Map(),
    };
  }

  /** The path in Doxygen's input of a header, or of the header that a .hg file generates. */
  private inputOf(file: string): string | undefined {
    const [module, name] = [this.moduleOf(file), path.parse(file).name];
    if (module)
      return [`${INPUT_FOLDER}/${module.name}/${name}.h`].find((input) => this.job.sources.has(input));
    if (/\.(m4|md|dox)$/i.test(file)) return undefined;
    return [...this.job.sources].find(
      ([input, source]) => source.file === file && input.startsWith(INPUT_FOLDER),
    )?.[0];
  }

  private moduleOf(file: string): Module | undefined {
    const { dir, ext } = path.parse(file);
    return ext.toLowerCase() === '.hg'
      ? this.plan.project.modules.find(({ sourceDir }) => sourceDir === dir)
      : undefined;
  }

  private headerOf(file: string): string | undefined {
    const module = this.moduleOf(file);
    return this.ignoredDiagnostics.attempt(() =>
      module ? this.generatorOf(module).make(file)?.header.text : Source.read(file).text,
    );
  }

  /** A module's generator, which writes no files. It knows the names in the other .hg files as of the last build. */
  private readonly generatorOf = remembering((module: Module) => {
    const options = { ...sourcesOf(this.plan.project, module), checksAll: false, destDir: '', force: true };
    return new Generator(options, this.ignoredDiagnostics);
  });
}

/** The fields that a draft cannot compute, and so copies from the last build's symbol. */
function fieldsFromLastBuild(symbol: ApiSymbol | undefined): Partial<ApiSymbol> {
  return { source: symbol?.source, diagrams: symbol?.diagrams };
}
