import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { exists, listFolder, writeFiles } from '../base/files';
import { placeMesonTools } from '../mm-common/dropin/meson/tools';
import type { ProjectNames } from './names';
import { fillTemplate, type ProjectFiles } from './template';
import type { WrappedSources } from './wrapped-sources';

export function requireEmpty(folder: string): void {
  if (!exists(folder) || listFolder(folder).every((name) => name === '.git')) return;
  throw new Failure(
    'folder-not-empty',
    { file: folder },
    'this folder already holds files',
    'Choose another name.',
  );
}

/** Writes a new project's files, and returns the names of those that changed. */
export function writeProject(folder: string, files: ProjectFiles): string[] {
  const names = Object.keys(files);
  const changed = writeFiles(
    names.map((name) => ({ file: path.join(folder, name), content: files[name] ?? '' })),
  );
  // Copy gmmdoc's build scripts into the project, so that the first build works even if gmmdoc is not on PATH.
  const untracked = path.join(folder, 'untracked');
  placeMesonTools({
    scriptDir: path.join(untracked, 'build_scripts'),
    docToolDir: path.join(untracked, 'docs'),
  });
  return names.filter((name) => changed.includes(path.join(folder, name)));
}

export function projectFiles(names: ProjectNames, sources: WrappedSources): ProjectFiles {
  const { files, library, cModules, cppModules, baseInit, example, wrappedGir } = sources;
  const paths = [...new Set([...Object.keys(files), 'tools/m4/convert.m4'])].sort();
  const matching = (pattern: RegExp): string[] => paths.filter((file) => pattern.test(file));
  const mesonLines = (items: string[], before = ''): string =>
    items.map((item) => `  '${before}${item}',`).join('\n');
  const hgNames = matching(/^src\/.*\.hg$/).map((file) => path.posix.basename(file, '.hg'));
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
    cApiFiles: mesonLines(matching(/^src\/.*\.(defs|xml)$/), '../'),
    m4Files: mesonLines(matching(/\.m4$/), '../'),
    ...(wrappedGir ? listsFromGir(names, wrappedGir) : ownLists(names, hgNames)),
  });
  return { ...project, ...files };
}

function ownLists({ name }: ProjectNames, hgNames: readonly string[]): Record<string, string> {
  return {
    includes: hgNames.map((each) => `#include <${name}/${each}.h>`).join('\n'),
    hgNames: `[\n${hgNames.map((each) => `  '${each}',\n`).join('')}]`,
    moreHeaders: '',
    moreSubdirs: '',
    moreFlags: '',
    moreSettings: '',
    moreVariables: '',
  };
}

/**
 * The template values that are specific to a project from `init --gir`. Such a project lists its .hg files in
 * src/meson.build and its headers in all.h, and `gmmdoc update` adds to those lists.
 */
function listsFromGir({ name, Namespace }: ProjectNames, gir: string): Record<string, string> {
  return {
    includes: `#include <${name}/all.h>`,
    hgNames: [
      '[\n]',
      'foreach name : hg_names_from_gir',
      '  if name not in hg_names',
      '    hg_names += name',
      '  endif',
      'endforeach',
    ].join('\n'),
    moreHeaders: "'all.h', 'bridge.h', 'c_api.h', ",
    // TODO.md already lists the unwrapped API, so the build need not warn about it.
    moreFlags: "\n    '--severity', 'unwrapped=note',",
    moreSettings: ',\n  "severities": { "unwrapped": "note" }',
    moreSubdirs: "subdir('src')\n",
    moreVariables: `\n    'wrapped_gir': '${gir}',\n    'cpp_namespace': '${Namespace}',`,
  };
}
