import { spawnSync } from 'node:child_process';
import { limits } from '../limits';
import { environmentWith } from './environment';
import { observe } from './observer';
import { systemReason } from './reason';

export type Answer =
  | { readonly output: string; readonly failure?: undefined }
  | { readonly output?: undefined; readonly failure: string };

/** Runs a program that only answers, and changes nothing. A later build asks again, to see if the answer holds. */
export function askProgram(program: string, args: readonly string[]): Answer {
  const { error, status, signal, stdout } = spawnSync(program, args, {
    encoding: 'utf8',
    env: environmentWith(),
    maxBuffer: limits.fileBytes,
  });
  const output = !error && status === 0 ? stdout : undefined;
  observe('program', JSON.stringify([program, ...args]), output);
  if (output !== undefined) return { output };
  return { failure: error ? systemReason(error) : (signal ?? `exit status ${status}`) };
}
