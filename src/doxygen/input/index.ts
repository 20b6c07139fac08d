import path from 'node:path';
import { GLOBALS_INPUT, groupGlobals } from './globals';
import { findHollowNamespaces } from './hollow-namespaces';
import { applyEdits, isBalanced, outline, type Edit, type Piece } from './outline';

export interface PreparedInput {
  /** The edited texts, by the names given. Line numbers do not change. */
  readonly texts: ReadonlyMap<string, string>;
  /** The text of an extra input file for Doxygen, if one is needed. */
  readonly extraPage: string | undefined;
  /** The namespaces that were taken out. */
  readonly hollowNamespaces: readonly string[];
}

export interface InputSettings {
  /** As in PREDEFINED and ENABLED_SECTIONS. */
  readonly defined: readonly string[];
  readonly showsFiles: boolean;
}

const PROSE = /\.(md|markdown|txt)$/i;

/** Edits the copies of the headers that Doxygen will read, where no setting gives the right pages. */
export function prepareInput(given: ReadonlyMap<string, string>, settings: InputSettings): PreparedInput {
  const defined = new Set(settings.defined.map((macro) => /\w+/.exec(macro)?.[0]));
  const headers = [...given].filter(([name]) => !PROSE.test(name));
  const outlines = new Map(
    headers.map(([name, text]) => [name, outline(text, (macro) => defined.has(macro))]),
  );
  const hollow = findHollowNamespaces(outlines, given);
  let hasGlobals = false;
  const edited = [...given].map(([name, text]): [string, string] => {
    const pieces = outlines.get(name);
    if (!pieces || !isBalanced(pieces)) return [name, text];
    const grouped = settings.showsFiles ? [] : groupGlobals(pieces);
    hasGlobals ||= grouped.length > 0;
    return [
      name,
      withBareFileCommand(
        applyEdits(text, [...grouped, ...escapeFormats(pieces), ...(hollow.edits.get(name) ?? [])]),
        name,
      ),
    ];
  });
  return {
    texts: new Map(edited),
    extraPage: hasGlobals ? GLOBALS_INPUT : undefined,
    hollowNamespaces: hollow.names,
  };
}

/** `@file util.h` is lost if there is another util.h. With no name it means the file that it stands in. */
function withBareFileCommand(text: string, name: string): string {
  return text.replace(
    /([@\\]file)(?<=[\s*!/].{5})[ \t]+(\S+)(?=[ \t]*$)/m,
    (whole, command: string, named: string) => (`/${name}`.endsWith(`/${named}`) ? command : whole),
  );
}

/** Whether one path ends with another, as `b/util.h` does with `util.h`. Doxygen before 1.18 cannot tell them apart. */
export function hasNestedNames(names: readonly string[]): boolean {
  const all = new Set(names);
  return names.some((name) =>
    name.split('/').some((_, index, parts) => index > 0 && all.has(path.posix.join(...parts.slice(index)))),
  );
}

/** What Doxygen shows as it is written, or else a `%s` in prose. */
const CODE_OR_FORMAT =
  /[@\\](?:code|verbatim)\b[^]*?[@\\]end(?:code|verbatim)|(`+|~~~)[^]*?\1|"[^"\n]*"|^[ \t]*\* {5}.*|(?<=[\s(>])%(?=[sdufx]\b)/gm;

/** Doxygen drops a `%` before a word, as the sign that the word is no link. Nobody means that by `%s`. */
function escapeFormats(pieces: readonly Piece[]): Edit[] {
  const comments = pieces.filter(({ kind, text }) => kind === 'doc' && /%[sdufx]\b/.test(text));
  return comments.flatMap(({ text, start }) =>
    Array.from(text.matchAll(CODE_OR_FORMAT)).flatMap(({ 0: found, index }) => {
      // Doxygen 1.9.4 drops the sign between backticks too, where no escape works.
      const escaped = found === '%' ? '\\%' : found.replace(/^`(%[sdufx])`$/, '<tt>\\$1</tt>');
      return escaped === found
        ? []
        : { start: start + index, end: start + index + found.length, text: escaped };
    }),
  );
}
