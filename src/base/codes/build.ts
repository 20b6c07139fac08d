import type { CodeTable } from './entry';

export const buildCodes = {
  'bad-config': { severity: 'error', meaning: 'gmmdoc.json or an option has a wrong key or value.' },
  'bad-doxyfile': { severity: 'error', meaning: "A line of the project's own Doxyfile cannot be read." },
  'nothing-to-build': { severity: 'error', meaning: 'The folder has no .hg file and no header.' },
  'unknown-dependency': { severity: 'error', meaning: 'pkg-config does not find a module that was named.' },
  'no-doxygen': { severity: 'error', meaning: 'Doxygen is not installed, or does not start.' },
  'doxygen-failed': { severity: 'error', meaning: 'Doxygen stopped with an error.' },
  'cannot-serve': { severity: 'error', meaning: 'The preview server cannot listen on its port.' },
  'bad-release': {
    severity: 'error',
    meaning: 'A side of `diff` is no api.json, no folder and no git revision, or cannot be read as one.',
  },
  'doxygen-warning': { severity: 'warning', meaning: 'Doxygen found a fault in a comment or a declaration.' },
  'unlisted-source': {
    severity: 'warning',
    meaning: 'No build file names this .hg file, so it is not documented.',
  },
  'doxygen-option': {
    severity: 'note',
    meaning: "An option of the project's own Doxyfile has no effect: Doxygen lacks it, or gmmdoc sets it.",
  },
  'missing-version': { severity: 'note', meaning: 'New API has no `@newin` or `@since`.' },
  'wrong-version': {
    severity: 'note',
    meaning: 'New API names another version than the one that brings it.',
  },
  'no-tag-file': {
    severity: 'note',
    meaning: "A dependency's documentation is not installed, so its names are not links.",
  },
} as const satisfies CodeTable;
