import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure, type Location } from '../base/diagnostics';
import { askProgram } from '../base/disk/ask-program';
import { environmentWith } from '../base/disk/environment';
import { filesBelow } from '../base/file-search';
import { isFile, isFolder, systemReason } from '../base/files';
import { limits } from '../base/limits';
import { meansYes } from './doxyfile-reader';

/** Returns the items of a Doxyfile option's value, with variables expanded. */
export type ValuesOf = (option: string) => readonly string[];

export interface HelperContext {
  /** The folder that Doxygen runs in. */
  readonly cwd: string;
  /** Extra environment variables for Doxygen. */
  readonly variables?: NodeJS.ProcessEnv | undefined;
  /** The line of the Doxyfile that sets an option, for error messages. */
  placeOf?(option: string): Location | undefined;
}

/**
 * Throws a `Failure` if the settings ask for dot or an input filter that does not run. Doxygen itself would exit with
 * success, with pictures missing or nothing documented. Each filter is tried on the first file of INPUT that it would
 * get.
 */
export function requireHelperPrograms(valuesOf: ValuesOf, context: HelperContext): void {
  const { cwd, placeOf } = context;
  const place = valuesOf('DOT_PATH').join(' ');
  const noDot = meansYes(valuesOf('HAVE_DOT')[0]) && dotFailure(place && path.resolve(cwd, place));
  if (noDot)
    throw new Failure(
      'missing-program',
      placeOf?.('HAVE_DOT'),
      noDot,
      'Install Graphviz, or set HAVE_DOT to NO.',
    );
  for (const { option, pattern, command } of filtersIn(valuesOf)) {
    const isFiltered = (file: string): boolean =>
      [file, path.basename(file)].some((name) => matchesWildcard(pattern, name));
    const sample = valuesOf('INPUT')
      .flatMap((input) => filesAt(path.resolve(cwd, input)))
      .find(isFiltered);
    const failure = sample && filterFailure(command, sample, context);
    if (failure)
      throw new Failure(
        'missing-program',
        placeOf?.(option),
        `the input filter ${command} does not run: ${failure}`,
      );
  }
}

function filesAt(place: string): string[] {
  if (isFolder(place)) return filesBelow(place, { followLinks: false }).map(({ file }) => file);
  return isFile(place) ? [place] : [];
}

/** The command that runs Graphviz's dot. `place` is the program's path or its folder, or empty to search PATH. */
export function dotProgram(place = ''): string {
  return place === '' ? 'dot' : isFolder(place) ? path.join(place, 'dot') : place;
}

/** The reason why Graphviz's dot cannot be run, or undefined if it can. `place` is as for `dotProgram`. */
export function dotFailure(place = ''): string | undefined {
  const program = dotProgram(place);
  const { failure } = askProgram(program, ['-V']);
  return failure && `cannot run ${program}: ${failure}`;
}

export function filtersIn(valuesOf: ValuesOf): { option: string; pattern: string; command: string }[] {
  const filters = [
    { option: 'INPUT_FILTER', pattern: '*', command: valuesOf('INPUT_FILTER').join(' ') },
    ...valuesOf('FILTER_PATTERNS').map((item) => ({
      option: 'FILTER_PATTERNS',
      pattern: item.replace(/=.*/, ''),
      command: item.replace(/^[^=]*=?/, ''),
    })),
  ];
  return filters.filter(({ command }) => command !== '');
}

/** Matches text against one of Doxygen's file patterns, in which `*` matches `/` too. */
export function matchesWildcard(pattern: string, text: string): boolean {
  const parts = pattern
    .split('*')
    .map((part) => part.replace(/[$()+.\\^{|}]|\[(?![^\]]+\])/g, '\\$&').replaceAll('?', '.'));
  // Match each part between two stars at its first occurrence, with no backtracking. That is always correct, and keeps
  // the time linear.
  const middle = parts.slice(1, -1).map((part, index) => `(?=(.*?${part}))\\${index + 1}(?:)`);
  const rest = parts.length > 1 ? `${middle.join('')}.*${parts.at(-1)}` : '';
  try {
    return new RegExp(`^${parts[0]}${rest}$`).test(text);
  } catch {
    return pattern === text;
  }
}

function filterFailure(command: string, file: string, { cwd, variables }: HelperContext): string | undefined {
  const env = environmentWith({ ...variables, GMMDOC_INPUT: file });
  const quoted = path.sep === '/' ? '"$GMMDOC_INPUT"' : '"%GMMDOC_INPUT%"';
  const options = {
    cwd,
    env,
    shell: true,
    input: '',
    encoding: 'utf8',
    maxBuffer: limits.fileBytes,
  } as const;
  const { error, status, signal, stdout, stderr } = spawnSync(`${command} ${quoted}`, options);
  if (error) return systemReason(error);
  // Doxygen uses a filter's output, whatever its exit status.
  if (status === 0 || stdout !== '') return undefined;
  return stderr.trim().split('\n').at(-1) || (signal ?? `exit status ${status}`);
}
