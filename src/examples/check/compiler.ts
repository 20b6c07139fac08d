import { execFile } from 'node:child_process';
import { Failure } from '../../base/diagnostics';
import { askProgram } from '../../base/disk/ask-program';
import { environmentWith, variable } from '../../base/disk/environment';
import { isFile } from '../../base/files';
import { shellWords } from '../../doxygen/shell-words';

export interface Compiler {
  /** The compiler's executable, followed by any arguments from the `CXX` environment variable. */
  readonly command: readonly string[];
  readonly version: string;
}

export interface CompilerError {
  readonly message: string;
  /** The 1-based line in the compiled text. For an error inside a template, the line that uses the template. */
  readonly line?: number | undefined;
}

export interface CompilerRun {
  readonly isSuccess: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

const USUAL_COMPILERS = ['c++', 'g++', 'clang++'];
const TIMEOUT_SECONDS = 300;
const MAX_OUTPUT_BYTES = 256 * 2 ** 20;
const MESSAGE = /^(.+?):(\d+):(?:\d+:)? +(?:(?:fatal )?(error): )?(.*)/;

export function findCompiler(): Compiler {
  const chosen = variable('CXX')?.trim();
  const commands = chosen
    ? [isFile(chosen) ? [chosen] : shellWords(chosen)]
    : USUAL_COMPILERS.map((name) => [name]);
  for (const command of commands) {
    const [program = '', ...args] = command;
    const version = askProgram(program, [...args, '--version']).output;
    if (version !== undefined) return { command, version };
  }
  const message = chosen
    ? `CXX is ${chosen}, which does not run`
    : 'there is no C++ compiler to check the examples with';
  throw new Failure(
    'no-compiler',
    undefined,
    message,
    'Install GCC or Clang (on Debian, g++; on Fedora, gcc-c++), or name one in CXX.',
  );
}

/** Runs the compiler on `input`, in the C locale because we parse its English messages. */
export function runCompiler(
  { command: [program = '', ...first] }: Compiler,
  args: readonly string[],
  input: string,
  cwd: string,
): Promise<CompilerRun> {
  const options = {
    cwd,
    env: environmentWith({ LC_ALL: 'C' }),
    timeout: TIMEOUT_SECONDS * 1000,
    maxBuffer: MAX_OUTPUT_BYTES,
  };
  return new Promise((resolve, reject) => {
    const child = execFile(program, [...first, ...args], options, (error, stdout, stderr) => {
      // If the compiler crashed or was killed, that is not an error in the example.
      if (error && (typeof error.code !== 'number' || /internal compiler error|Killed signal/.test(stderr)))
        reject(
          new Failure(
            'no-compiler',
            undefined,
            `${program} stopped before it was done: ${error.signal ?? stderr.split('\n')[0]}`,
          ),
        );
      else resolve({ isSuccess: !error, stdout, stderr });
    });
    // Ignore a broken pipe: a compiler that rejects its arguments reads no input, and its exit status reports that.
    child.stdin?.on('error', () => {}).end(input);
  });
}

export function errorsIn({ isSuccess, stderr }: CompilerRun): CompilerError[] {
  const errors: { message: string; line?: number | undefined }[] = [];
  let requiredFrom: number | undefined;
  for (const row of isSuccess ? [] : stderr.split('\n')) {
    const [, file, number, isError, message = ''] = MESSAGE.exec(row) ?? [];
    const line = file === '<stdin>' ? Number(number) : undefined;
    const last = errors.at(-1);
    if (isError) errors.push({ message, line: line ?? requiredFrom });
    // Find the line of the compiled text that instantiated a failing template. GCC prints it before the error
    // ("required from"), so keep it for the next error. Clang prints it after, so give it to the last error.
    else if (line !== undefined && message.startsWith('required from')) requiredFrom = line;
    else if (last) last.line ??= line;
  }
  return errors.length > 0 || isSuccess ? errors : [{ message: stderr.trim().split('\n')[0] ?? '' }];
}
