import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { exists, isFile, readBytes } from '../base/files';
import { fingerprintFiles } from '../base/fingerprint';
import { shippedPath } from '../base/shipped';
import { formatSettings } from '../doxygen/doxyfile';
import {
  encodingIn,
  expandVariables,
  isYes,
  listOf,
  readDoxyfile,
  stringOf,
  type DoxyfileContext,
  type DoxyfileEntry,
} from '../doxygen/doxyfile-reader';
import { filtersIn, matchesWildcard, requireHelperPrograms } from '../doxygen/helper-programs';
import type { Doxygen } from '../doxygen/program';
import { excludedSymbols, FIXED_SETTINGS } from '../doxygen/settings';
import { shellWords } from '../doxygen/shell-words';
import { fillTemplate, withoutGaps } from './doxyfile-template';
import type { Project } from './project';
import { isLibraryFile, isWithin } from './tree';

/** These describe the sources, so they count also when the Doxyfile was only found, not named. */
const DESCRIBING = /^(ALIASES|PREDEFINED|EXPAND_AS_DEFINED|EXCLUDE_SYMBOLS|INPUT_ENCODING)$/;
const PATH_LIST = /^((EXAMPLE|IMAGE|(PLANTUML_)?INCLUDE)_PATH|\w+FILE_DIRS|HTML_EXTRA_\w+|CITE_BIB_FILES)$/;
const ONE_PATH =
  /^(HTML_(HEADER|FOOTER|STYLESHEET)|(LAYOUT|PLANTUML_CFG|MERMAID_CONFIG)_FILE|PROJECT_(LOGO|ICON)|MATHJAX_CODEFILE|FORMULA_MACROFILE)$/;
/** What lies there is not input, and may be large. */
const TOOL_PATH = /^((DOT|DIA|PLANTUML_JAR|MERMAID)_PATH|DOT_FONTPATH)$/;
const SET_BY_BUILD = /^(INPUT|TAGFILES|GENERATE_TAGFILE|STRIP_FROM_(INC_)?PATH|USE_MDFILE_AS_MAINPAGE)$/;
/** Doxygen reads copies of the headers, so gmmdoc follows these as it makes them. */
const ABOUT_COPIES = /^(EXCLUDE|EXCLUDE_PATTERNS|INPUT_ENCODING|DOXYFILE_ENCODING)$/;
/** gmmdoc has items of its own in these lists. */
const ADDED_TO = /^(ALIASES|PREDEFINED|EXPAND_AS_DEFINED|(EXAMPLE|IMAGE)_PATH|HTML_EXTRA_\w+)$/;

/** What a project's Doxyfile adds to gmmdoc's. */
export class OwnDoxyfile {
  private readonly entries: readonly DoxyfileEntry[];
  private readonly context: DoxyfileContext;
  /** Where its paths start. */
  private readonly folder: string;

  constructor(
    private readonly project: Project,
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
    const entries = config.doxyfile ? readDoxyfile(file, this.context) : this.describing(name && file);
    this.entries = entries.flatMap((entry) => withoutGaps(entry, diagnostics) ?? []);
  }

  /** That of the headers that are not UTF-8. */
  get inputEncoding(): string | undefined {
    return this.entriesOf('INPUT_ENCODING').map((entry) => encodingIn(entry, this.context))[0];
  }

  flag(option: string): boolean | undefined {
    return this.entriesOf(option).flatMap(({ text }) => (text === '' ? [] : isYes(text, this.context)))[0];
  }

  list(option: string): string[] {
    return this.entriesOf(option).flatMap(({ text }) => listOf(text, this.context));
  }

  excludes(file: string): boolean {
    const { root } = this.project;
    const below = `/${path.relative(root, file).replaceAll(path.sep, '/')}`;
    // A project does not vanish because it was checked out below a folder called test.
    const matches = (pattern: string): boolean =>
      [path.basename(file), below.slice(1), matchesWildcard(pattern, `${root}/`) ? below : file].some(
        (name) => matchesWildcard(pattern, name),
      );
    return (
      this.list('EXCLUDE_PATTERNS').some(matches) ||
      this.list('EXCLUDE').some((name) => isWithin(file, this.locate(name)))
    );
  }

  /** Its part of the Doxyfile that Doxygen gets, which lies elsewhere. */
  format(doxygen: Doxygen, inputFiles: readonly string[]): string {
    requireHelperPrograms(this.entries, { ...this.context, cwd: this.filterFolder(), inputFiles });
    return this.entries
      .map((entry) => {
        const { option, at } = entry;
        if (ABOUT_COPIES.test(option)) return '';
        const isOurs = option in FIXED_SETTINGS || SET_BY_BUILD.test(option);
        if (doxygen.options.has(option) && !isOurs) return this.formatEntry(entry);
        const why = doxygen.options.has(option)
          ? `gmmdoc sets ${option} itself`
          : `Doxygen ${doxygen.version} has no option ${option}`;
        this.diagnostics.report('doxygen-option', at, why);
        return '';
      })
      .join('');
  }

  private formatEntry({ option, appends, text, at }: DoxyfileEntry): string {
    const operator = appends || ADDED_TO.test(option) ? '+=' : '=';
    if (option === 'EXCLUDE_SYMBOLS')
      return formatSettings({ [option]: excludedSymbols(listOf(text, this.context)) }, '+=');
    if (option === 'INPUT_FILTER' || option === 'FILTER_PATTERNS') {
      const filters = filtersIn(option, text, this.context).map(
        ({ pattern, command }) =>
          (option === 'INPUT_FILTER' ? '' : `${pattern}=`) + this.runnableAnywhere(command),
      );
      return formatSettings({ [option]: filters }, operator);
    }
    if (![PATH_LIST, ONE_PATH, TOOL_PATH].some((kind) => kind.test(option))) {
      // Doxygen fills the variables in itself, but the build has to know them.
      expandVariables(text, this.context);
      return `${option} ${operator} ${text}\n`;
    }
    const paths = (PATH_LIST.test(option) ? listOf(text, this.context) : [stringOf(text, this.context)])
      .filter((name) => name !== '')
      .map((name) => this.locate(name, path.dirname(at.file)))
      .filter((place) => place !== shippedPath('css', 'doxygen-extra.css'));
    // Only Doxygen needs these files, but reading them makes a change to one a change of the build's input.
    if (!TOOL_PATH.test(option))
      fingerprintFiles(paths.filter((place) => !isWithin(this.project.out, place)));
    return paths.length > 0 ? formatSettings({ [option]: paths }, operator) : '';
  }

  /** Filters run in the Doxyfile's folder, unless their scripts are named from the project's. */
  private filterFolder(): string {
    const words = this.entries
      .flatMap(({ option, text }) => filtersIn(option, text, this.context))
      .flatMap(({ command }) => shellWords(command).filter((word) => !path.isAbsolute(word)));
    const hasScript = (folder: string): boolean => words.some((word) => isFile(path.join(folder, word)));
    return [this.folder, this.project.root].find(hasScript) ?? this.folder;
  }

  private runnableAnywhere(command: string): string {
    const folder = this.filterFolder();
    for (const script of shellWords(command)
      .map((word) => path.resolve(folder, word))
      .filter(isFile))
      readBytes(script);
    const change = path.sep === '/' ? `cd '${folder.replaceAll("'", "'\\''")}'` : `cd /d "${folder}"`;
    return `${change} && ${command}`;
  }

  private locate(name: string, ownFolder = this.folder): string {
    const places = [this.folder, ownFolder, this.project.root].map((folder) => path.resolve(folder, name));
    return places.find(exists) ?? path.resolve(this.folder, name);
  }

  private entriesOf(option: string): DoxyfileEntry[] {
    return this.entries.filter((entry) => entry.option === option);
  }

  private describing(file: string | undefined): DoxyfileEntry[] {
    try {
      return file ? readDoxyfile(file, this.context).filter(({ option }) => DESCRIBING.test(option)) : [];
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // Nobody asked for this file, and it may be a template that only its own build system can fill in.
      this.diagnostics.report('doxygen-option', error.at, `this Doxyfile is passed over: ${error.message}`);
      return [];
    }
  }
}
