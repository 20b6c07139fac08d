import type { DoxygenSettings } from './doxyfile';

/**
 * Doxygen's `_*` also matches `operator""_mm` and its own names for anonymous unions. The patterns returned here match
 * only a name's start.
 */
export function excludedSymbols(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => (pattern === '_*' ? ['^_*', '*::_*'] : pattern));
}

/** How gmmdoc's docs look unless a project's own Doxyfile says otherwise. It spans Doxygen's versions. */
export const DEFAULT_SETTINGS: DoxygenSettings = {
  JAVADOC_AUTOBRIEF: true,
  ABBREVIATE_BRIEF: [],
  EXTRACT_ALL: true,
  EXTRACT_LOCAL_CLASSES: false,
  HIDE_UNDOC_CLASSES: true,
  HIDE_IN_BODY_DOCS: true,
  HIDE_COMPOUND_REFERENCE: true,
  EXCLUDE_SYMBOLS: excludedSymbols(['_*', 'internal']),
  // The default depends on the platform, and page names are part of every link from other libraries.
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
  // A README.md would become the text of its folder, which has no page.
  IMPLICIT_DIR_DOCS: false,
  EXTERNAL_GROUPS: false,
  EXTERNAL_PAGES: false,
  SEARCHENGINE: true,
  GENERATE_TREEVIEW: false,
  DISABLE_INDEX: false,
  PAGE_OUTLINE_PANEL: false,
  HTML_COLORSTYLE: 'AUTO_LIGHT',
  HTML_INDEX_NUM_ENTRIES: 1000,
  // Doxygen draws inheritance diagrams itself, so the pages are the same with and without Graphviz.
  HAVE_DOT: false,
};

/** What the later stages rely on, and what keeps the output the same from run to run. */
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

/** `@newin{2,4}`, `@newin{2,4,1}`, and the older `@newin2p4` wherever `texts` use it. */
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
