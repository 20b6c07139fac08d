import { callThrows } from '../../rules/other-member';
import { describes } from '../../rules/rule';
import { ERROR_PARTS } from '../../rules/tables/error-parts';
import type { Check } from '../check';

export const failureValue: Check = {
  name: 'failure-value',
  reason: 'gives a value that is returned on failure, but the function throws',
  appliesTo: ({ subject }) => subject.throws || subject.kind === 'type',
  fact: callThrows,
  find: '{failure} (?:on|for|if|in case of) {restOfClause}(?:error|fail)|{afterFailing}{returned}|{returnedWithError}',
  parts: {
    ...ERROR_PARTS,
    afterFailing:
      '(?<!not |no |without |unless some )\\b(?:errors?|fail(?:s|ed|ure)?)\\b[^;]*, (?:then )?(?!{true})',
    returnedWithError: '{returned} with an error',
  },
  example: describes(
    'int f() throws',
    'If the fuse fails in the night, -1 is returned.',
    'If the fuse fails in the night, -1 is returned.',
  ),
};
