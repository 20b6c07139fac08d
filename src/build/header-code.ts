import { headerCodeOf } from '../api/header-code';
import type { HeaderCode } from '../api/model';
import { Diagnostics } from '../base/diagnostics';
import type { Project } from '../project/project';
import { ProjectDoxyfile } from '../project/project-doxyfile';
import { INPUT_FOLDER } from './doxygen-input';
import type { DoxygenJob } from './doxygen-job';

/**
 * The code of the headers, for `gmmdoc diff`. It is taken from the originals, and not from the copies edited for
 * Doxygen.
 */
export function headerCodeOfJob({ sources }: DoxygenJob, project: Project): HeaderCode {
  // Ignore errors in the Doxyfile here, since an earlier stage has reported them.
  const inDoxyfile = new ProjectDoxyfile(project, new Diagnostics()).valuesOf('PREDEFINED');
  const prefix = `${INPUT_FOLDER}/`;
  const headers = [...sources].filter(([name]) => name.startsWith(prefix));
  return headerCodeOf(
    headers.map(([name, { text }]) => [name.slice(prefix.length), text]),
    [...inDoxyfile.filter((macro) => macro !== '__cplusplus'), ...(project.config.predefined ?? [])],
  );
}
