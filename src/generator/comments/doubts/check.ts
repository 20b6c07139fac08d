import type { Parts } from '../rules/parts';
import type { Example, Fact } from '../rules/rule';
import type { Topic } from '../subject';

/** Finds finished sentences that seem to contradict their declaration. It changes nothing. */
export interface Check {
  readonly name: string;
  /** Completes "The comment ...". */
  readonly reason: string;
  /** What the check requires of the declaration, tested before any pattern runs. */
  readonly appliesTo?: (topic: Topic) => boolean;
  /** What the check requires of each match. */
  readonly fact?: Fact;
  readonly find: string;
  readonly parts?: Parts;
  /** A C text that the rules let through, and the sentence that is then doubted. The tests run each. */
  readonly example: Example;
}
