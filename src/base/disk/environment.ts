import path from 'node:path';
import { observe } from './observer';

export function variable(name: string): string | undefined {
  const value = process.env[name];
  observe('variable', name, value);
  return value;
}

/** The folders that a variable lists. */
export function foldersIn(name: string): string[] {
  return variable(name)?.split(path.delimiter).filter(Boolean) ?? [];
}

/** Whether a variable is set, and neither empty nor 0. */
export function isSwitchedOn(name: string): boolean {
  return !['', '0'].includes(variable(name) ?? '');
}

/** For another program. Call `variable` for each one that is known to change what that program does. */
export function environmentWith(changes: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  return { ...process.env, ...changes };
}
