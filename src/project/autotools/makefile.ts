import path from 'node:path';
import { isFile } from '../../base/files';
import { limits } from '../../base/limits';
import { Source } from '../../base/source';
import { UNKNOWN } from './configure';

type Variables = Map<string, string>;

const INSTALLED = /^(?!(\w+_)?(noinst|check|EXTRA)_)\S+_HEADERS$/;
const INNERMOST_REFERENCE = /\$[({]([^$(){}]*)[)}]/g;
const LONGEST_VALUE = 1_000_000;

/**
 * The headers that these Makefile.am files install under any condition, or `undefined` if that cannot be determined.
 */
export function installedByAutomake(root: string, makefiles: readonly string[]): string[] | undefined {
  const headers = makefiles.flatMap((makefile) => {
    const folder = path.dirname(makefile);
    const variables = new Map([
      ['srcdir', '.'],
      ['top_srcdir', path.relative(folder, root) || '.'],
    ]);
    readVariables(makefile, folder, variables, new Set());
    const lists = [...variables.keys()].filter((name) => INSTALLED.test(name)).map((name) => `$(${name})`);
    return words(expand(lists.join(' '), variables)).map((header) => path.resolve(folder, header));
  });
  return headers.some((header) => header.includes(UNKNOWN)) ? undefined : headers;
}

/**
 * Reads a Makefile's variables, following its includes. Conditions are ignored: a variable gets the words of all its
 * assignments.
 */
function readVariables(file: string, folder: string, variables: Variables, seen: Set<string>): void {
  // mm-common's compile-binding.am is not in the tree until autogen.sh has run. So do not read it, but set the one
  // variable that matters here: it installs the headers listed in `files_extra_h`.
  if (path.basename(file) === 'compile-binding.am')
    return void variables.set('binding_HEADERS', '$(files_extra_h)');
  if (seen.has(file) || !isFile(file)) return;
  seen.add(file);
  for (const line of Source.read(file).text.replaceAll('\\\n', ' ').replace(/#.*/g, '').split('\n')) {
    const included = /^include\s+(\S+)/.exec(line)?.[1];
    if (included) readVariables(path.resolve(folder, expand(included, variables)), folder, variables, seen);
    const [, name, value] = /^ *([\w@.]+)\s*[+:?]?=(.*)/.exec(line) ?? [];
    if (name) variables.set(name, `${variables.get(name) ?? ''} ${value}`.trim());
  }
}

function words(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

function expand(text: string, variables: Variables, known = new Map<string, string>()): string {
  const valueOf = (name: string): string => {
    // UNKNOWN is set first, so that a variable which refers to itself does not loop.
    if (!known.has(name))
      known.set(name, UNKNOWN).set(name, expand(variables.get(name) ?? UNKNOWN, variables, known));
    return known.get(name) ?? UNKNOWN;
  };
  let result = text.replace(/@\w+@/g, UNKNOWN);
  for (let depth = 0; depth < limits.includeDepth && result.includes('$'); depth++) {
    result = result.replace(INNERMOST_REFERENCE, (_, reference: string) => evaluate(reference, valueOf));
    if (result.length > LONGEST_VALUE) return UNKNOWN;
  }
  return result.replaceAll('$', UNKNOWN);
}

function evaluate(reference: string, valueOf: (name: string) => string): string {
  const [, name, from, to = ''] = /^([\w.]+)(?::([^=]*)=(.*))?$/.exec(reference) ?? [];
  if (name === 'NULL') return '';
  if (name && from === undefined) return valueOf(name);
  if (name)
    return from?.includes('%')
      ? substitute(from, to, valueOf(name))
      : substitute(`%${from}`, `%${to}`, valueOf(name));
  const [, operation, rest = ''] = /^(\S+)\s+([^]*)/.exec(reference) ?? [];
  const [first = '', second = '', third = ''] = rest.split(',');
  if (operation === 'patsubst') return substitute(first, second, third);
  if (operation === 'addprefix') return substitute('%', `${first}%`, second);
  if (operation === 'addsuffix') return substitute('%', `%${first}`, second);
  if (operation === 'filter-out')
    return words(first).reduce((list, pattern) => substitute(pattern, '', list), second);
  return operation === 'sort' || operation === 'strip' ? rest : UNKNOWN;
}

function substitute(pattern: string, replacement: string, list: string): string {
  const [start = '', end] = pattern.trim().split('%');
  const replace = (word: string): string => {
    if (end === undefined) return word === start ? replacement : word;
    if (!word.startsWith(start) || !word.endsWith(end)) return word;
    return replacement.trim().replace('%', () => word.slice(start.length, word.length - end.length));
  };
  return words(list).map(replace).join(' ');
}
