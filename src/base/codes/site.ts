import type { CodeTable } from './entry';

export const siteCodes = {
  'no-files': { severity: 'error', meaning: 'No file matches any of the patterns.' },
  'bad-install': { severity: 'error', meaning: 'The sources and the target of an install do not fit.' },
  'bad-site': {
    severity: 'error',
    meaning: '`site` finds no model in a reference, or the same version in two.',
  },
  'bad-mapping': { severity: 'error', meaning: 'A link mapping has no tag file name or no address.' },
  'unused-mapping': { severity: 'warning', meaning: 'A link mapping matches no link.' },
  'not-a-tag-file': { severity: 'error', meaning: 'An XML file is not a Doxygen tag file.' },
  'not-a-book': { severity: 'error', meaning: 'An XML file is not a Devhelp book.' },
  'bad-book': {
    severity: 'error',
    meaning: 'A Devhelp book lacks something, or has something, so that Devhelp cannot use it.',
  },
  'local-link': {
    severity: 'warning',
    meaning: 'A docset links to local docs whose published address is not known.',
  },
  'missing-page': { severity: 'warning', meaning: 'A tag file names a page that the HTML folder lacks.' },
  'xslt-failed': { severity: 'error', meaning: 'A stylesheet cannot be compiled or run.' },
  'dead-link': { severity: 'warning', meaning: 'A link names a missing file. An error in `check`.' },
  'dead-anchor': { severity: 'warning', meaning: 'A link names a missing anchor. An error in `check`.' },
  'foreign-anchor': {
    severity: 'note',
    meaning: "A link names an anchor that another library's page lacks. A warning in `check`.",
  },
} as const satisfies CodeTable;
