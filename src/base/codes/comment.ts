import type { CodeTable } from './entry';

export const commentCodes = {
  'unresolved-reference': {
    severity: 'note',
    meaning: 'Doc text refers to a C name that has no C++ name, so the comment keeps the C name.',
  },
  'not-wrapped': {
    severity: 'error',
    meaning: 'The name given to `comment` is not one that the binding wraps, nor a function of the C docs.',
  },
} as const satisfies CodeTable;
