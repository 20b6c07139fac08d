import path from 'node:path';
import type { Library } from '../api/model';
import { decodeEntities } from '../doxygen/entities';
import { readLook, type DoxyfileOptions } from '../doxygen/look';
import type { ProjectDoxyfile } from '../project/project-doxyfile';
import type { Project } from '../project/project';
import { sourceUrlOf } from '../project/source-url';
import { isWithin } from '../project/tree';

/** The project's Doxyfile, with the style sheets of gmmdoc.json. */
export function optionsOf(own: ProjectDoxyfile): DoxyfileOptions {
  const { root, config } = own.project;
  const configured = (config.stylesheets ?? []).map((file) => path.resolve(root, file));
  // The sheets for Doxygen's plain pages would spoil ours.
  const isForPlainPages = (file: string): boolean =>
    /^doxygen(-extra)?\.css$/.test(path.basename(file)) && !isWithin(file, root);
  return {
    valuesOf: (option) => own.valuesOf(option),
    pathsOf: (option) => [
      ...(option === 'HTML_EXTRA_STYLESHEET' ? configured : []),
      ...own.pathsOf(option).filter((file) => !isForPlainPages(file)),
    ],
  };
}

/** The library's name and look, and the files for the HTML folder. A project's Doxyfile overrides what was discovered. */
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
