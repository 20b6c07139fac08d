import { headerCodeOf } from '../api/header-code';
import type { HeaderCode } from '../api/model';
import type { Project } from '../project/project';
import { INPUT_FOLDER } from './doxygen-input';
import type { DoxygenJob } from './doxygen-job';

/** The headers of a job, as they were before they were edited for Doxygen. */
export function headerCodeOfJob({ sources }: DoxygenJob, { config }: Project): HeaderCode {
  const prefix = `${INPUT_FOLDER}/`;
  const headers = [...sources].filter(([name]) => name.startsWith(prefix));
  return headerCodeOf(
    headers.map(([name, { text }]) => [name.slice(prefix.length), text]),
    config.predefined,
  );
}
