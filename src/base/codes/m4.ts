import type { CodeTable } from './entry';

export const m4Codes = {
  'm4-syntax': { severity: 'error', meaning: 'An m4 quote, comment or argument list is never closed.' },
  'm4-undefined': { severity: 'error', meaning: 'An m4 macro that gmmdoc has to call is not defined.' },
  'm4-runaway': { severity: 'error', meaning: 'The expansion of an m4 macro does not end.' },
  'm4-refused': { severity: 'error', meaning: 'An m4 builtin would run a command or create a file.' },
  'm4-exit': { severity: 'error', meaning: 'A macro called m4exit with a status other than 0.' },
  'm4-argument': { severity: 'warning', meaning: 'An m4 builtin was given arguments that it cannot use.' },
  'm4-message': { severity: 'warning', meaning: 'A macro printed this with errprint, dumpdef or traceon.' },
} as const satisfies CodeTable;
