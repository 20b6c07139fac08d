import type { Topic } from '../subject';
import type { Parts } from './parts';
import type { Phrase } from './phrase';

/** The sentence before the one that the rules are reading. */
export interface Previous {
  /** The sentence as the C docs had it. */
  readonly words: string;
  /** The names of the rules that changed it. */
  readonly rules: readonly string[];
  readonly isDropped: boolean;
}

/** Where a pattern matched. All strings are encoded by `phrase`. */
export interface Spot {
  readonly topic: Topic;
  readonly phrase: Phrase;
  readonly before: string;
  readonly found: string;
  readonly after: string;
  readonly groups: Readonly<Record<string, string | undefined>>;
  /** Undefined for the first sentence of a text. */
  readonly previous: Previous | undefined;
}

/** A test of the declaration and of the matched place, which decides whether a rule fires. */
export type Fact = (spot: Spot) => boolean;

/** Words in which `{group}` stands for what that group found, or a function that gives them. */
export type Words = string | ((spot: Spot) => string);

export type Effect =
  /** The pattern is anchored at the start of the sentence. */
  | { readonly drops: 'sentence' }
  /** The pattern is a whole clause or aside, which goes with the comma or conjunction before it. */
  | { readonly drops: 'clause' }
  /** The pattern is an insertion between two commas or in parentheses. */
  | { readonly drops: 'insertion' }
  /** The match is replaced by words of the same grammatical kind. */
  | { readonly drops?: undefined; readonly says: Words };

export const dropSentence: Effect = { drops: 'sentence' };
export const dropClause: Effect = { drops: 'clause' };
export const dropInsertion: Effect = { drops: 'insertion' };
export const say = (says: Words): Effect => ({ says });
export const keep: Effect = say(({ found }) => found);

/** A C text, and the comment that it becomes for the declaration `on`. The tests run each example. */
export interface Example {
  /**
   * The C++ declaration: a signature as in `_WRAP_METHOD`, followed by `throws` if it throws; or `property TYPE`; or
   * `enum CTYPE`. If `{?}` marks parameters as optional, the example is for the overload without them.
   */
  readonly on: string;
  /**
   * The C function's parameter list, if it differs from that of `on`. The declaration is then hand-written. The special
   * value `self` only gives that name to the instance parameter.
   */
  readonly inC?: string | undefined;
  /** If true, the example is for the overload that has every parameter. */
  readonly isLongest?: boolean;
  readonly part: Topic['part'];
  readonly c: string;
  readonly cpp: string;
}

export function describes(on: string, c: string, cpp: string, inC?: string): Example {
  return { on, inC, part: 'description', c, cpp };
}

export function returns(on: string, c: string, cpp: string): Example {
  return { on, part: 'result', c, cpp };
}

/** Makes an example in which `c` is the C text of the first parameter. */
export function takes(on: string, c: string, cpp: string): Example {
  return { on, part: 'parameter', c, cpp };
}

/**
 * One rewording of C doc text. The pattern `find` finds a place in a sentence. If the test `fact` holds there, `effect`
 * is applied.
 */
export interface Rule {
  readonly name: string;
  readonly fact: Fact;
  readonly find: string;
  /**
   * Strings of which a sentence must contain one, or else `find` is not even compiled or run. By default they are
   * derived from `find`, so give them here if its required words are hidden in `{name}` parts.
   */
  readonly cues?: readonly string[];
  /** A short pattern that the sentence must match too, where `find` is long and its cues are common words. */
  readonly needs?: string;
  readonly effect: Effect;
  /** A fixed sentence to add after the changed one, at most once in a text. */
  readonly adds?: Words;
  readonly example: Example;
}

export interface Table {
  /** A condition on the declaration that all of the table's rules share. */
  readonly appliesTo?: (topic: Topic) => boolean;
  /**
   * A pattern for what the rules are about. Text that does not match skips them. It must have no `^` or `$`, because it
   * is also run on whole paragraphs.
   */
  readonly concerns: string;
  /** Whether the table's rules also correct the comments that a binding's author wrote. */
  readonly correctsAuthors?: boolean;
  readonly parts?: Parts;
  readonly rules: readonly Rule[];
}
