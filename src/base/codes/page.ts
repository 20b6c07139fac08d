import type { CodeTable } from './entry';

export const pageCodes = {
  'page-not-understood': {
    severity: 'warning',
    meaning: "Doxygen's XML has an element that gmmdoc does not know. Its text is kept.",
  },
  'not-drawn': {
    severity: 'warning',
    meaning: 'A diagram or a formula could not be drawn, so the page shows its source.',
  },
  'bad-model': {
    severity: 'error',
    meaning: 'A file is not an `api.json` that this gmmdoc can read.',
  },
} as const satisfies CodeTable;
