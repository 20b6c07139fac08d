import type { CodeTable } from './entry';

export const projectCodes = {
  'missing-program': {
    severity: 'error',
    meaning: 'A Doxyfile asks for an input filter or for dot, and that program does not run.',
  },
  'unread-build-file': {
    severity: 'warning',
    meaning: "The project's name or version cannot be read from its build files.",
  },
  'missing-dependency': {
    severity: 'warning',
    meaning: "A binding's build files ask for a C++ library that pkg-config does not find.",
  },
  'unused-exclude': { severity: 'warning', meaning: 'A pattern in "exclude" matches no file.' },
  'odd-path': {
    severity: 'warning',
    meaning: 'A folder cannot be listed, or Doxygen cannot take the name of a header as it is.',
  },
  'page-name-clash': {
    severity: 'warning',
    meaning: 'The names of two pages differ only in case, so macOS and Windows keep just one.',
  },
  'ambiguous-file': {
    severity: 'error',
    meaning:
      'A comment names an image or an example, and several files that differ fit that name equally well.',
  },
  'no-tree-view': {
    severity: 'warning',
    meaning: "The Doxyfile asks for Doxygen's tree view, which gmmdoc's pages lack.",
  },
  'missing-image': {
    severity: 'warning',
    meaning: 'A comment or a guide shows an image that the project lacks.',
  },
  'forgotten-header': {
    severity: 'note',
    meaning: 'A public header is missing from the main header, or from the headers that the build installs.',
  },
  'left-out': { severity: 'note', meaning: 'A header that the build does not install is not documented.' },
} as const satisfies CodeTable;
