import type { CodeTable } from './entry';

export const commentCodes = {
  'unresolved-reference': {
    severity: 'note',
    meaning: 'Doc text refers to a C name that has no C++ name, so the comment keeps the C name.',
  },
  'not-wrapped': {
    severity: 'error',
    meaning: 'The name given to `comment` is neither wrapped by the binding nor in the C docs.',
  },
} as const satisfies CodeTable;
