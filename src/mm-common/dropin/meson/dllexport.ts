import { Failure } from '../../../base/diagnostics';
import { Source } from '../../../base/source';

const FIRST_EXPORTING_GMMPROC = '2.64.3';

/** Whether a generated file marks its symbols for `__declspec(dllexport)`. Files from gmmdoc always do. */
export function marksExports(file: string): boolean {
  const [, tool, version = ''] = /^\/\/ .*?\b(gmmproc|gmmdoc)\b ?([\d.]*)/.exec(Source.read(file).text) ?? [];
  if (!tool)
    throw new Failure('not-generated', { file, line: 1 }, 'this line names neither gmmproc nor gmmdoc');
  return tool === 'gmmdoc' || version.localeCompare(FIRST_EXPORTING_GMMPROC, 'en', { numeric: true }) >= 0;
}
