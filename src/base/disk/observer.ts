/**
 * The kinds of input that a build logs:
 * - `file`, `start`, `outline`: a file's bytes, its first bytes, or its text without comments
 * - `folder`, `matching`: all names in a folder, or those that match a pattern
 * - `kind`: whether a path is a file, a folder or missing
 * - `variable`, `program`: an environment variable, or a program's output
 */
export type InputKind =
  'file' | 'start' | 'outline' | 'folder' | 'matching' | 'kind' | 'variable' | 'program';

/** The result of reading an input. Undefined if the file, variable or program does not exist. */
export type InputValue = string | Buffer | undefined;

export interface Observer {
  note(kind: InputKind, subject: string, value: InputValue): void;
  /** Ignores reads below this folder, which holds the task's own output. */
  leaveOut(folder: string): void;
}

let currentObserver = (): Observer | undefined => undefined;

export function observe(kind: InputKind, subject: string, value: InputValue): void {
  currentObserver()?.note(kind, subject, value);
}

export function observeScratch(folder: string): void {
  currentObserver()?.leaveOut(folder);
}

/**
 * Registers the function that finds the current observer. Only builds log their inputs, so other commands never have to
 * load the logging code.
 */
export function findObserverWith(find: () => Observer | undefined): void {
  currentObserver = find;
}
