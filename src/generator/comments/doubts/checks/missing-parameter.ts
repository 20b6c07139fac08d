import { describes } from '../../rules/rule';
import type { Check } from '../check';

export const missingParameter: Check = {
  name: 'missing-parameter',
  reason: 'names a parameter that only the C function has',
  fact: ({ before, after }) => !(before === 'This overload has no ' && after.startsWith(' parameter')),
  find: '{absent}|{data}|{destroy}|{length}',
  example: describes('void f(Tray& tray{?})', 'Fires what stands on @tray.', 'Fires what stands on tray.'),
};
