import type { ClassDeclaration } from '../../binding/declarations';
import type { StaleStatement } from '../author/stale';
import type { Doubt } from '.';

/**
 * The kinds of outdated statement that are reported in a hand-written class description. Unlike the other checks they
 * have no pattern, because `author/stale.ts` finds them.
 */
export const STALE_KINDS = {
  'unknown-name': {
    name: 'unknown-name',
    reason: 'names a member or a class that the binding does not have',
  },
  'wrong-base': { name: 'wrong-base', reason: 'names a base class that the class does not have' },
} as const;

/** One doubt for each stale sentence. */
export function doubtsAbout(stale: readonly StaleStatement[], { cName, at }: ClassDeclaration): Doubt[] {
  return [...new Map(stale.map(({ sentence, kind }) => [sentence, kind]))].map(([sentence, kind]) => ({
    check: STALE_KINDS[kind],
    sentence,
    cName,
    at,
    override: () => '',
    isAuthors: true,
  }));
}
