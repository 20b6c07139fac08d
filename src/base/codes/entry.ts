/** A note is quiet: it is counted in the summary, and printed only on request. */
export type Severity = 'error' | 'warning' | 'note';

export interface CodeEntry {
  readonly severity: Severity;
  /** One sentence for docs/diagnostics.md. */
  readonly meaning: string;
  /** For an error: the output is still of use without the thing in question, so a setting may lower it. */
  readonly canSoften?: true;
}

export type CodeTable = Readonly<Record<string, CodeEntry>>;
