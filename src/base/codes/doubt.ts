import type { CodeTable } from './entry';

export const doubtCodes = {
  'doubtful-comment': {
    severity: 'note',
    meaning:
      'A generated comment seems to contradict its declaration. `gmmdoc doubts` gives an override for it.',
  },
} as const satisfies CodeTable;
