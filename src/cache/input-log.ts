import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { askProgram } from '../base/disk/ask-program';
import { variable } from '../base/disk/environment';
import { findObserverWith, type Observer, type InputKind, type InputValue } from '../base/disk/observer';
import { readOutline } from '../base/disk/outline';
import { kindOf, listEntries, listMatching, readBriefly, readStart } from '../base/disk/read';

/** One input of a task, such as a file, a folder's listing or a variable, with a digest of its value. */
export type Input = readonly [kind: InputKind, subject: string, digest: string];

const READERS: Readonly<Record<InputKind, (subject: string) => unknown>> = {
  file: readBriefly,
  start: readStart,
  outline: readOutline,
  folder: listEntries,
  matching: (subject) =>
    listMatching(path.dirname(subject), new RegExp(decodeURIComponent(path.basename(subject)))),
  kind: kindOf,
  variable,
  program(subject) {
    const [program = '', ...args] = JSON.parse(subject) as string[];
    return askProgram(program, args);
  },
};
/** The digest of an input that changed while the task ran. No real digest equals it. */
const CHANGED_WHILE_READ = 'changed';

const currentLog = new AsyncLocalStorage<InputLog>();
findObserverWith(() => currentLog.getStore());

/**
 * Records the inputs that a task reads. The read functions in base/disk report to it, so no task has to list its inputs
 * itself.
 */
export class InputLog implements Observer {
  private readonly inputs = new Map<string, Input>();
  private readonly outputFolders: string[] = [];

  /** Runs `work`, which may be asynchronous, and logs what it reads. */
  during<T>(work: () => T): T {
    return currentLog.run(this, work);
  }

  /** All logged inputs, sorted so that the order does not depend on which process read what. */
  get all(): Input[] {
    return [...this.inputs.keys()].sort().map((key) => this.inputs.get(key) as Input);
  }

  leaveOut(folder: string): void {
    this.outputFolders.push(folder);
  }

  /** Adds inputs from another log. */
  adopt(inputs: readonly Input[]): this {
    for (const input of inputs) {
      const [kind, subject, digest] = input;
      if (this.isOutput(subject)) continue;
      const key = `${kind} ${subject}`;
      const earlier = this.inputs.get(key)?.[2] ?? digest;
      this.inputs.set(key, earlier === digest ? input : [kind, subject, CHANGED_WHILE_READ]);
    }
    return this;
  }

  note(kind: InputKind, given: string, value: InputValue): void {
    const subject = kind === 'variable' || kind === 'program' ? given : path.resolve(given);
    if (this.isOutput(subject)) return;
    const digest = value === undefined ? '' : createHash('sha1').update(value).digest('base64');
    this.adopt([[kind, subject, digest]]);
  }

  private isOutput(subject: string): boolean {
    return this.outputFolders.some((folder) => subject === folder || subject.startsWith(folder + path.sep));
  }
}

/**
 * Adds the inputs of a cached result to the running task's log. The task depends on them, though it has not read them
 * itself.
 */
export function addToCurrentLog(inputs: readonly Input[]): void {
  currentLog.getStore()?.adopt(inputs);
}

/** Reads the inputs again, and says whether each has the digest that it had. */
export function areUnchanged(inputs: readonly Input[]): boolean {
  return inputs.every(([kind, subject, digest]) => {
    const log = new InputLog();
    log.during(() => new Diagnostics().attempt(() => READERS[kind](subject)));
    return log.all.find(([loggedKind]) => loggedKind === kind)?.[2] === digest;
  });
}
