import { Diagnostics, formatDiagnostic } from '../../src/base/diagnostics';
import { discoverProject, type ProjectOptions } from '../../src/project/project';
import { scratch } from '../support';

export function discoverIn(dir: string, options: ProjectOptions = {}) {
  const diagnostics = new Diagnostics();
  const project = discoverProject({ dir, ...options }, diagnostics);
  const headers = project?.headers.map(({ includeName }) => includeName);
  const messages = diagnostics.all.map((each) => formatDiagnostic(each).replace(`${dir}/`, ''));
  return { dir, project, headers, diagnostics: diagnostics.all, messages };
}

export const discover = (files: Record<string, string | Buffer>, options: ProjectOptions = {}) =>
  discoverIn(scratch(files), options);
