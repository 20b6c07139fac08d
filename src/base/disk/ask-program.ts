import { spawnSync } from 'node:child_process';
import { limits } from '../limits';
import { environmentWith } from './environment';
import { observe } from './observer';
import { systemReason } from './reason';

export type Answer =
  | { readonly output: string; readonly failure?: undefined }
  | { readonly output?: undefined; readonly failure: string };

let remembered: Map<string, Answer> | undefined;

/**
 * Makes `askProgram` remember each command's output, so that a command which was run to validate a cache entry is not
 * run again when its output is needed. Only for short-lived processes, since the output is never refreshed.
 */
export function cacheProgramOutput(): void {
  remembered ??= new Map();
}

/**
 * Runs a program that has no side effects, such as pkg-config. What it prints is logged as an input of the build, so
 * that a later build can detect a change.
 */
export function askProgram(program: string, args: readonly string[]): Answer {
  const commandLine = JSON.stringify([program, ...args]);
  const answer = remembered?.get(commandLine) ?? run(program, args);
  remembered?.set(commandLine, answer);
  observe('program', commandLine, answer.output);
  return answer;
}

function run(program: string, args: readonly string[]): Answer {
  const { error, status, signal, stdout } = spawnSync(program, args, {
    encoding: 'utf8',
    env: environmentWith(),
    maxBuffer: limits.fileBytes,
  });
  if (!error && status === 0) return { output: stdout };
  return { failure: error ? systemReason(error) : (signal ?? `exit status ${status}`) };
}
