import { spawn } from 'node:child_process';
import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { askProgram } from '../base/disk/ask-program';
import { environmentWith, variable } from '../base/disk/environment';
import { systemReason } from '../base/files';
import { QUOTING_ENVIRONMENT } from './doxyfile';

export interface Doxygen {
  readonly program: string;
  readonly version: string;
  /** The options that this version of Doxygen knows. It warns about any other. */
  readonly options: ReadonlySet<string>;
}

const HOW_TO_GET =
  'Install it with "apt-get install doxygen", "dnf install doxygen" or "brew install doxygen", or from ' +
  'https://www.doxygen.nl/download.html. If it is not on PATH, name it in DOXYGEN.';

export function findDoxygen(): Doxygen {
  const named = variable('DOXYGEN') || 'doxygen';
  // Doxygen runs in another folder, so a relative path must be made absolute.
  const program = path.basename(named) === named ? named : path.resolve(named);
  const { output: stdout, failure } = askProgram(program, ['-s', '-g', '-']);
  if (stdout === undefined)
    throw new Failure('no-doxygen', undefined, `cannot run ${named}: ${failure}`, HOW_TO_GET);
  const version = /^# Doxyfile (\S+)/m.exec(stdout)?.[1] ?? 'unknown';
  return { program, version, options: new Set(stdout.match(/^\w+(?=\s*=)/gm)) };
}

/**
 * Settings for glibc's malloc that save Doxygen a tenth of its time. It makes millions of small strings, so it gains
 * from huge pages and from keeping freed memory.
 */
const MALLOC_TUNABLES = [
  'hugetlb=1',
  'tcache_count=30000',
  'mxfast=0',
  'top_pad=0x2000000',
  'trim_threshold=0x10000000',
  'mmap_threshold=0x2000000',
]
  .map((setting) => `glibc.malloc.${setting}`)
  .join(':');
/** Below this input size, `MALLOC_TUNABLES` costs more time than it saves. */
const LARGE_INPUT_BYTES = 2 ** 20;

/** Runs Doxygen on the `Doxyfile` in `folder`, and returns its warnings as it printed them. */
export function runDoxygen(
  { program }: Doxygen,
  { folder, inputBytes }: { folder: string; inputBytes: number },
  signal?: AbortSignal,
): Promise<string> {
  const env = {
    GLIBC_TUNABLES: inputBytes > LARGE_INPUT_BYTES ? MALLOC_TUNABLES : undefined,
    ...environmentWith({ ...QUOTING_ENVIRONMENT, LC_ALL: 'C', TZ: 'UTC', PWD: folder }),
  };
  const child = spawn(program, ['Doxyfile'], {
    cwd: folder,
    env,
    signal,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  child.on('error', (error) => (log += systemReason(error)));
  return new Promise((resolve, reject) => {
    child.on('close', (status, killedBy) => {
      if (status === 0) return resolve(log);
      const lastLines = log.trim().split('\n').slice(-5).join('\n  ');
      const message = `Doxygen failed (${killedBy ?? `exit status ${status}`})${lastLines && `:\n  ${lastLines}`}`;
      reject(
        new Failure('doxygen-failed', undefined, message, 'The docs of the last good run are unchanged.'),
      );
    });
  });
}
