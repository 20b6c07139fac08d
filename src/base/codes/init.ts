import type { CodeTable } from './entry';

export const initCodes = {
  'unsupported-library': {
    severity: 'error',
    meaning: '`init --gir` was given a library for GTK 3 or older.',
  },
  'bad-init-record': {
    severity: 'error',
    meaning: 'The record that `init --gir` left in `tools/` is damaged.',
  },
  'not-updated': {
    severity: 'warning',
    meaning: '`init --gir` kept a file that has been edited, and so could not add all that is new.',
  },
} as const satisfies CodeTable;
