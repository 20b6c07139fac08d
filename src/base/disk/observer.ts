/**
 * The kinds of input that a run can read: a file's bytes, its first bytes or its text without comments; a folder's
 * names or some of them; the type of a path's entry; a variable; a program.
 */
export type Question = 'file' | 'start' | 'outline' | 'folder' | 'matching' | 'kind' | 'variable' | 'program';

/** The result of reading an input. Undefined if the file, variable or program does not exist. */
export type Reply = string | Buffer | undefined;

export interface Observer {
  note(question: Question, subject: string, answer: Reply): void;
  /** Ignores reads below this folder, which holds the task's own output. */
  leaveOut(folder: string): void;
}

let currentObserver = (): Observer | undefined => undefined;

export function observe(question: Question, subject: string, answer: Reply): void {
  currentObserver()?.note(question, subject, answer);
}

export function observeScratch(folder: string): void {
  currentObserver()?.leaveOut(folder);
}

/** Only a build records what it reads, so the logging code registers itself here, and other commands never load it. */
export function findObserverWith(find: () => Observer | undefined): void {
  currentObserver = find;
}
