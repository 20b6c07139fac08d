import { unwatchFile, watchFile, type Stats } from 'node:fs';
import path from 'node:path';
import { areUnchanged, type Input } from '../cache/input-log';

const INTERVAL_MS = 250;

/**
 * Polls the build's inputs that the watcher of the project's folder does not cover. Unlike file system notifications,
 * polling also works for a file that does not exist yet, or whose folder is removed and made again.
 */
export class PolledInputs {
  private readonly listeners = new Map<string, (now: Stats, before: Stats) => void>();
  /** The paths whose contents a build read. For all other polled paths, only their existence matters. */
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
    const added = inputsRead.filter(([inputKind, subject]) => {
      if (inputKind === 'variable' || inputKind === 'program') return false;
      return this.add(inputKind === 'matching' ? path.dirname(subject) : subject, inputKind !== 'kind');
    });
    // Check the new inputs once, since one may have changed after the build read it but before the first poll.
    const checkOnce = (): void => {
      for (const input of added) if (!this.isClosed && !areUnchanged([input])) this.onChange(input[1]);
    };
    setTimeout(checkOnce, INTERVAL_MS).unref();
  }

  close(): void {
    this.isClosed = true;
    for (const [place, listener] of this.listeners) unwatchFile(place, listener);
  }

  /** Starts polling a path. Returns false if it is already polled, or need not be. */
  private add(place: string, isRead: boolean): boolean {
    if (isRead) this.read.add(place);
    if (this.isClosed || this.listeners.has(place) || !this.needsPolling(place)) return false;
    const listener = (now: Stats, before: Stats): void => {
      // For a missing file Node calls this once at the start, with both stats zeroed, which must not count as a change.
      const isEdited = this.read.has(place) && (now.ctimeMs !== before.ctimeMs || now.ino !== before.ino);
      if (isEdited || now.mode !== before.mode) this.onChange(place);
    };
    this.listeners.set(place, listener);
    watchFile(place, { interval: INTERVAL_MS }, listener);
    return true;
  }
}
