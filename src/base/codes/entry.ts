/** A note is quiet: it is counted in the summary, and printed only on request. */
export type Severity = 'error' | 'warning' | 'note';

export interface CodeEntry {
  readonly severity: Severity;
  /** One sentence for docs/diagnostics.md. */
  readonly meaning: string;
  /** Whether a setting may lower this error, because the output is still usable without the part that failed. */
  readonly canSoften?: true;
}

export type CodeTable = Readonly<Record<string, CodeEntry>>;
