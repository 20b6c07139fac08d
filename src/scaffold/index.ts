import path from 'node:path';
import { projectNames, type NameOptions, type ProjectNames } from './names';
import { projectFiles, requireEmpty, writeProject } from './project';
import { counterSources, type WrappedSources } from './wrapped-sources';

export interface InitOptions extends NameOptions {
  /** The folder to make. Its last part names the binding. */
  readonly folder: string;
  /** Writes what the binding wraps; by default one small class. */
  readonly sources?: ((names: ProjectNames) => WrappedSources) | undefined;
}

export interface InitResult {
  readonly names: ProjectNames;
  /** The files to keep in git, from the top of the project. */
  readonly files: readonly string[];
}

/** Starts a new binding, with its Meson build, a test and docs. */
export function init(options: InitOptions): InitResult {
  const { folder, sources = counterSources } = options;
  const names = projectNames(path.basename(path.resolve(folder)), options);
  requireEmpty(folder);
  const files = projectFiles(names, sources(names));
  writeProject(folder, files);
  return { names, files: Object.keys(files).sort() };
}
