import type { CodeTable } from './entry';

export const capiCodes = {
  'bad-defs': { severity: 'error', meaning: 'A .defs file is not well-formed.' },
  'unknown-definition': {
    severity: 'warning',
    meaning: 'A .defs file holds something that gmmdoc passes over.',
  },
  'bad-docs': {
    severity: 'error',
    meaning: 'A docs or override file has an element that does not belong there.',
  },
  'unused-override': {
    severity: 'warning',
    meaning: 'An override names nothing in the C library or its docs.',
  },
  'bad-gir': { severity: 'error', meaning: 'A file is not GObject introspection data.' },
  'missing-gir': { severity: 'warning', meaning: 'A GIR file includes one that cannot be found.' },
} as const satisfies CodeTable;
