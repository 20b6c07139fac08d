import type { CodeTable } from './entry';

export const guideCodes = {
  'bad-guide': {
    severity: 'error',
    meaning: 'A guide is not DocBook, or includes itself, a URL or a file outside the project.',
  },
  'guide-left-out': {
    severity: 'warning',
    meaning:
      "A guide that no setting names is broken, or the pages are Doxygen's plain ones, which show no guides.",
  },
  'dead-name': {
    severity: 'warning',
    meaning: "A comment, or a guide's link, names a member that neither the library nor a dependency has.",
  },
} as const satisfies CodeTable;
