import type { CodeTable } from './entry';

export const capiCodes = {
  'bad-defs': { severity: 'error', meaning: 'A .defs file is not well-formed.' },
  'unknown-definition': {
    severity: 'warning',
    meaning: 'A .defs file holds something that gmmdoc cannot use.',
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
  'missing-base-binding': {
    severity: 'warning',
    meaning: 'A new binding could use a C++ library that is not installed.',
  },
  'result-leaked': {
    severity: 'warning',
    meaning: 'A method copies, or adds a reference to, a result that it already owns.',
  },
  'result-borrowed': {
    severity: 'warning',
    meaning: 'A method releases a result that the C function only lends.',
  },
  'final-type': {
    severity: 'warning',
    meaning: 'A class for a G_DECLARE_FINAL_TYPE type lacks _STRUCT_NOT_HIDDEN.',
  },
  'unchecked-headers': {
    severity: 'warning',
    meaning: "The C headers of a new binding's library could not be read.",
  },
} as const satisfies CodeTable;
