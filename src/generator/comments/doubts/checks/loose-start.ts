import { isFirst } from '../../rules/facts';
import { returns } from '../../rules/rule';
import type { Check } from '../check';

export const looseStart: Check = {
  name: 'loose-start',
  reason: 'starts with words that depend on a sentence that is not there',
  fact: isFirst,
  find: '^(?:otherwise|or |and |but |if not,|in (?:that|this) case|however,)',
  example: returns('int f()', 'otherwise the count', 'otherwise the count'),
};
