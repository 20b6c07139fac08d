import path from 'node:path';
import { Failure, type Location } from '../base/diagnostics';
import { variable } from '../base/disk/environment';
import { isFile } from '../base/files';
import { limits } from '../base/limits';
import { Source } from '../base/source';

/** One `OPTION = ...` or `OPTION += ...` of a Doxyfile. */
export interface DoxyfileEntry {
  readonly option: string;
  readonly appends: boolean;
  /** All that follows the operator, as written but on one line. */
  readonly text: string;
  readonly at: Location;
}

export interface DoxyfileContext {
  /** The place that refers to the Doxyfile, such as a line of gmmdoc.json. A failure to read it is reported there. */
  readonly wantedAt?: Location | undefined;
  /** The folders in which to look for an `@INCLUDE` file, in order. By default, the Doxyfile's folder. */
  readonly folders?: readonly string[];
  /** Variables that override the environment's. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Substitutes a template's `@VARIABLES@`, as a build system would. */
  readonly fillIn?: (text: string) => string;
}

const VARIABLE = /\$\(([a-z_][\w.-]*(?:\([a-z_][\w.-]*\))?)\)/gi;
const MOST_INCLUDES = 1000;

/** Reads a Doxyfile's entries in order, following each `@INCLUDE`. An entry that a later `=` overrides is dropped. */
export function readDoxyfile(file: string, context: DoxyfileContext = {}): DoxyfileEntry[] {
  const { folders = [path.dirname(file)], fillIn = String } = context;
  let entries: DoxyfileEntry[] = [];
  let includePath: string[] = [];
  let encoding: string | undefined;
  let includes = 0;
  const read = (current: string, wantedAt: Location | undefined, depth: number): void => {
    if (depth > limits.includeDepth || includes++ > MOST_INCLUDES)
      throw new Failure(
        'limit-exceeded',
        wantedAt,
        `includes nest deeper than ${limits.includeDepth}, or are too many`,
      );
    const parse = (): DoxyfileEntry[] => parseDoxyfile(Source.read(current, wantedAt, encoding));
    const declared = parse().findLast(({ option }) => option === 'DOXYFILE_ENCODING');
    if (declared) encoding = encodingIn({ ...declared, text: fillIn(declared.text) }, context);
    for (const written of parse()) {
      const entry = { ...written, text: fillIn(written.text) };
      const { option, appends, text, at } = entry;
      if (option === '@INCLUDE_PATH') {
        includePath = [...(appends ? includePath : []), ...listOf(text, context)];
      } else if (option === '@INCLUDE') {
        const name = stringOf(text, context);
        const starts = [...folders, path.dirname(current)];
        const places = [...includePath, '.'].flatMap((below) =>
          starts.map((start) => path.resolve(start, below, name)),
        );
        read(places.find(isFile) ?? path.resolve(starts[0] ?? '', name), at, depth + 1);
      } else {
        entries = [...entries.filter((earlier) => appends || earlier.option !== option), entry];
      }
    }
  };
  read(file, context.wantedAt, 0);
  return entries;
}

export function parseDoxyfile({ file, text }: Source): DoxyfileEntry[] {
  const entries: DoxyfileEntry[] = [];
  const lines = text.split('\n').map((line) => line.trim());
  for (let index = 0; index < lines.length; index++) {
    const at = { file, line: index + 1 };
    const parts = [lines[index] ?? ''];
    // A line that holds only a @VARIABLE@ is a placeholder for a build system to fill.
    if (/^(#|$|@\w+@$)/.test(parts[0] ?? '')) continue;
    while (lines[index]?.endsWith('\\')) parts.push(lines[++index] ?? '');
    const statement = parts.map((part) => part.replace(/\\$/, '').trimEnd()).join(' ');
    const [head, option, plus] = /^(@?\w+)\s*(\+?)=/.exec(statement) ?? [];
    if (!head || !option) throw new Failure('bad-doxyfile', at, 'expected OPTION = VALUE');
    entries.push({
      option,
      appends: plus === '+',
      text: withoutComment(statement.slice(head.length)).trim(),
      at,
    });
  }
  return entries;
}

function withoutComment(text: string): string {
  for (const { 0: part, index } of text.matchAll(/"(?:\\.|[^"\\])*"?|\\.|#/g))
    if (part === '#') return text.slice(0, index);
  return text;
}

/** Splits a list option's text into items, and removes their quotes. */
export function splitValues(text: string): string[] {
  const items = [...text.matchAll(/"((?:\\"|[^"])*)"|[^\s",]+/g)];
  return items
    .map(([item, quoted]) => quoted?.replaceAll('\\"', '"') ?? item)
    .filter((value) => value !== '');
}

/** Expands each `$(NAME)`. The environment variables are logged as inputs, so changing one causes a rebuild. */
function expandVariables(
  text: string,
  { variables }: DoxyfileContext,
  outer: readonly string[] = [],
): string {
  return text.replace(VARIABLE, (_, name: string) =>
    outer.includes(name)
      ? ''
      : expandVariables(variables?.[name] ?? variable(name) ?? '', { variables }, [...outer, name]),
  );
}

/** The items of a list option, with variables expanded. A variable that is not in quotes may hold several items. */
export function listOf(text: string, context: DoxyfileContext): string[] {
  return (text.match(/"(?:\\"|[^"])*"|[^\s"]+/g) ?? []).flatMap((part) =>
    part.startsWith('"')
      ? splitValues(part).map((item) => expandVariables(item, context))
      : splitValues(expandVariables(part, context)),
  );
}

/** The value of a single-valued option, with variables expanded. It may have spaces, even without quotes. */
export function stringOf(text: string, context: DoxyfileContext): string {
  return expandVariables(text.replace(/^"(.*)"$/, '$1').replaceAll('\\"', '"'), context).trim();
}

export function encodingIn({ option, text, at }: DoxyfileEntry, context: DoxyfileContext): string {
  const encoding = stringOf(text, context) || 'UTF-8';
  // Doxygen uses iconv's encoding names, so also try TextDecoder's spellings: `ms932` for `cp932`, `latin1` for
  // `latin-1`.
  const known = [encoding, encoding.replace(/^cp(?=9)/i, 'ms'), encoding.replace(/^latin-/i, 'latin')].find(
    isKnownEncoding,
  );
  if (known) return known;
  throw new Failure(
    'bad-doxyfile',
    at,
    `gmmdoc does not know this ${option}: ${encoding}`,
    'Save the files as UTF-8.',
  );
}

function isKnownEncoding(label: string): boolean {
  try {
    return new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}

export function meansYes(value = ''): boolean {
  return /^(yes|true|1|all)$/i.test(value);
}
