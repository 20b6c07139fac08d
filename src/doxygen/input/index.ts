import path from 'node:path';
import { GLOBALS_INPUT, groupGlobals } from './globals';
import { findEmptyNamespaces } from './empty-namespaces';
import { applyEdits, isBalanced, outline, type Edit, type Piece } from './outline';

export interface PreparedInput {
  /** The edited texts, under their original names. Line numbers do not change. */
  readonly texts: ReadonlyMap<string, string>;
  /**
   * The text of an extra input file for Doxygen, which defines the group for macros and global names. Undefined if
   * nothing was put in that group.
   */
  readonly extraPage: string | undefined;
  /** The namespaces that were removed because they hold only forward declarations. */
  readonly emptyNamespaces: readonly string[];
}

export interface InputSettings {
  /** The macros and section labels that Doxygen's PREDEFINED and ENABLED_SECTIONS define. */
  readonly defined: readonly string[];
  readonly showsFiles: boolean;
}

const PROSE = /\.(md|markdown|txt)$/i;

/** Edits the copies of the headers that Doxygen will read, to work around problems that no Doxygen option solves. */
export function prepareInput(given: ReadonlyMap<string, string>, settings: InputSettings): PreparedInput {
  const defined = new Set(settings.defined.map((macro) => /\w+/.exec(macro)?.[0]));
  const headers = [...given].filter(([name]) => !PROSE.test(name));
  const outlines = new Map(
    headers.map(([name, text]) => [name, outline(text, (macro) => defined.has(macro))]),
  );
  const empty = findEmptyNamespaces(outlines, given);
  let hasGlobals = false;
  const edited = [...given].map(([name, text]): [string, string] => {
    const pieces = outlines.get(name);
    if (!pieces || !isBalanced(pieces)) return [name, text];
    const grouped = settings.showsFiles ? [] : groupGlobals(pieces);
    hasGlobals ||= grouped.length > 0;
    return [
      name,
      withBareFileCommand(
        applyEdits(text, [...grouped, ...escapeFormats(pieces), ...(empty.edits.get(name) ?? [])]),
        name,
      ),
    ];
  });
  return {
    texts: new Map(edited),
    extraPage: hasGlobals ? GLOBALS_INPUT : undefined,
    emptyNamespaces: empty.names,
  };
}

/**
 * Removes the name from a header's own `@file util.h`. Doxygen drops that comment if there is another util.h, while a
 * bare `@file` always means the current file.
 */
function withBareFileCommand(text: string, name: string): string {
  return text.replace(
    /([@\\]file)(?<=[\s*!/].{5})[ \t]+(\S+)(?=[ \t]*$)/m,
    (whole, command: string, named: string) => (`/${name}`.endsWith(`/${named}`) ? command : whole),
  );
}

/**
 * Whether one of `names` ends with another, as `b/util.h` does with `util.h`. Doxygen before 1.18 cannot tell two such
 * headers apart.
 */
export function hasNestedNames(names: readonly string[]): boolean {
  const all = new Set(names);
  return names.some((name) =>
    name.split('/').some((_, index, parts) => index > 0 && all.has(path.posix.join(...parts.slice(index)))),
  );
}

/** Matches code and quotations, which are to be skipped, or else the `%` of a printf format such as `%s` in prose. */
const CODE_OR_FORMAT =
  /[@\\](?:code|verbatim)\b[^]*?[@\\]end(?:code|verbatim)|(`+|~~~)[^]*?\1|"[^"\n]*"|^[ \t]*\* {5}.*|(?<=[\s(>])%(?=[sdufx]\b)/gm;

/**
 * Escapes printf formats such as `%s` in comments. Doxygen would drop the `%`, which it takes to mean "do not link this
 * word".
 */
function escapeFormats(pieces: readonly Piece[]): Edit[] {
  const comments = pieces.filter(({ kind, text }) => kind === 'doc' && /%[sdufx]\b/.test(text));
  return comments.flatMap(({ text, start }) =>
    Array.from(text.matchAll(CODE_OR_FORMAT)).flatMap(({ 0: found, index }) => {
      // Doxygen 1.9.4 drops the `%` between backticks too, where it cannot be escaped, so use `<tt>` there.
      const escaped = found === '%' ? '\\%' : found.replace(/^`(%[sdufx])`$/, '<tt>\\$1</tt>');
      return escaped === found
        ? []
        : { start: start + index, end: start + index + found.length, text: escaped };
    }),
  );
}
