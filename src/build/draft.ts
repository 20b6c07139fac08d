import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { withScratchFolder } from '../base/disk/scratch';
import { isFile, readBytes } from '../base/files';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { imageFinder } from '../capi/gir/doc-images';
import { sourcesOf } from '../generator/commands/comments-of-project';
import { Generator } from '../generator/commands/generator';
import { formatSettings } from '../doxygen/doxyfile';
import { importableTagText } from '../doxygen/tag-text';
import { isClassLike, parseTagFile } from '../doxygen/tagfile';
import { remakePages } from '../mm-common/html/pages';
import { PageReader } from '../mm-common/html/pages/page-reader';
import type { LinkedTags } from '../mm-common/html/pages/tag-index';
import { filesByName } from '../generator/module/binding-module';
import { INPUT_FOLDER } from './doxygen-input';
import type { DoxygenJob } from './doxygen-job';
import { runDoxygenJob } from './doxygen-run';
import { OWN_TAGS, tagsFor } from './draft-tags';
import type { BuildPlan } from './plan';
import { referencePaths } from './reference-folder';

/** With more changed files than this, the whole build is the quicker way. */
const MOST_FILES = 8;
const FILES_TO_WARM_UP = 3;

type Module = BuildPlan['project']['modules'][number];

/**
 * Makes the class pages of a few changed files at once, for the preview: Doxygen reads those headers alone, and
 * learns the rest from the last build's tag file. The pages lack what only a whole run knows, such as derived classes.
 */
export class Drafts {
  private readonly tagTexts: ReadonlyMap<string, string>;
  private readonly linked: readonly LinkedTags[];
  private readonly unheard: Diagnostics;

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
    this.linked = Array.from(this.tagTexts, ([name, text]) => ({
      tags: parseTagFile(new Source(name, text)),
      url: job.imports.get(name)?.url ?? '',
    }));
    this.unheard = new Diagnostics(plan.severities);
    // A module's first file takes ten times as long as the next, so that is done before anyone waits for it.
    for (const { sourceDir, names } of job.pages.kind === 'gmmdoc' ? plan.project.modules : []) {
      const files = filesByName(sourceDir, '.hg');
      for (const name of names.slice(0, FILES_TO_WARM_UP)) this.headerOf(files.get(name) ?? '');
    }
  }

  /** Whether the file is one of the last build's headers or .hg files. */
  covers(file: string): boolean {
    return this.job.pages.kind === 'gmmdoc' && this.inputOf(file) !== undefined && isFile(file);
  }

  /** The pages by their names. Gives none if a file has an error, which the whole build then reports. */
  async make(files: readonly string[]): Promise<Map<string, Buffer>> {
    if (files.length === 0 || files.length > MOST_FILES) return new Map();
    const { unheard } = this;
    const headers = new Map<string, string>();
    for (const file of files) {
      const [name, text] = [this.inputOf(file), this.headerOf(file)];
      if (name === undefined || text === undefined) return new Map();
      headers.set(name, text);
    }
    const tags = tagsFor(
      [...headers.values()],
      this.tagTexts,
      this.linked.map((each) => each.tags),
    );
    return withScratchFolder(async (work) => {
      const { tagText } = await runDoxygenJob(
        this.jobFor(headers, tags),
        this.plan.doxygen,
        work,
        undefined,
        unheard,
      );
      const own = parseTagFile(new Source(work, tagText));
      const html = path.join(work, 'html');
      remakePages(
        new PageReader(html),
        { tags: own, linked: this.linked, colorStyle: this.job.pages.colorStyle, findImage: imageFinder() },
        unheard,
      );
      const pages = own.compounds.filter(isClassLike).map(({ page }) => page);
      return new Map(
        pages.flatMap((page) =>
          isFile(path.join(html, page)) ? [[page, readBytes(path.join(html, page))]] : [],
        ),
      );
    });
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

  /** The name that the job has for the header that a file is, or gives. */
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
    return this.unheard.attempt(() =>
      module ? this.generatorOf(module).make(file)?.header.text : Source.read(file).text,
    );
  }

  /** It knows the other files' names as they were at the last build, and writes nothing. */
  private readonly generatorOf = remembering((module: Module) => {
    const options = { ...sourcesOf(this.plan.project, module), checksAll: false, destDir: '', force: true };
    return new Generator(options, this.unheard);
  });
}
