import type { CodeTable } from './entry';

export const compatCodes = {
  'not-from-meson': {
    severity: 'error',
    meaning: 'An install or dist script was started without the variables that Meson sets.',
  },
  'outside-dist': {
    severity: 'error',
    meaning: 'A dist script was given a path outside the release folder.',
  },
  'git-failed': { severity: 'error', meaning: 'git could not give the history for the ChangeLog.' },
  'no-history': {
    severity: 'warning',
    meaning: '`make dist` ran in a tree that is not a git checkout, so it wrote no ChangeLog.',
  },
  'kept-include': {
    severity: 'warning',
    meaning: "Without `--force`, mm-common-prepare kept an Automake include that is not gmmdoc's.",
  },
  'unclear-tool-folder': {
    severity: 'error',
    meaning:
      'configure.ac names the folder for the build or documentation tools in a way that only Autoconf can read.',
  },
  'not-generated': {
    severity: 'error',
    meaning: 'check-dllexport-usage.py was given a file that neither gmmproc nor gmmdoc wrote.',
  },
  'bad-project-name': { severity: 'error', meaning: '`init` was given a name that C++ or Meson cannot use.' },
  'folder-not-empty': { severity: 'error', meaning: '`init` was pointed at a folder that holds files.' },
} as const satisfies CodeTable;
