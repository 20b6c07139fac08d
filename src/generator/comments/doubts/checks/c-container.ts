import { isCopy } from '../../rules/facts';
import { describes } from '../../rules/rule';
import type { Check } from '../check';

export const cContainer: Check = {
  name: 'c-container',
  reason: 'describes a C list or a terminator, where C++ has a container or a string',
  appliesTo: ({ value }) => isCopy(value),
  find: '{cList}|(?:{token}|\\bnull?|\\bzero)[- ]terminated|\\bchar \\*|\\binterned string',
  example: describes(
    'Glib::ustring f()',
    'Gets the label, which is not nul-terminated.',
    'Gets the label, which is not nul-terminated.',
  ),
};
