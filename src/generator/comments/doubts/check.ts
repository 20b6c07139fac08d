import type { Parts } from '../rules/parts';
import type { Example, Fact } from '../rules/rule';
import type { Topic } from '../subject';

/** Finds finished sentences that seem to contradict their declaration. A check never changes the comment. */
export interface Check {
  readonly name: string;
  /** Completes "The comment ...". */
  readonly reason: string;
  /** What the check requires of the declaration, tested before any pattern runs. */
  readonly appliesTo?: (topic: Topic) => boolean;
  /** A further test of each match of `find`. The sentence is reported only if some match passes. */
  readonly fact?: Fact;
  readonly find: string;
  readonly parts?: Parts;
  /** A C text that no rule corrects, and the sentence in it that this check finds. The tests run each example. */
  readonly example: Example;
}
