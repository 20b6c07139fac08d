import { sentenceAt } from '../../rules/facts';
import { pattern } from '../../rules/parts';
import { describes } from '../../rules/rule';
import type { Check } from '../check';

/**
 * Matches a mention of a function, a signal or a field. A sentence with one is not reported, because writers also mark
 * as parameters a struct's fields, and the arguments of other functions.
 */
const OF_SOMETHING_ELSE = pattern('{function}|{signal}|\\b(?:fields?|members?)\\b');

export const unknownParameter: Check = {
  name: 'unknown-parameter',
  reason: 'names a parameter that neither C nor C++ has',
  appliesTo: ({ subject: { kind, parameters } }) =>
    // A slot type's comment may call unnamed parameters anything, so it is not checked. The first of those is `p1`.
    (kind === 'function' || kind === 'handler') && !parameters.has('p1'),
  fact: (spot) =>
    spot.phrase.node(spot.found)?.kind === 'parameter' && !OF_SOMETHING_ELSE().test(sentenceAt(spot)),
  find: '{other}',
  example: describes('void f(int heat)', 'Fires at @degrees.', 'Fires at degrees.'),
};
