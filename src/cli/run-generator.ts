import { codes, type Code } from '../base/codes';
import type { Diagnostics, SeverityOverrides } from '../base/diagnostics';
import { cacheProgramOutput } from '../base/disk/ask-program';
import { run, type ReportOptions } from './run';

/**
 * Like `run`, for a short-lived command that generates code. Unless notes (the least severe diagnostics) are to be
 * printed, it turns them off, so that the generator can skip the checks that produce them.
 */
export function runGenerator(
  options: ReportOptions,
  work: (diagnostics: Diagnostics) => unknown,
): Promise<Diagnostics> {
  cacheProgramOutput();
  return run(options, (diagnostics) => {
    if (!options.notes && options.diagnostics !== 'json')
      diagnostics.severities = withoutNotes(diagnostics.severities);
    return work(diagnostics);
  });
}

function withoutNotes(severities: SeverityOverrides): SeverityOverrides {
  const isNote = (code: Code): boolean => (severities[code] ?? codes[code].severity) === 'note';
  const notes = (Object.keys(codes) as Code[]).filter(isNote);
  return { ...severities, ...Object.fromEntries(notes.map((code) => [code, 'off'])) };
}
