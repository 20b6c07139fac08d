import path from 'node:path';
import { Diagnostics, Failure } from '../base/diagnostics';
import { exists } from '../base/files';
import { shippedPath } from '../base/shipped';
import {
  encodingIn,
  meansYes,
  listOf,
  readDoxyfile,
  stringOf,
  type DoxyfileContext,
  type DoxyfileEntry,
} from '../doxygen/doxyfile-reader';
import { matchesWildcard } from '../doxygen/helper-programs';
import { fillTemplate, withoutUnfilled } from './doxyfile-template';
import type { Project } from './project';
import { isLibraryFile, isWithin } from './tree';

/**
 * The options that tell how to read the sources. They are taken even from a Doxyfile that gmmdoc found in the project
 * on its own. Most other options count only if gmmdoc.json names the Doxyfile.
 */
const DESCRIBING = /^(ALIASES|PREDEFINED|EXPAND_AS_DEFINED|EXCLUDE_SYMBOLS|INPUT_ENCODING)$/;
/**
 * The options that say where to find the examples and images that comments name. gmmdoc's own search uses them from any
 * Doxyfile, but they are passed on to Doxygen only from a Doxyfile that gmmdoc.json names.
 */
const SEARCH_PATH = /^(EXAMPLE|IMAGE)_PATH$/;
export const ONE_PATH =
  /^(HTML_(HEADER|FOOTER|STYLESHEET)|(LAYOUT|PLANTUML_CFG|MERMAID_CONFIG)_FILE|PROJECT_(LOGO|ICON)|MATHJAX_CODEFILE|FORMULA_MACROFILE)$/;
/**
 * The options that locate helper programs such as dot. Those folders may be large, and are not tracked as inputs of the
 * build.
 */
export const TOOL_PATH = /^((DOT|DIA|PLANTUML_JAR|MERMAID)_PATH|DOT_FONTPATH)$/;

/** A project's Doxyfile, whose options are added to gmmdoc's defaults. */
export class ProjectDoxyfile {
  readonly entries: readonly DoxyfileEntry[];
  /**
   * Whether gmmdoc.json names the Doxyfile. If not, gmmdoc looks for one in the project, and uses few of its options.
   */
  readonly isNamed: boolean;
  private readonly searchEntries: readonly DoxyfileEntry[];
  private readonly context: DoxyfileContext;
  /** The Doxyfile's folder, which its relative paths start from. */
  readonly folder: string;

  constructor(
    readonly project: Project,
    private readonly diagnostics: Diagnostics,
  ) {
    const { root, config, places, files } = project;
    const name =
      config.doxyfile ?? files.find((file) => /(^|\/)Doxyfile(\.in)?$/.test(file) && isLibraryFile(file));
    const file = path.resolve(root, name ?? 'Doxyfile');
    this.folder = path.dirname(file);
    this.context = {
      wantedAt: places.doxyfile,
      folders: [this.folder, root],
      variables: { MMDOCTOOLDIR: shippedPath('css') },
      fillIn: (text) => fillTemplate(text, this.folder, project),
    };
    this.isNamed = config.doxyfile !== undefined;
    const all = this.isNamed ? readDoxyfile(file, this.context) : this.readFound(name && file);
    const entries = all.filter(({ option }) => this.isNamed || DESCRIBING.test(option));
    this.entries = entries.flatMap((entry) => withoutUnfilled(entry, diagnostics) ?? []);
    this.searchEntries = all
      .filter(({ option }) => SEARCH_PATH.test(option))
      .flatMap((entry) => withoutUnfilled(entry, new Diagnostics()) ?? []);
  }

  /** The encoding of the headers and examples that are not UTF-8. */
  get inputEncoding(): string | undefined {
    return this.entriesOf('INPUT_ENCODING').map((entry) => encodingIn(entry, this.context))[0];
  }

  flag(option: string): boolean | undefined {
    return this.valuesOf(option).map(meansYes)[0];
  }

  valuesOf(option: string): string[] {
    const isOne = option === 'INPUT_FILTER' || ONE_PATH.test(option) || TOOL_PATH.test(option);
    const values = this.entriesOf(option).flatMap(({ text }) =>
      (isOne ? stringOf : listOf)(text, this.context),
    );
    return values.filter((value) => value !== '');
  }

  excludes(file: string): boolean {
    const { root } = this.project;
    const below = `/${path.relative(root, file).replaceAll(path.sep, '/')}`;
    // If a pattern matches the project's own path, as `*/test/*` does in /home/test/, match only the part below it, or
    // every file would be excluded.
    const matches = (pattern: string): boolean =>
      [path.basename(file), below.slice(1), matchesWildcard(pattern, `${root}/`) ? below : file].some(
        (name) => matchesWildcard(pattern, name),
      );
    return (
      this.valuesOf('EXCLUDE_PATTERNS').some(matches) ||
      this.pathsOf('EXCLUDE').some((place) => isWithin(file, place))
    );
  }

  pathsOf(option: string): string[] {
    return this.resolved(this.valuesOf(option), this.entriesOf(option));
  }

  /**
   * The paths in EXAMPLE_PATH or IMAGE_PATH. Unlike `pathsOf`, this also reads a Doxyfile that gmmdoc.json does not
   * name.
   */
  searchPath(option: string): string[] {
    const entries = this.searchEntries.filter((entry) => entry.option === option);
    return this.resolved(
      entries.flatMap(({ text }) => listOf(text, this.context)),
      entries,
    );
  }

  /** Whether Doxygen runs programs on the input. gmmdoc cannot tell which files those programs read. */
  get hasFilter(): boolean {
    return ['INPUT_FILTER', 'FILTER_PATTERNS', 'FILTER_SOURCE_PATTERNS'].some(
      (option) => this.valuesOf(option).length > 0,
    );
  }

  private resolved(names: readonly string[], entries: readonly DoxyfileEntry[]): string[] {
    const starts = [this.folder, ...entries.map(({ at }) => path.dirname(at.file)), this.project.root];
    return names.map(
      (name) =>
        starts.map((folder) => path.resolve(folder, name)).find(exists) ?? path.resolve(this.folder, name),
    );
  }

  entriesOf(option: string): DoxyfileEntry[] {
    return this.entries.filter((entry) => entry.option === option);
  }

  private readFound(file: string | undefined): DoxyfileEntry[] {
    try {
      const entries = file ? readDoxyfile(file, this.context) : [];
      for (const entry of entries) if (entry.option === 'INPUT_ENCODING') encodingIn(entry, this.context);
      return entries;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // A Doxyfile that the user did not name causes no error: it may be a template that only the project's build can
      // fill in.
      this.diagnostics.report('doxygen-option', error.at, `this Doxyfile is skipped: ${error.message}`);
      return [];
    }
  }
}
