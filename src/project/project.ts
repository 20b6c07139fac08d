import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { listFolder } from '../base/files';
import { Source } from '../base/source';
import { readBuildFacts } from './build-files';
import { readConfig, type ConfigFile } from './config';
import type { Dependency } from './dependencies';
import { findDependencies, isCppModule } from './find-dependencies';
import { findGuides } from './guides';
import { findHeaders, includedNames, type Header } from './headers';
import { identify, topFolders, type Identity } from './identity';
import { findModules, type BindingModule } from './modules';
import { selectFiles } from './patterns';

/** The command line's settings. They override gmmdoc.json's, and their paths start from the current folder. */
export interface ProjectOptions {
  /** The project's folder; by default, the current one. */
  readonly dir?: string | undefined;
  readonly out?: string | undefined;
  readonly name?: string | undefined;
  /** pkg-config modules, beside those that gmmdoc.json and the build files name. */
  readonly dependencies?: readonly string[] | undefined;
  readonly girFiles?: readonly string[] | undefined;
  readonly prefix?: string | undefined;
  readonly destdir?: string | undefined;
}

/** All that `build` knows about a project. Paths are absolute, except in `files` and `config`. */
export interface Project extends ConfigFile, Identity {
  readonly root: string;
  readonly out: string;
  readonly prefix: string | undefined;
  readonly destdir: string | undefined;
  readonly files: readonly string[];
  readonly modules: readonly BindingModule[];
  readonly headers: readonly Header[];
  /** The Markdown and DocBook files, in one list for each pattern of `guides`. */
  readonly guides: readonly (readonly string[])[];
  readonly includeDirs: readonly string[];
  readonly girFiles: readonly string[];
  readonly dependencies: readonly Dependency[];
  /** The value that the build substitutes for each `@NAME@` of a template, as far as that is known. */
  readonly substitutions: ReadonlyMap<string, string>;
}

const DEFAULT_OUT = 'gmmdoc-out';

/** Works out what to build. Returns `undefined` if it has reported errors. */
export function discoverProject(options: ProjectOptions, diagnostics: Diagnostics): Project | undefined {
  const errorsBefore = diagnostics.errorReports;
  const project = diagnostics.attempt(() => {
    const dir = path.resolve(options.dir ?? '.');
    listFolder(dir);
    const root = fs.realpathSync(dir);
    const configFile = readConfig(root, diagnostics);
    return configFile && describeProject(root, configFile, options, diagnostics);
  });
  return diagnostics.errorReports > errorsBefore ? undefined : project;
}

function describeProject(
  root: string,
  configFile: ConfigFile,
  options: ProjectOptions,
  diagnostics: Diagnostics,
): Project {
  const { config } = configFile;
  // The `unwrapped` diagnostic reports C API that the binding has no C++ for. That is no fault of the docs, so by
  // default it is only a note here.
  diagnostics.severities = { unwrapped: 'note', ...config.severities, ...diagnostics.severities };
  const inRoot = (file: string): string => path.resolve(root, file);
  const folderFor = (key: 'out' | 'prefix' | 'destdir'): string | undefined =>
    options[key] ? path.resolve(options[key]) : config[key] && inRoot(config[key]);

  const tree = selectFiles(root, configFile, diagnostics);
  const { files } = tree;
  const facts = readBuildFacts(root, files);
  const modules = findModules(root, files, facts.words, configFile);
  const headers = findHeaders(tree, modules, facts, configFile, diagnostics);
  const guides = findGuides(tree, configFile, headers, modules.length + headers.length > 0);
  if (modules.length + headers.length + guides.length === 0) {
    const hint =
      'Give the folder of a binding, a C++ library or a manual, or set "headers" or "guides" in gmmdoc.json.';
    throw new Failure(
      'nothing-to-build',
      { file: root },
      'there is no .hg file and no header here, and no guide',
      hint,
    );
  }

  const identity = identify(
    { ...configFile, root, name: options.name, facts, modules, headers },
    diagnostics,
  );
  const hgSources = (): Source[] =>
    modules.flatMap(({ hgFiles }) => hgFiles.map((file) => Source.read(file)));
  const evidence = {
    named: [...(options.dependencies ?? []), ...(config.dependencies ?? [])],
    isBinding: modules.length > 0,
    mentioned: facts.requires.filter(isCppModule),
    included: () => [...headers.map(({ source }) => source), ...hgSources()].flatMap(includedNames),
    own: [identity.name, facts.library, ...modules.map(({ name }) => name), ...topFolders(headers)].filter(
      (name) => typeof name === 'string',
    ),
  };
  const installPlace = { prefix: folderFor('prefix'), destdir: folderFor('destdir') };
  const m4Dirs = files.filter((file) => path.basename(file) === 'convert.m4').map(path.dirname);
  return {
    ...configFile,
    root,
    out: folderFor('out') ?? inRoot(DEFAULT_OUT),
    ...installPlace,
    ...identity,
    files,
    modules,
    headers,
    guides,
    includeDirs: (config.includeDirs ?? m4Dirs).map(inRoot),
    girFiles: options.girFiles?.map((file) => path.resolve(file)) ?? [config.gir ?? []].flat().map(inRoot),
    dependencies: findDependencies(evidence, diagnostics, installPlace),
    substitutions: facts.substitutions,
  };
}
