/** Notes are only counted in the summary, unless the user asks to see them. */
export type Severity = 'error' | 'warning' | 'note';

export interface CodeEntry {
  readonly severity: Severity;
  /** One sentence for docs/diagnostics.md. */
  readonly meaning: string;
  /** Whether a setting may lower this error, because the output is still usable without the part that failed. */
  readonly canSoften?: true;
}

export type CodeTable = Readonly<Record<string, CodeEntry>>;
