import type { CodeTable } from './entry';

export const commentCodes = {
  'unresolved-reference': {
    severity: 'note',
    meaning: 'Doc text refers to a C name that has no C++ name, so the comment keeps the C name.',
  },
  'example-in-c': {
    severity: 'note',
    meaning: 'An example in the C docs is not fully understood, so the comment shows it in C.',
  },
  'not-wrapped': {
    severity: 'error',
    meaning: 'The name given to `comment` is not one that the binding wraps, nor a function of the C docs.',
  },
} as const satisfies CodeTable;
