import type { CodeTable } from './entry';

export const fileCodes = {
  'cannot-read': { severity: 'error', meaning: 'An input file or folder is missing or unreadable.' },
  'cannot-write': { severity: 'error', meaning: 'An output file or folder cannot be written.' },
  'foreign-file': {
    severity: 'error',
    meaning: 'A file that gmmdoc did not write, or that has been edited since, lies where output is to go.',
  },
  'bad-encoding': {
    severity: 'error',
    meaning: 'A file is not text, or has bytes that its encoding does not allow.',
  },
  'bad-environment': {
    severity: 'error',
    meaning: 'An environment variable has a value that gmmdoc cannot use.',
  },
  'bad-xml': { severity: 'error', meaning: 'An XML file is not well-formed.' },
  'limit-exceeded': { severity: 'error', meaning: 'An input is larger or nests deeper than gmmdoc accepts.' },
} as const satisfies CodeTable;
