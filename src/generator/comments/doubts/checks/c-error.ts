import { callThrows } from '../../rules/other-member';
import { describes } from '../../rules/rule';
import type { Check } from '../check';

export const cError: Check = {
  name: 'c-error',
  reason: 'has an error set or returned, but the function throws it',
  appliesTo: ({ subject }) => subject.throws || subject.kind === 'type',
  fact: callThrows,
  find: '{anError} (?:{word} ){0,2}(?:returned|set\\b(?! in the))|\\b(?:returns?|returning|sets?) (?:{word} ){0,2}{anError}',
  parts: { anError: '{gError}|{errorCode}|\\bthe exception' },
  example: describes(
    'void f() throws',
    'It returns the usual %KILN_ERROR_COLD.',
    'It returns the usual Kiln::Error::COLD.',
  ),
};
