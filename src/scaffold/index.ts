import path from 'node:path';
import { projectNames, type NameOptions, type ProjectNames } from './names';
import { projectFiles, requireEmpty, writeProject } from './project';
import { counterSources, type WrappedSources } from './wrapped-sources';

export interface InitOptions extends NameOptions {
  /** The folder to make. Its last part names the binding. */
  readonly folder: string;
  /** Generates the sources that depend on the C library. By default, a sample library with one class. */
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
