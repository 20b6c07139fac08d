// Derives the inputs of the API model from a planned Doxygen run.
import path from 'node:path';
import type { Location } from '../base/diagnostics';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { timed } from '../base/timings';
import { markingBareNames } from '../doxygen/tag-text';
import { addPrograms } from '../examples/uses';
import type { ProgramFile } from '../examples/uses/syntax';
import { addForeignNamespaces } from '../passes/addresses';
import { correctSourceLines } from '../passes/source-lines';
import type { Project } from '../project/project';
import { isWithin } from '../project/tree';
import { INPUT_FOLDER } from './doxygen-input';
import type { DoxygenJob } from './doxygen-job';
import { guidePasses } from './guides';
import type { LinkedTagFile, ModelInput } from './model';

/** The place in the sources that a line of a header comes from. */
export type OriginOf = (header: string, line: number) => Location;

export function linkedTagFiles({ imports }: DoxygenJob): LinkedTagFile[] {
  return Array.from(imports, ([name, { source, url, addExtension }]) => ({
    path: name,
    url,
    source: addExtension === false ? new Source(source.file, markingBareNames(source.text)) : source,
  }));
}

/** The inputs for building the API model that are known before Doxygen runs. */
export function modelInputOf(
  job: DoxygenJob,
  project: Project,
  originOf: OriginOf,
  programs: readonly ProgramFile[] = [],
): Omit<ModelInput, 'xml' | 'tagText' | 'dependencies'> {
  const { root } = project;
  // Doxygen's XML names a file relative to the input folder, relative to the folder that it ran in, or by its absolute
  // path.
  const nameInJob = remembering((file: string) => {
    const parts = file.split('/');
    return [`${INPUT_FOLDER}/${file}`, ...parts.map((_, at) => parts.slice(at).join('/'))].find((name) =>
      job.sources.has(name),
    );
  });
  const inProject = remembering((file: string) =>
    isWithin(file, root) && file !== root ? path.relative(root, file).replaceAll(path.sep, '/') : undefined,
  );
  const texts = new Map(Array.from(job.sources.values(), ({ file, text }) => [file, text]));
  const textOf = remembering((file: string) =>
    /\.(hg|m4)$/i.test(file) ? Source.read(path.join(root, file)).text : texts.get(path.join(root, file)),
  );
  return {
    library: job.library,
    isOn: job.pages.isOn,
    headerOf: (file) => (nameInJob(file) ?? file).replace(new RegExp(`^(?:/.*/)?${INPUT_FOLDER}/`), ''),
    sourceOf: (file, line) => {
      const header = job.sources.get(nameInJob(file) ?? '')?.file;
      const origin = header === undefined ? undefined : originOf(header, line);
      const name = origin && inProject(origin.file);
      return name ? { file: name, line: origin.line ?? 1 } : undefined;
    },
    textOf,
    passes: [
      { name: 'source lines', run: (index) => correctSourceLines(index, textOf) },
      { name: 'foreign namespaces', run: (index) => addForeignNamespaces(index, job.emptyNamespaces) },
      { name: 'uses', run: (index) => timed('uses', () => addPrograms(index, programs)) },
      ...guidePasses(project, job.guides),
    ],
  };
}
