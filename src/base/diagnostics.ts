import { codes, isSoftenable, type Code } from './codes';
import type { Severity } from './codes/entry';

export type { Code, Severity };

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export interface Diagnostic extends Partial<Location> {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly hint?: string | undefined;
}

/** Thrown when a task cannot go on. `Diagnostics.attempt` turns it into a diagnostic. */
export class Failure extends Error {
  constructor(
    readonly code: Code,
    readonly at: Location | undefined,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export type SeverityOverrides = Readonly<Partial<Record<Code, Severity | 'off'>>>;

/** Collects the diagnostics of one run. Duplicates are stored once. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  /**
   * The number of errors reported, duplicates included. Compare it before and after a task to see whether the task
   * failed.
   */
  errorReports = 0;
  private readonly seen = new Set<string>();

  constructor(public severities: SeverityOverrides = {}) {}

  report(code: Code, at: Location | undefined, message: string, hint?: string): void {
    const severity = (isSoftenable(code) && this.severities[code]) || codes[code].severity;
    if (severity === 'off') return;
    if (severity === 'error') this.errorReports++;
    const { file, line, column } = at ?? {};
    this.keep({ code, severity, file, line, column, message, hint });
  }

  private keep(diagnostic: Diagnostic): void {
    const { code, file, line, column, message } = diagnostic;
    const key = [code, file, line, column, message].join('\0');
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.all.push(diagnostic);
  }

  /** Returns the diagnostics and clears the list, so that the next task can report the same ones again. */
  take(): Diagnostic[] {
    this.seen.clear();
    return this.all.splice(0);
  }

  /** Adds diagnostics that were collected elsewhere. */
  addAll(reports: readonly Diagnostic[]): void {
    for (const { code, file, line, column, message, hint } of reports)
      this.report(code, file === undefined ? undefined : { file, line, column }, message, hint);
  }

  /** Adds diagnostics with their errors lowered to warnings, for problems that should not stop this run. */
  addAsWarnings(reports: readonly Diagnostic[]): void {
    for (const report of reports) {
      if (report.severity !== 'error') this.addAll([report]);
      else this.keep({ ...report, severity: 'warning' });
    }
  }

  /** Records a thrown `Failure`. Anything else is a bug in gmmdoc, and is rethrown. */
  record(error: unknown): void {
    if (!(error instanceof Failure)) throw error;
    this.report(error.code, error.at, error.message, error.hint);
  }

  /** Runs `work`. If it throws a `Failure`, records that and returns `undefined`, so that the run can go on. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.record(error);
      return undefined;
    }
  }

  count(severity: Severity): number {
    return this.all.filter((diagnostic) => diagnostic.severity === severity).length;
  }

  get hasErrors(): boolean {
    return this.errorReports > 0;
  }
}

/** Formats a diagnostic as `file:line:col: error: text [code]`, with the hint on a line of its own. */
export function formatDiagnostic({ file, line, column, severity, message, code, hint }: Diagnostic): string {
  const place = [file ?? 'gmmdoc', line, column].filter((part) => part !== undefined).join(':');
  return `${place}: ${severity}: ${message} [${code}]${hint ? `\n  hint: ${hint}` : ''}`;
}
