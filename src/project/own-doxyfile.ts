import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { exists, isFile, readBytes } from '../base/files';
import { fingerprintFiles } from '../base/fingerprint';
import { shippedPath } from '../base/shipped';
import { formatSettings } from '../doxygen/doxyfile';
import {
  encodingIn,
  meansYes,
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
const ADDED_TO =
  /^(ALIASES|PREDEFINED|EXPAND_AS_DEFINED|EXCLUDE_SYMBOLS|(EXAMPLE|IMAGE)_PATH|HTML_EXTRA_\w+)$/;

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
    // A project does not vanish because it was checked out below a folder called test.
    const matches = (pattern: string): boolean =>
      [path.basename(file), below.slice(1), matchesWildcard(pattern, `${root}/`) ? below : file].some(
        (name) => matchesWildcard(pattern, name),
      );
    return (
      this.valuesOf('EXCLUDE_PATTERNS').some(matches) ||
      this.pathsOf('EXCLUDE').some((place) => isWithin(file, place))
    );
  }

  /** Its part of the Doxyfile that Doxygen gets, which lies elsewhere. */
  format(doxygen: Doxygen, inputFiles: readonly string[]): string {
    const cwd = this.filterFolder();
    const given: Record<string, readonly string[]> = {
      INPUT: inputFiles,
      DOT_PATH: this.pathsOf('DOT_PATH'),
    };
    requireHelperPrograms((option) => given[option] ?? this.valuesOf(option), {
      cwd,
      placeOf: (option) => this.entriesOf(option)[0]?.at,
    });
    const lines = new Map<string, string>();
    for (const { option, at } of this.entries.filter(({ option }) => !ABOUT_COPIES.test(option))) {
      // gmmdoc's style sheet follows this one, with any Doxygen.
      if (option === 'HTML_COLORSTYLE' && !doxygen.options.has(option)) continue;
      if (!doxygen.options.has(option))
        this.diagnostics.report('doxygen-option', at, `Doxygen ${doxygen.version} has no option ${option}`);
      else if (option in FIXED_SETTINGS || SET_BY_BUILD.test(option))
        this.diagnostics.report('doxygen-option', at, `gmmdoc sets ${option} itself`);
      else if (!lines.has(option)) lines.set(option, this.formatOption(option, cwd));
    }
    return [...lines.values()].join('');
  }

  private formatOption(option: string, filterFolder: string): string {
    const entries = this.entriesOf(option);
    const operator = ({ appends }: DoxyfileEntry): '=' | '+=' =>
      appends || ADDED_TO.test(option) ? '+=' : '=';
    const format = (values: readonly string[]): string =>
      entries[0] && values.length > 0 ? formatSettings({ [option]: values }, operator(entries[0])) : '';
    // This also tells the build of each variable that Doxygen will fill in.
    const values = this.valuesOf(option);
    if (option === 'EXCLUDE_SYMBOLS') return format(excludedSymbols(values));
    if (option === 'INPUT_FILTER') return format(values.map((command) => runningIn(filterFolder, command)));
    if (option === 'FILTER_PATTERNS')
      return format(
        values.map((item) => item.replace(/(?<==).+/, (command) => runningIn(filterFolder, command))),
      );
    if (TOOL_PATH.test(option)) return format(this.pathsOf(option));
    if (!PATH_LIST.test(option) && !ONE_PATH.test(option))
      return entries.map((entry) => `${option} ${operator(entry)} ${entry.text}\n`).join('');
    const paths = this.pathsOf(option).filter((place) => place !== shippedPath('css', 'doxygen-extra.css'));
    this.consult(paths);
    return format(paths);
  }

  /** Only Doxygen needs these files, but once they are read, a change to one makes the build stale. */
  private consult(places: readonly string[]): void {
    const { root, files, out } = this.project;
    const holdsOutput = (place: string): boolean => isWithin(out, place);
    const ownFiles = files.map((file) => path.join(root, file));
    fingerprintFiles(
      places.flatMap((place) =>
        holdsOutput(place) ? ownFiles.filter((file) => isWithin(file, place)) : place,
      ),
    );
  }

  /** Filters run in the Doxyfile's folder, unless their scripts are named from the project's. */
  private filterFolder(): string {
    const words = filtersIn((option) => this.valuesOf(option)).flatMap(({ command }) => shellWords(command));
    const hasScript = (folder: string): boolean => words.some((word) => isFile(path.join(folder, word)));
    return [this.folder, this.project.root].find(hasScript) ?? this.folder;
  }

  private pathsOf(option: string): string[] {
    const starts = [
      this.folder,
      ...this.entriesOf(option).map(({ at }) => path.dirname(at.file)),
      this.project.root,
    ];
    return this.valuesOf(option).map(
      (name) =>
        starts.map((folder) => path.resolve(folder, name)).find(exists) ?? path.resolve(this.folder, name),
    );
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

/** A filter's command for Doxygen, which runs elsewhere. Its scripts are read, as they are input too. */
function runningIn(folder: string, command: string): string {
  for (const script of shellWords(command)
    .map((word) => path.resolve(folder, word))
    .filter(isFile))
    readBytes(script);
  const change = path.sep === '/' ? `cd '${folder.replaceAll("'", "'\\''")}'` : `cd /d "${folder}"`;
  return `${change} && ${command}`;
}
