import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { askProgram } from '../base/disk/ask-program';
import { environmentWith } from '../base/disk/environment';
import { isFile, isFolder, systemReason } from '../base/files';
import { limits } from '../base/limits';
import { isYes, listOf, stringOf, type DoxyfileContext, type DoxyfileEntry } from './doxyfile-reader';

export interface HelperContext extends DoxyfileContext {
  /** Where Doxygen runs. */
  readonly cwd: string;
  /** Doxygen's input. Each filter is tried on the first file that it would get. */
  readonly inputFiles: readonly string[];
}

/**
 * Throws a `Failure` if a Doxyfile's entries ask for dot or an input filter that does not run.
 * Doxygen would end well, with pictures missing or nothing documented.
 */
export function requireHelperPrograms(entries: readonly DoxyfileEntry[], context: HelperContext): void {
  const last = (option: string): DoxyfileEntry | undefined =>
    entries.findLast((entry) => entry.option === option);
  const wish = last('HAVE_DOT');
  if (wish && isYes(wish.text, context)) {
    const place = stringOf(last('DOT_PATH')?.text ?? '', context);
    const failure = dotFailure(place && path.resolve(context.cwd, place));
    if (failure)
      throw new Failure('missing-program', wish.at, failure, 'Install Graphviz, or set HAVE_DOT to NO.');
  }
  const files = context.inputFiles.map((file) => path.resolve(context.cwd, file)).filter(isFile);
  for (const { option, text, at } of entries) {
    for (const { pattern, command } of filtersIn(option, text, context)) {
      const sample = files.find(
        (file) => matchesWildcard(pattern, file) || matchesWildcard(pattern, path.basename(file)),
      );
      const failure = sample && filterFailure(command, sample, context);
      if (failure)
        throw new Failure('missing-program', at, `the input filter ${command} does not run: ${failure}`);
    }
  }
}

/** Why dot cannot be run from that file or folder, or else from PATH. */
export function dotFailure(place = ''): string | undefined {
  const program = place === '' ? 'dot' : isFolder(place) ? path.join(place, 'dot') : place;
  const { failure } = askProgram(program, ['-V']);
  return failure && `cannot run ${program}: ${failure}`;
}

export function filtersIn(
  option: string,
  text: string,
  context: DoxyfileContext,
): { pattern: string; command: string }[] {
  const items =
    option === 'INPUT_FILTER'
      ? [`*=${stringOf(text, context)}`]
      : option === 'FILTER_PATTERNS'
        ? listOf(text, context)
        : [];
  return items
    .map((item) => ({ pattern: item.replace(/=.*/, ''), command: item.replace(/^[^=]*=?/, '') }))
    .filter(({ command }) => command !== '');
}

/** In Doxygen's patterns, `*` matches `/` too. */
export function matchesWildcard(pattern: string, text: string): boolean {
  const parts = pattern
    .split('*')
    .map((part) => part.replace(/[$()+.\\^{|}]|\[(?![^\]]+\])/g, '\\$&').replaceAll('?', '.'));
  // Taking the first match of each middle part loses nothing, and keeps the time linear.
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
  // Doxygen looks only at what a filter prints.
  if (status === 0 || stdout !== '') return undefined;
  return stderr.trim().split('\n').at(-1) || (signal ?? `exit status ${status}`);
}
