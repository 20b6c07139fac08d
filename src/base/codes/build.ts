import type { CodeTable } from './entry';

export const buildCodes = {
  'unknown-dependency': { severity: 'error', meaning: 'pkg-config does not find a module that was named.' },
  'no-tag-file': {
    severity: 'note',
    meaning: "A dependency's documentation is not installed, so its names are not links.",
  },
} as const satisfies CodeTable;
