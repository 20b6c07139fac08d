import path from 'node:path';
import { observe } from './observer';

/** Reads an environment variable, and logs it as an input of the build. */
export function variable(name: string): string | undefined {
  const value = process.env[name];
  observe('variable', name, value);
  return value;
}

/** The folders in an environment variable that is a search path, like PATH. */
export function foldersIn(name: string): string[] {
  return variable(name)?.split(path.delimiter).filter(Boolean) ?? [];
}

/** Whether a variable is set, and neither empty nor 0. */
export function isSwitchedOn(name: string): boolean {
  return !['', '0'].includes(variable(name) ?? '');
}

/**
 * The environment for a child process: that of this process, with `changes` applied. Nothing is logged as an input of
 * the build, so the caller should also call `variable()` for each variable that affects the child.
 */
export function environmentWith(changes: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return { ...process.env, ...changes };
}
