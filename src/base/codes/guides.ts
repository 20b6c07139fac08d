import type { CodeTable } from './entry';

export const guideCodes = {
  'bad-guide': {
    severity: 'error',
    meaning: 'A guide is not DocBook, or includes itself, a URL or a file outside the project.',
  },
  'missing-image': { severity: 'warning', meaning: 'A guide shows an image that the project lacks.' },
  'dead-name': {
    severity: 'warning',
    meaning: "An author's comment names a member that neither the library nor a dependency has.",
  },
} as const satisfies CodeTable;
