import { Source } from '../base/source';

/** Puts the lines of FILE in the place of each `@FILE`, for lists that are too long for a command line. */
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
