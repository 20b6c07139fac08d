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
   * As in `_WRAP_METHOD`, with `throws` for `errthrow`; or `property TYPE`; or `enum CTYPE`. Of `{?}` overloads, the
   * shortest.
   */
  readonly on: string;
  /** The C parameters, if the declaration is hand-written and has others. */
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

/** `c` describes the first parameter. */
export function takes(on: string, c: string, cpp: string): Example {
  return { on, part: 'parameter', c, cpp };
}

/** The fact decides whether a rule fires, and the pattern only finds the place. */
export interface Rule {
  readonly name: string;
  readonly fact: Fact;
  readonly find: string;
  /**
   * Words of which the sentence must have one, where `find` hides them in its parts. They avoid compiling the pattern
   * for other sentences.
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
  /** A quick test for what the rules are about, so that most text skips them. It has no `^` or `$`. */
  readonly concerns: string;
  /** Whether the table's rules also correct the comments that a binding's author wrote. */
  readonly correctsAuthors?: boolean;
  readonly parts?: Parts;
  readonly rules: readonly Rule[];
}
