import type { Topic } from '../../subject';
import { always } from '../facts';
import { describes, dropClause, say, type Table } from '../rule';

/** C returns a status, and the C++ function is `void`. */
const returnsNothing = ({ subject }: Topic): boolean =>
  subject.kind === 'function' && subject.result?.form === 'void' && subject.resultInC?.type === 'gboolean';

export const voidResult: Table = {
  appliesTo: returnsNothing,
  concerns: '{true}|{false}',
  parts: { status: '{true}|{false}' },
  rules: [
    {
      name: 'void-returns-no-status',
      fact: always,
      find: '(?<=and )(?:returns? {status}|{status} {is} returned)',
      effect: dropClause,
      example: describes('void f()', 'If cold, it waits and returns %FALSE.', 'If cold, it waits.'),
    },
    {
      name: 'void-just-returns',
      fact: always,
      find: '(?<=, |then )(?:{true} {is} returned$|{status} {is} returned(?= and ))',
      effect: say('the call returns'),
      example: describes(
        'void f()',
        'When it is hot, %TRUE is returned.',
        'When it is hot, the call returns.',
      ),
    },
  ],
};
