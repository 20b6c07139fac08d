import type { CodeTable } from './entry';

export const pageCodes = {
  'page-not-understood': {
    severity: 'warning',
    meaning: 'A page is not as any known Doxygen writes it, so it keeps its plain layout.',
  },
} as const satisfies CodeTable;
