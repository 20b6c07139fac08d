import fs from 'node:fs';
import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { listFolder, writeFiles } from '../base/files';
import { placeMesonTools } from '../dropin/meson/tools';
import { projectNames, type NameOptions, type ProjectNames } from './names';
import { fillTemplate, type ProjectFiles } from './template';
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
  if (fs.existsSync(folder) && listFolder(folder).some((name) => name !== '.git'))
    throw new Failure(
      'folder-not-empty',
      { file: folder },
      'this folder already holds files',
      'Choose another name.',
    );
  const files = projectFiles(names, sources(names));
  writeFiles(Object.entries(files).map(([name, content]) => ({ file: path.join(folder, name), content })));
  // With these in place the first build works whether or not gmmdoc is on PATH.
  const untracked = path.join(folder, 'untracked');
  placeMesonTools({
    scriptDir: path.join(untracked, 'build_scripts'),
    docToolDir: path.join(untracked, 'docs'),
  });
  return { names, files: Object.keys(files).sort() };
}

function projectFiles(names: ProjectNames, sources: WrappedSources): ProjectFiles {
  const { files, library, cModules, cppModules, baseInit, example } = sources;
  const paths = [...new Set([...Object.keys(files), 'tools/m4/convert.m4'])].sort();
  const matching = (pattern: RegExp): string[] => paths.filter((file) => pattern.test(file));
  const hgNames = matching(/^src\/.*\.hg$/).map((file) => path.posix.basename(file, '.hg'));
  const mesonLines = (items: string[], before = ''): string =>
    items.map((item) => `  '${before}${item}',`).join('\n');
  const cDependencies = cModules.map((module) => `dependency('${module}')`);
  const project = fillTemplate('project', {
    ...names,
    library,
    cDependencies: cModules.length > 0 ? `c_deps = [${cDependencies.join(', ')}]` : "subdir('c-library')",
    cppModules: cppModules.map((module) => `'${module}'`).join(', '),
    jsonModules: cppModules.map((module) => JSON.stringify(module)).join(', '),
    baseInit: baseInit.call,
    baseInitHeader: baseInit.header,
    example: example.map((line) => `\n *   ${line}`).join(''),
    includes: hgNames.map((name) => `#include <${names.name}/${name}.h>`).join('\n'),
    hgNames: mesonLines(hgNames),
    cApiFiles: mesonLines(matching(/^src\/.*\.(defs|xml)$/), '../'),
    m4Files: mesonLines(matching(/\.m4$/), '../'),
  });
  return { ...project, ...files };
}
