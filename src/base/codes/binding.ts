import type { CodeTable } from './entry';

export const bindingCodes = {
  'bad-syntax': {
    severity: 'error',
    meaning: 'A comment, bracket, macro call or `#m4begin` block never ends, or a `;` is missing.',
  },
  'bad-syntax-in-branch': {
    severity: 'warning',
    meaning:
      'A bracket or `;` is missing in an `#if` branch that is compiled only where some macro is defined.',
  },
  'bad-macro-call': {
    severity: 'error',
    meaning: 'A macro lacks an argument, or stands where it cannot be used.',
  },
  'bad-signature': { severity: 'error', meaning: 'A C++ declaration in a macro cannot be read.' },
  'unknown-macro': { severity: 'error', meaning: 'A macro or a section is misspelt, or not defined.' },
  'unknown-c-name': {
    severity: 'error',
    meaning: 'A macro wraps something that the C API lacks. Below `error`, the macro is left out.',
    canSoften: true,
  },
  'parameter-mismatch': {
    severity: 'error',
    meaning: 'The C++ parameters do not pair with those in C. Below `error`, the macro is left out.',
    canSoften: true,
  },
  'parameter-unused': {
    severity: 'error',
    meaning: 'A `{c_name}` makes one C++ parameter stand for two in C, and another for none.',
    canSoften: true,
  },
  'bad-option': {
    severity: 'error',
    meaning: 'An option lacks its value, or has one that it cannot take. Below `error`, it is left out.',
    canSoften: true,
  },
  'bad-enumerator': {
    severity: 'error',
    meaning: 'An enumerator would get a name that C++ does not allow, or that another one has.',
  },
  'enumerator-is-macro': {
    severity: 'warning',
    meaning: 'An enumerator has the name of a macro of `windows.h` or another system header.',
  },
  'no-conversion': { severity: 'error', meaning: 'No `_CONVERSION` or `_INITIALIZATION` joins two types.' },
  'unusable-gir': {
    severity: 'warning',
    meaning: 'An installed GIR file cannot be read, so the comments lack what it would add.',
  },
  'missing-macro-folder': { severity: 'warning', meaning: 'A folder given with `-I` does not exist.' },
  'unclosed-string': {
    severity: 'warning',
    meaning: 'A string in a macro has no closing quote; it ends with the macro.',
  },
  'unknown-option': {
    severity: 'warning',
    meaning: 'A macro has an option that it does not know; it is left out.',
  },
  'stale-ignore': {
    severity: 'warning',
    meaning: 'An `_IGNORE` macro names something that the C API lacks.',
  },
  'unusable-property': {
    severity: 'warning',
    meaning: 'A property can be neither read nor set after construction.',
  },
  'flag-mismatch': {
    severity: 'warning',
    meaning: 'The C API and the macro disagree on `deprecated` or on a signal’s detail.',
  },
  'dangling-reference': {
    severity: 'warning',
    meaning: '`_MEMBER_GET` returns a reference to a converted temporary.',
  },
  'leaked-string': {
    severity: 'warning',
    meaning: '`_MEMBER_SET` replaces a string without freeing or copying it.',
  },
  unwrapped: {
    severity: 'warning',
    meaning: 'A wrapped class has C members that are neither wrapped nor ignored.',
  },
  'result-dropped': { severity: 'note', meaning: 'A `void` method drops the result of its C function.' },
} as const satisfies CodeTable;
