import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { isFile } from '../base/files';
import { Source } from '../base/source';
import { Engine } from '../generator/m4/engine';
import type { Header } from '../project/headers';
import type { Project } from '../project/project';

/** Expands a `.h.m4` template into a header. glibmm and libsigc++ 2 make some headers this way, with plain m4. */
export function expandTemplate(
  { source, includeName }: Header,
  project: Project,
  diagnostics: Diagnostics,
): Header {
  const engine = new Engine({
    diagnostics,
    resolveInclude(name) {
      const file = findIncluded(name, source.file, project);
      return file === undefined ? undefined : Source.read(file);
    },
  });
  engine.run(source.text, (offset) => source.locate(offset));
  engine.finish();
  // Strip the template's folder, which m4's `__file__` puts into the output.
  const text = engine.takeDiversion(0).replaceAll(path.dirname(source.file) + path.sep, '');
  return { includeName, source: new Source(source.file, text) };
}

/**
 * Finds a file that an m4 template includes. The search path of the project's own build is unknown, so the last resort
 * is the nearest file of that name in the project.
 */
function findIncluded(
  name: string,
  template: string,
  { root, includeDirs, files }: Project,
): string | undefined {
  const named = [path.dirname(template), ...includeDirs]
    .map((folder) => path.resolve(folder, name))
    .find(isFile);
  const distance = (file: string): number => path.relative(template, file).split(path.sep).length;
  const elsewhere = files
    .filter((file) => `/${file}`.endsWith(`/${name}`))
    .map((file) => path.join(root, file));
  return named ?? elsewhere.sort((a, b) => distance(a) - distance(b))[0];
}
