import type { DoxygenSettings } from './doxyfile';

/**
 * Rewrites the EXCLUDE_SYMBOLS pattern `_*` so that it matches only at the start of a name. Left unchanged, the pattern
 * would also hide `operator""_mm` and anonymous unions.
 */
export function excludedSymbols(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => (pattern === '_*' ? ['^_*', '*::_*'] : pattern));
}

/**
 * gmmdoc's default Doxygen options, which a project's Doxyfile may override. Some exist only in certain versions of
 * Doxygen.
 */
export const DEFAULT_SETTINGS: DoxygenSettings = {
  JAVADOC_AUTOBRIEF: true,
  ABBREVIATE_BRIEF: [],
  EXTRACT_ALL: true,
  EXTRACT_LOCAL_CLASSES: false,
  HIDE_UNDOC_CLASSES: true,
  HIDE_IN_BODY_DOCS: true,
  HIDE_COMPOUND_REFERENCE: true,
  EXCLUDE_SYMBOLS: excludedSymbols(['_*', 'internal']),
  // Doxygen's default differs by platform, but page names must not, since other libraries link to them.
  CASE_SENSE_NAMES: true,
  SORT_MEMBERS_CTORS_1ST: true,
  SORT_GROUP_NAMES: true,
  SORT_BY_SCOPE_NAME: true,
  GENERATE_TODOLIST: false,
  GENERATE_TESTLIST: false,
  GENERATE_BUGLIST: false,
  MAX_INITIALIZER_LINES: 2,
  ENUM_VALUES_PER_LINE: 1,
  SHOW_USED_FILES: false,
  VERBATIM_HEADERS: false,
  SOURCE_TOOLTIPS: false,
  MACRO_EXPANSION: true,
  EXPAND_ONLY_PREDEF: true,
  SEARCH_INCLUDES: false,
  // With this on, a README.md would become the description of its folder, which has no page.
  IMPLICIT_DIR_DOCS: false,
  EXTERNAL_GROUPS: false,
  EXTERNAL_PAGES: false,
  SEARCHENGINE: true,
  GENERATE_TREEVIEW: false,
  DISABLE_INDEX: false,
  PAGE_OUTLINE_PANEL: false,
  HTML_COLORSTYLE: 'AUTO_LIGHT',
  HTML_INDEX_NUM_ENTRIES: 1000,
  // Without dot, Doxygen draws inheritance diagrams itself, so the pages do not depend on whether Graphviz is
  // installed.
  HAVE_DOT: false,
};

/**
 * The options that a project cannot override, because the build relies on them or they keep its output reproducible.
 */
export const FIXED_SETTINGS: DoxygenSettings = {
  DOXYFILE_ENCODING: 'UTF-8',
  INPUT_ENCODING: 'UTF-8',
  INPUT_FILE_ENCODING: [],
  RECURSIVE: false,
  FILE_PATTERNS: ['*'],
  OUTPUT_DIRECTORY: '.',
  GENERATE_HTML: true,
  HTML_OUTPUT: 'html',
  HTML_FILE_EXTENSION: '.html',
  HTML_TIMESTAMP: false,
  TIMESTAMP: false,
  NUM_PROC_THREADS: 1,
  FULL_PATH_NAMES: true,
  QUIET: true,
  WARN_AS_ERROR: false,
  WARN_FORMAT: '$file:$line: $text',
  WARN_LOGFILE: '',
  ...Object.fromEntries(
    'LATEX RTF MAN XML DOCBOOK SQLITE3 PERLMOD AUTOGEN_DEF DOCSET HTMLHELP QHP ECLIPSEHELP'
      .split(' ')
      .map((format) => [`GENERATE_${format}`, false]),
  ),
};

/**
 * Options that save time and leave the XML unchanged. With BRIEF_MEMBER_DESC on, Doxygen parses every member's brief
 * description once more for its member tables, even if it writes no HTML.
 */
export const MODEL_ONLY_SETTINGS: DoxygenSettings = { BRIEF_MEMBER_DESC: false };

/**
 * Returns the Doxygen aliases that define `@newin`, the command with which gtkmm-style comments name the release that
 * added an API: `@newin{2,4}`, `@newin{2,4,1}`, and each older form such as `@newin2p4` that `texts` use.
 */
export function newinAliases(library: string, texts: readonly string[]): string[] {
  const since = (...parts: string[]): string => {
    const release = `${library} ${parts.join('.')}`;
    return `\\xrefitem since_${parts.join('_')} "Since ${release}" "New API in ${release}"`;
  };
  const older = new Set(
    texts.flatMap((text) => Array.from(text.matchAll(/[@\\]newin(\d+p\d+)/g), ([, version = '']) => version)),
  );
  return [
    `newin{2}=${since('\\1', '\\2')}`,
    `newin{3}=${since('\\1', '\\2', '\\3')}`,
    ...[...older].sort().map((release) => `newin${release}=${since(...release.split('p'))}`),
  ];
}
