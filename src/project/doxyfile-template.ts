import type { Diagnostics } from '../base/diagnostics';
import { escapeValue } from '../doxygen/doxyfile';
import type { DoxyfileEntry } from '../doxygen/doxyfile-reader';
import { dotFailure } from '../doxygen/helper-programs';
import type { Project } from './project';

/**
 * Matches a placeholder such as `@VERSION@` or `@srcdir@`. Not every `@word@` is one: an alias may have two Doxygen
 * commands in a row.
 */
const PLACEHOLDER = /@(?:[A-Z][A-Z\d_]*|\w*dir|\w+_\w+)@/;

/** Fills in the `@VARIABLES@` of a Doxyfile.in in `folder`, as Meson, Autoconf and CMake would. */
export function fillTemplate(text: string, folder: string, project: Project): string {
  const values: [RegExp, () => string][] = [
    [/^((PACKAGE|PROJECT)_NAME|PACKAGE(_TARNAME)?)$/, () => project.library],
    [/^((PACKAGE|PROJECT)_)?VERSION$/, () => project.version ?? ''],
    [/_MODULE_NAME$/, () => project.name],
    [/^((abs_)?top_(src|build)dir|(PROJECT|CMAKE)_SOURCE_DIR)$/, () => project.root],
    [/^((abs_)?srcdir|CMAKE_CURRENT_(SOURCE|LIST)_DIR)$/, () => folder],
    [/^(DOXYGEN_)?(HAVE_DOT|DOT_FOUND)$/, () => (dotFailure() ? 'NO' : 'YES')],
  ];
  const fill = (part: string): string =>
    part.replace(/@(\w+)@/g, (whole, name: string) => {
      const value = values.find(([pattern]) => pattern.test(name))?.[1]() ?? project.substitutions.get(name);
      return value === undefined ? whole : escapeValue(value);
    });
  // Add quotes around an unquoted `@srcdir@`, if the folder's name has a space or another separator.
  return text.replace(/"(?:\\.|[^"\\])*"|[^\s"]+/g, (part) => {
    const filled = fill(part);
    return !part.startsWith('"') && /^@\w*dir@/i.test(part) && /[\s,#]/.test(filled) ? `"${filled}"` : filled;
  });
}

/** Drops each value that still has a `@VARIABLE@`, with a note. Returns undefined if no value is left. */
export function withoutUnfilled(entry: DoxyfileEntry, diagnostics: Diagnostics): DoxyfileEntry | undefined {
  const gap = PLACEHOLDER.exec(entry.text)?.[0];
  if (!gap) return entry;
  diagnostics.report(
    'doxygen-option',
    entry.at,
    `only the project's own build can fill in ${gap}, so this value of ${entry.option} is dropped`,
  );
  // A command or a title with a part missing would be wrong, so the whole option is dropped.
  if (/^PROJECT_|_FILTER$/.test(entry.option)) return undefined;
  const text = (entry.text.match(/(?:"(?:\\.|[^"\\])*"|\S)+/g) ?? [])
    .filter((item) => !PLACEHOLDER.test(item))
    .join(' ');
  return text === '' ? undefined : { ...entry, text };
}
