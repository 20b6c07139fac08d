import { Source } from '../base/source';

/** Replaces each `@FILE` with the lines of FILE, for lists that are too long for a command line. */
export function withResponseFiles(operands: readonly string[]): string[] {
  return operands.flatMap((operand) =>
    operand.startsWith('@')
      ? Source.read(operand.slice(1))
          .text.split('\n')
          .map((line) => line.trim())
          .filter(Boolean)
      : operand,
  );
}
