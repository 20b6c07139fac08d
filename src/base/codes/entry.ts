/** How serious a diagnostic is. A `note` is not printed, only counted, unless the user asks to see notes. */
export type Severity = 'error' | 'warning' | 'note';

export interface CodeEntry {
  readonly severity: Severity;
  /** One sentence for docs/diagnostics.md. */
  readonly meaning: string;
  /** Set if the user may lower this error's severity, because the output is usable without the part that failed. */
  readonly canSoften?: true;
}

export type CodeTable = Readonly<Record<string, CodeEntry>>;
