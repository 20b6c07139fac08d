import { AsyncLocalStorage } from 'node:async_hooks';
import { createHash } from 'node:crypto';
import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { askProgram } from '../base/disk/ask-program';
import { variable } from '../base/disk/environment';
import { findObserverWith, type Observer, type Question, type Reply } from '../base/disk/observer';
import { readOutline } from '../base/disk/outline';
import { kindOf, listEntries, listMatching, readBriefly, readStart } from '../base/disk/read';

/** One thing that a run consulted, with a digest of the answer. */
export type Reading = readonly [question: Question, subject: string, digest: string];

const ASK_AGAIN: Readonly<Record<Question, (subject: string) => unknown>> = {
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
/** Stands for an answer that changed while the run went on. No later answer equals it. */
const UNSTEADY = 'unsteady';

const current = new AsyncLocalStorage<Observer>();
findObserverWith(() => current.getStore());

function isAboutPath(question: Question): boolean {
  return question !== 'variable' && question !== 'program';
}

function digestOfAnswer(answer: Reply): string {
  return answer === undefined ? '' : createHash('sha1').update(answer).digest('base64');
}

/** All that a piece of work consulted, because it went through this module and not because somebody listed it. */
export class ReadLog implements Observer {
  private readonly readings = new Map<string, Reading>();
  private readonly ownFolders: string[] = [];

  /** Runs `work`, which may be asynchronous, and notes what it consults. */
  during<T>(work: () => T): T {
    return current.run(this, work);
  }

  /** In an order that does not depend on which process read what. */
  get all(): Reading[] {
    return [...this.readings].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, reading]) => reading);
  }

  leaveOut(folder: string): void {
    this.ownFolders.push(folder);
  }

  /** Takes over what another log holds. */
  adopt(readings: readonly Reading[]): void {
    for (const reading of readings) this.add(reading);
  }

  note(question: Question, given: string, answer: Reply): void {
    const subject = isAboutPath(question) ? path.resolve(given) : given;
    if (this.isOwn(subject)) return;
    this.add([question, subject, digestOfAnswer(answer)]);
  }

  private add(reading: Reading): void {
    const [question, subject, digest] = reading;
    if (this.isOwn(subject)) return;
    const key = `${question} ${subject}`;
    const earlier = this.readings.get(key)?.[2] ?? digest;
    this.readings.set(key, earlier === digest ? reading : [question, subject, UNSTEADY]);
  }

  private isOwn(subject: string): boolean {
    return this.ownFolders.some((folder) => subject === folder || subject.startsWith(folder + path.sep));
  }
}

/** Whether every question still has the answer that it had. */
export function stillHold(readings: readonly Reading[]): boolean {
  const unheard = new Diagnostics();
  return readings.every(([question, subject, digest]) => {
    const heard: string[] = [];
    const listener: Observer = {
      note: (asked, _, answer) => void (asked === question && heard.push(digestOfAnswer(answer))),
      leaveOut() {},
    };
    current.run(listener, () => unheard.attempt(() => ASK_AGAIN[question](subject)));
    return heard[0] === digest;
  });
}
