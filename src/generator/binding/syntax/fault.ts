export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
  readonly hint?: string;
  /** Whether the error is in an `#if` branch that needs some macro to be defined, and so may never be compiled. */
  readonly isConditional?: boolean;
}
