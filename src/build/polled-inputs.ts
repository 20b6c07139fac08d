import { unwatchFile, watchFile, type Stats } from 'node:fs';
import path from 'node:path';
import { areUnchanged, type Input } from '../cache/input-log';

const INTERVAL_MS = 250;

/**
 * Watches the inputs that lie outside the project's watched tree, by polling. Unlike the system's notifications,
 * polling also follows a file that does not exist yet, or whose folder is removed and made again.
 */
export class PolledInputs {
  private readonly listeners = new Map<string, (now: Stats, before: Stats) => void>();
  /** Those whose contents were read. Of the others, a build only asked whether they exist. */
  private readonly read = new Set<string>();
  private isClosed = false;

  constructor(
    private readonly needsPolling: (place: string) => boolean,
    private readonly onChange: (place: string) => void,
  ) {}

  addFiles(files: readonly string[]): void {
    for (const file of files) this.add(file, true);
  }

  addInputs(inputsRead: readonly Input[]): void {
    const added = inputsRead.filter(([question, subject]) => {
      if (question === 'variable' || question === 'program') return false;
      return this.add(question === 'matching' ? path.dirname(subject) : subject, question !== 'kind');
    });
    // An input may change after the build has read it, but before the first poll.
    const checkOnce = (): void => {
      for (const reading of added) if (!this.isClosed && !areUnchanged([reading])) this.onChange(reading[1]);
    };
    setTimeout(checkOnce, INTERVAL_MS).unref();
  }

  close(): void {
    this.isClosed = true;
    for (const [place, listener] of this.listeners) unwatchFile(place, listener);
  }

  /** Says whether polling starts with this call. */
  private add(place: string, isRead: boolean): boolean {
    if (isRead) this.read.add(place);
    if (this.isClosed || this.listeners.has(place) || !this.needsPolling(place)) return false;
    const listener = (now: Stats, before: Stats): void => {
      // Node calls once at the start for a missing file, with zeros in both.
      const isEdited = this.read.has(place) && (now.ctimeMs !== before.ctimeMs || now.ino !== before.ino);
      if (isEdited || now.mode !== before.mode) this.onChange(place);
    };
    this.listeners.set(place, listener);
    watchFile(place, { interval: INTERVAL_MS }, listener);
    return true;
  }
}
