export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
  readonly hint?: string;
  /** Whether the fault lies in code that is compiled only where some macro is defined, which may be never. */
  readonly isConditional?: boolean;
}
