import path from 'node:path';
import type { Library } from '../api/model';
import { decodeEntities } from '../doxygen/entities';
import { readLook, type DoxyfileOptions } from '../doxygen/look';
import type { ProjectDoxyfile } from '../project/project-doxyfile';
import type { Project } from '../project/project';
import { sourceUrlOf } from '../project/source-url';
import { isWithin } from '../project/tree';

/** The options of the project's Doxyfile, with the style sheets from gmmdoc.json added to HTML_EXTRA_STYLESHEET. */
export function optionsOf(doxyfile: ProjectDoxyfile): DoxyfileOptions {
  const { root, config } = doxyfile.project;
  const configured = (config.stylesheets ?? []).map((file) => path.resolve(root, file));
  // Leave out doxygen.css and doxygen-extra.css if they come from outside the project. They are made for Doxygen's
  // HTML, and would break the pages that gmmdoc renders.
  const isForPlainPages = (file: string): boolean =>
    /^doxygen(-extra)?\.css$/.test(path.basename(file)) && !isWithin(file, root);
  return {
    valuesOf: (option) => doxyfile.valuesOf(option),
    pathsOf: (option) => [
      ...(option === 'HTML_EXTRA_STYLESHEET' ? configured : []),
      ...doxyfile.pathsOf(option).filter((file) => !isForPlainPages(file)),
    ],
  };
}

/**
 * The library's title, version and appearance, and the logo and other files to copy into the HTML folder. Values in the
 * project's Doxyfile override those from its build files.
 */
export function libraryOf(
  project: Project,
  options: DoxyfileOptions,
): { library: Library; files: Map<string, Buffer> } {
  const set = (option: string): string | undefined =>
    decodeEntities(options.valuesOf(option).join(' ')) || undefined;
  const [version, description] = [
    set('PROJECT_NUMBER') ?? project.version,
    set('PROJECT_BRIEF') ?? project.description,
  ];
  const identity = {
    title: set('PROJECT_NAME') ?? project.config.title ?? project.library,
    ...(version && { version }),
    ...(description && { description }),
  };
  const { look, files } = readLook(options, identity);
  const sourceUrl = sourceUrlOf(project);
  return { library: { name: project.name, ...identity, ...(sourceUrl && { sourceUrl }), look }, files };
}
