/** What a run can consult: a file's bytes, a folder's names, what lies at a path, a variable, a program. */
export type Question = 'file' | 'folder' | 'kind' | 'variable' | 'program';

/** `answer` is missing where the thing is. */
export type Observer = (question: Question, subject: string, answer: string | Buffer | undefined) => void;

let observer: Observer | undefined;

export const observe: Observer = (question, subject, answer) => observer?.(question, subject, answer);

/** Only a build records what it reads, so the other commands do not load what that takes. */
export function setObserver(next: Observer): void {
  observer = next;
}
