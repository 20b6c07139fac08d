import { describes, dropClause, say, type Fact, type Table } from '../rule';

/** C returns a status, and the C++ function is `void`. */
const returnsNothing: Fact = ({ topic: { subject } }) =>
  subject.kind === 'function' && subject.result?.form === 'void' && subject.resultInC?.type === 'gboolean';

export const voidResult: Table = {
  concerns: '{true}|{false}',
  parts: { status: '{true}|{false}' },
  rules: [
    {
      name: 'void-returns-no-status',
      fact: returnsNothing,
      find: '(?<=and )(?:returns? {status}|{status} {is} returned)',
      effect: dropClause,
      example: describes('void f()', 'If cold, it waits and returns %FALSE.', 'If cold, it waits.'),
    },
    {
      name: 'void-just-returns',
      fact: returnsNothing,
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
