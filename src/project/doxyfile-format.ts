import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { variable } from '../base/disk/environment';
import { isFile } from '../base/files';
import { fingerprintFiles } from '../base/fingerprint';
import { shippedPath } from '../base/shipped';
import { formatSettings } from '../doxygen/doxyfile';
import type { DoxyfileEntry } from '../doxygen/doxyfile-reader';
import { filtersIn, requireHelperPrograms } from '../doxygen/helper-programs';
import type { Doxygen } from '../doxygen/program';
import { excludedSymbols, FIXED_SETTINGS } from '../doxygen/settings';
import { shellWords } from '../doxygen/shell-words';
import { ONE_PATH, TOOL_PATH, type ProjectDoxyfile } from './project-doxyfile';
import type { Project } from './project';
import { isWithin } from './tree';

const PATH_LIST = /^((EXAMPLE|IMAGE|(PLANTUML_)?INCLUDE)_PATH|\w+FILE_DIRS|HTML_EXTRA_\w+|CITE_BIB_FILES)$/;
const SET_BY_BUILD = /^(INPUT|TAGFILES|GENERATE_TAGFILE|STRIP_FROM_(INC_)?PATH|USE_MDFILE_AS_MAINPAGE)$/;
/** Doxygen reads copies of the headers, so gmmdoc applies these options itself when it makes the copies. */
const APPLIED_BY_GMMDOC = /^(EXCLUDE|EXCLUDE_PATTERNS|INPUT_ENCODING|DOXYFILE_ENCODING)$/;
/** The list-valued options that gmmdoc also fills. The project's values are appended to gmmdoc's. */
const ADDED_TO =
  /^(ALIASES|PREDEFINED|EXPAND_AS_DEFINED|EXCLUDE_SYMBOLS|(EXAMPLE|IMAGE)_PATH|HTML_EXTRA_\w+)$/;

/**
 * The options that name a header or footer template. Doxygen pastes those files into its pages byte for byte, so it is
 * given copies in UTF-8.
 */
export const PAGE_PARTS = ['HTML_HEADER', 'HTML_FOOTER'];

/** The path of the UTF-8 copy of HTML_HEADER or HTML_FOOTER, relative to the folder that Doxygen runs in. */
export function pagePartCopy(option: string): string {
  return `parts/${option}.html`;
}

/**
 * Formats the options of the project's Doxyfile for appending to gmmdoc's. The result lies in another folder, so every
 * path is made absolute.
 */
export function formatProjectDoxyfile(
  doxyfile: ProjectDoxyfile,
  doxygen: Doxygen,
  inputFiles: readonly string[],
  diagnostics: Diagnostics,
): string {
  const cwd = filterFolder(doxyfile);
  const given: Record<string, readonly string[]> = {
    INPUT: inputFiles,
    DOT_PATH: doxyfile.pathsOf('DOT_PATH'),
  };
  requireHelperPrograms((option) => given[option] ?? doxyfile.valuesOf(option), {
    cwd,
    placeOf: (option) => doxyfile.entriesOf(option)[0]?.at,
  });
  reportLostTreeView(doxyfile, diagnostics);
  const lines = new Map<string, string>();
  for (const { option, at } of doxyfile.entries.filter(({ option }) => !APPLIED_BY_GMMDOC.test(option))) {
    // Do not report HTML_COLORSTYLE as unknown to an older Doxygen, since gmmdoc's style sheet implements it.
    if (option === 'HTML_COLORSTYLE' && !doxygen.options.has(option)) continue;
    if (!doxygen.options.has(option))
      diagnostics.report('doxygen-option', at, `Doxygen ${doxygen.version} has no option ${option}`);
    else if (option in FIXED_SETTINGS || SET_BY_BUILD.test(option))
      diagnostics.report('doxygen-option', at, `gmmdoc sets ${option} itself`);
    else if (!lines.has(option)) lines.set(option, formatOption(doxyfile, option, cwd));
  }
  return [...lines.values()].join('');
}

/**
 * Warns that GENERATE_TREEVIEW has no effect on gmmdoc's pages, unless the project chose its pages in a setting, or has
 * its own layout or header.
 */
function reportLostTreeView(doxyfile: ProjectDoxyfile, diagnostics: Diagnostics): void {
  const hasChosenPages =
    doxyfile.project.config.pages ??
    variable('GMMDOC_PAGES') ??
    [...doxyfile.valuesOf('LAYOUT_FILE'), ...doxyfile.valuesOf('HTML_HEADER')][0];
  if (!doxyfile.flag('GENERATE_TREEVIEW') || hasChosenPages) return;
  diagnostics.report(
    'no-tree-view',
    doxyfile.entriesOf('GENERATE_TREEVIEW')[0]?.at,
    "GENERATE_TREEVIEW has no effect on gmmdoc's pages",
    'For the tree view, set "pages": "doxygen" in gmmdoc.json; or else remove this line. CHANGELOG.md has the step.',
  );
}

function formatOption(doxyfile: ProjectDoxyfile, option: string, cwd: string): string {
  const entries = doxyfile.entriesOf(option);
  const operator = ({ appends }: DoxyfileEntry): '=' | '+=' =>
    appends || ADDED_TO.test(option) ? '+=' : '=';
  const format = (values: readonly string[]): string =>
    entries[0] && values.length > 0 ? formatSettings({ [option]: values }, operator(entries[0])) : '';
  // Call `valuesOf` for every option, even if the result is unused: it records the environment variables in the value
  // as inputs of the build, so that changing one causes a rebuild.
  const values = doxyfile.valuesOf(option);
  if (option === 'EXCLUDE_SYMBOLS') return format(excludedSymbols(values));
  if (option === 'INPUT_FILTER') return format(values.map((command) => runningIn(cwd, command)));
  if (option === 'FILTER_PATTERNS')
    return format(values.map((item) => item.replace(/(?<==).+/, (command) => runningIn(cwd, command))));
  if (TOOL_PATH.test(option)) return format(doxyfile.pathsOf(option));
  if (!PATH_LIST.test(option) && !ONE_PATH.test(option))
    return entries.map((entry) => `${option} ${operator(entry)} ${entry.text}\n`).join('');
  const paths = doxyfile.pathsOf(option).filter((place) => place !== shippedPath('css', 'doxygen-extra.css'));
  logAsInputs(paths, doxyfile.project);
  if (PAGE_PARTS.includes(option) && paths.some(isFile)) return format([pagePartCopy(option)]);
  return format(paths);
}

/** Records files that only Doxygen reads as inputs of the build, so that editing one causes a rebuild. */
function logAsInputs(places: readonly string[], { root, files, out }: Project): void {
  const sourcesIn = (place: string): string[] =>
    files.map((file) => path.join(root, file)).filter((file) => isWithin(file, place));
  fingerprintFiles(places.flatMap((place) => (isWithin(out, place) ? sourcesIn(place) : place)));
}

/**
 * Chooses the folder to run Doxygen's input filters in. It is the Doxyfile's folder, unless the scripts in the filter
 * commands are found only from the project's top folder.
 */
function filterFolder(doxyfile: ProjectDoxyfile): string {
  const words = filtersIn((option) => doxyfile.valuesOf(option)).flatMap(({ command }) =>
    shellWords(command),
  );
  const hasScript = (folder: string): boolean => words.some((word) => isFile(path.join(folder, word)));
  return [doxyfile.folder, doxyfile.project.root].find(hasScript) ?? doxyfile.folder;
}

/** Wraps a filter's command so that it runs in `folder`, because Doxygen runs in another folder. */
function runningIn(folder: string, command: string): string {
  const change = path.sep === '/' ? `cd '${folder.replaceAll("'", "'\\''")}'` : `cd /d "${folder}"`;
  return `${change} && ${command}`;
}
