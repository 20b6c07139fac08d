import { limits } from '../../../base/limits';
import type { Block, Inline } from '../tree';

/** What a parser has to know beside the text. */
export interface Dialect {
  /** Overrides are written for Doxygen, and may use its commands. */
  readonly isOverride: boolean;
  /** `@see` is a parameter where the function has one of that name. */
  isParameter(name: string): boolean;
  /** How many elements lie around this text. */
  readonly depth: number;
  /** Markup nests, so each reader is handed the readers of what it may hold. */
  readonly read: {
    blocks(source: string, dialect: Dialect): Block[];
    inlines(source: string, dialect: Dialect): Inline[];
    paragraphAt(source: string, at: number, dialect: Dialect): Parsed<Block>;
  };
}

export function nested(dialect: Dialect): Dialect {
  return { ...dialect, depth: dialect.depth + 1 };
}

/** Markup that nests deeper than any real text does is left as text. */
export function isTooDeep({ depth }: Dialect): boolean {
  return depth > limits.commentNesting;
}

/** Matches a sticky pattern at `at`. */
export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** What was read, and where the text goes on. */
export interface Parsed<T> {
  readonly nodes: readonly T[];
  readonly end: number;
}
