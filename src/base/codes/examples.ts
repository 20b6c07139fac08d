import type { CodeTable } from './entry';

export const exampleCodes = {
  'broken-example': {
    severity: 'error',
    meaning: 'An example in a comment or a guide does not compile.',
  },
  'incomplete-example': {
    severity: 'warning',
    meaning:
      'An example is a fragment that uses what it does not declare, so it could be checked only in part.',
  },
  'broken-headers': {
    severity: 'error',
    meaning: "The library's own headers do not compile, so no example can be checked.",
  },
  'no-compiler': {
    severity: 'error',
    meaning: '`gmmdoc examples` finds no C++ compiler that works.',
  },
} as const satisfies CodeTable;
