import { limits } from '../../../base/limits';
import type { Block, Inline } from '../tree';

/** The context that a parser needs besides the text. */
export interface Dialect {
  /** Whether the text is a maintainer's replacement for a C text. Such a text may use Doxygen's commands. */
  readonly isOverride: boolean;
  /** Whether the function has a parameter `name`. If it has one named `see`, then `@see` is not a command. */
  isParameter(name: string): boolean;
  /** How deeply this text is nested in other markup. */
  readonly depth: number;
  /** The parsers to call for nested markup. */
  readonly read: {
    blocks(source: string, dialect: Dialect): Block[];
    inlines(source: string, dialect: Dialect): Inline[];
    paragraphAt(source: string, at: number, dialect: Dialect): Parsed<Block>;
  };
}

export function nested(dialect: Dialect): Dialect {
  return { ...dialect, depth: dialect.depth + 1 };
}

/** Whether the nesting is deeper than in any real text. The parsers then leave the markup as plain text. */
export function isTooDeep({ depth }: Dialect): boolean {
  return depth > limits.commentNesting;
}

/** Matches a sticky pattern at `at`. */
export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** The parsed nodes, and the offset at which parsing continues. */
export interface Parsed<T> {
  readonly nodes: readonly T[];
  readonly end: number;
}
