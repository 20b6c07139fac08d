import type { Release } from '../release';

/** One way in which a symbol differs between two releases. */
export interface Finding {
  readonly text: string;
  readonly api?: boolean | undefined;
  readonly abi?: boolean | undefined;
}

export interface Releases {
  readonly before: Release;
  readonly after: Release;
}

/** A finding such as "the type was int, and is long", if `was` and `is` differ. */
export function differing(
  subject: string,
  was: string,
  is: string,
  breaks: Omit<Finding, 'text'> = {},
): Finding[] {
  return was === is ? [] : [{ text: `${subject} was ${was || 'none'}, and is ${is || 'none'}`, ...breaks }];
}

/** A finding, if a property such as `virtual` was added or removed. */
export function toggled(
  property: string,
  [was, is]: readonly (boolean | undefined)[],
  gained: Omit<Finding, 'text'> = {},
  lost: Omit<Finding, 'text'> = {},
): Finding[] {
  if (Boolean(was) === Boolean(is)) return [];
  return [is ? { text: `is now ${property}`, ...gained } : { text: `is no longer ${property}`, ...lost }];
}
