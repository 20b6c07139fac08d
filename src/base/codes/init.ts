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
    meaning: '`update` has left a part of the C API to a person, for the reason that it gives.',
  },
  'no-c-library': {
    severity: 'error',
    meaning: '`update` has no GIR file of the library that the binding wraps.',
  },
  'bad-version': { severity: 'error', meaning: 'The value of `--since` is not a version.' },
} as const satisfies CodeTable;
