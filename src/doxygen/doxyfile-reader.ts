import path from 'node:path';
import { Failure, type Location } from '../base/diagnostics';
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

/** Gives a Doxyfile's entries in order, with those of each `@INCLUDE` in its place. */
export function readDoxyfile(file: string, wantedAt?: Location, depth = 0): DoxyfileEntry[] {
  if (depth > limits.includeDepth)
    throw new Failure('limit-exceeded', wantedAt, `includes nest deeper than ${limits.includeDepth}`);
  return parseDoxyfile(Source.read(file, wantedAt)).flatMap((entry) => {
    if (entry.option === '@INCLUDE_PATH') return [];
    if (entry.option !== '@INCLUDE') return [entry];
    const included = path.resolve(path.dirname(file), splitValues(entry.text)[0] ?? '');
    return readDoxyfile(included, entry.at, depth + 1);
  });
}

export function parseDoxyfile({ file, text }: Source): DoxyfileEntry[] {
  const entries: DoxyfileEntry[] = [];
  const lines = text.split('\n').map((line) => line.trim());
  for (let index = 0; index < lines.length; index++) {
    const at = { file, line: index + 1 };
    const parts = [lines[index] ?? ''];
    // A line that holds only a @VARIABLE@ is a gap for a build system to fill.
    if (/^(#|$|@\w+@$)/.test(parts[0] ?? '')) continue;
    while (lines[index]?.endsWith('\\')) parts.push(lines[++index] ?? '');
    const statement = parts.map((part) => part.replace(/\\$/, '').trimEnd()).join(' ');
    const [head, option, plus] = /^(@?\w+)\s*(\+?)=/.exec(statement) ?? [];
    if (!head || !option) throw new Failure('bad-doxyfile', at, 'expected OPTION = VALUE');
    entries.push({ option, appends: plus === '+', text: statement.slice(head.length).trim(), at });
  }
  return entries;
}

/** The items of a list option. */
export function splitValues(text: string): string[] {
  const values: string[] = [];
  for (const [item, quoted] of text.matchAll(/"((?:\\"|[^"])*)"|[^\s"]+/g)) {
    if (quoted === undefined && item.startsWith('#')) break;
    values.push(quoted?.replaceAll('\\"', '"') ?? item.replace(/,$/, ''));
  }
  return values.filter((value) => value !== '');
}
