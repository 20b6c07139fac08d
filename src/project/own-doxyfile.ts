import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { shippedPath } from '../base/shipped';
import { escapeValue, formatSettings } from '../doxygen/doxyfile';
import { readDoxyfile, splitValues, type DoxyfileEntry } from '../doxygen/doxyfile-reader';
import type { Doxygen } from '../doxygen/program';
import { FIXED_SETTINGS } from '../doxygen/settings';
import type { Project } from './project';
import { isLibraryFile } from './tree';

/** What a project's Doxyfile adds to gmmdoc's. */
export interface OwnDoxyfile {
  readonly text: string;
  /** The files and folders that it names. */
  readonly places: readonly string[];
}

/** These describe the sources, so they count also when the Doxyfile was only found, not named. */
const DESCRIBING = new Set(['ALIASES', 'PREDEFINED', 'EXPAND_AS_DEFINED', 'EXCLUDE_SYMBOLS']);
const PATH_OPTION =
  /^((EXAMPLE|IMAGE|INCLUDE|DOTFILE|MSCFILE|DIAFILE)_(PATH|DIRS)|HTML_(HEADER|FOOTER|STYLESHEET|EXTRA_\w+)|LAYOUT_FILE|PROJECT_(LOGO|ICON)|CITE_BIB_FILES|MATHJAX_CODEFILE)$/;
const SET_BY_BUILD =
  /^(INPUT|EXCLUDE|TAGFILES|GENERATE_TAGFILE|STRIP_FROM_(INC_)?PATH|USE_MDFILE_AS_MAINPAGE)$/;
/** gmmdoc has items of its own in these lists. */
const ADDED_TO = /^((EXAMPLE|IMAGE)_PATH|HTML_EXTRA_\w+)$/;

export function readOwnDoxyfile(project: Project, doxygen: Doxygen, diagnostics: Diagnostics): OwnDoxyfile {
  const { root, config, places } = project;
  const lines: string[] = [];
  const named: string[] = [];
  const entries = config.doxyfile
    ? readDoxyfile(path.resolve(root, config.doxyfile), places.doxyfile)
    : foundEntries(project);
  for (const { option, appends, text, at } of entries) {
    const operator = appends || DESCRIBING.has(option) || ADDED_TO.test(option) ? '+=' : '=';
    if (!doxygen.options.has(option)) {
      diagnostics.report('doxygen-option', at, `Doxygen ${doxygen.version} has no option ${option}`);
    } else if (option in FIXED_SETTINGS || SET_BY_BUILD.test(option)) {
      diagnostics.report('doxygen-option', at, `gmmdoc sets ${option} itself`);
    } else if (PATH_OPTION.test(option)) {
      const paths = pathsIn(text, path.dirname(at.file), project);
      if (paths.length > 0) lines.push(formatSettings({ [option]: paths }, operator));
      named.push(...paths);
    } else {
      lines.push(`${option} ${operator} ${fillIn(text, project, escapeValue)}\n`);
    }
  }
  return { text: lines.join(''), places: named };
}

function foundEntries({ root, files }: Project): DoxyfileEntry[] {
  const file = files.find(
    (candidate) => /(^|\/)Doxyfile(\.in)?$/.test(candidate) && isLibraryFile(candidate),
  );
  try {
    return file ? readDoxyfile(path.join(root, file)).filter(({ option }) => DESCRIBING.has(option)) : [];
  } catch {
    // Nobody asked for this file, and it may be a template that only its own build system can fill in.
    return [];
  }
}

function pathsIn(text: string, folder: string, project: Project): string[] {
  const environment: NodeJS.ProcessEnv = { ...process.env, MMDOCTOOLDIR: shippedPath('css') };
  return splitValues(text)
    .map((value) => value.replace(/\$\((\w+)\)/g, (_, name: string) => environment[name] ?? ''))
    .map((value) => path.resolve(folder, fillIn(value, project, String)))
    .filter((place) => place !== shippedPath('css', 'doxygen-extra.css'));
}

/** Fills in the `@VARIABLES@` that Meson, Autoconf and CMake would. */
function fillIn(text: string, project: Project, escape: (value: string) => string): string {
  const values: [RegExp, string][] = [
    [/^((PACKAGE|PROJECT)_NAME|PACKAGE(_TARNAME)?)$/, project.library],
    [/^((PACKAGE|PROJECT)_)?VERSION$/, project.version ?? ''],
    [/_MODULE_NAME$/, project.name],
    [/^((abs_)?top_(src|build)dir|(PROJECT|CMAKE)_SOURCE_DIR)$/, project.root],
  ];
  return text.replace(/@(\w+)@/g, (whole, variable: string) => {
    const value = values.find(([pattern]) => pattern.test(variable))?.[1];
    return value === undefined ? whole : escape(value);
  });
}
